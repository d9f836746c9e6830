package gridscheduling.scenario;

import gridscheduling.adversary.Adversary;
import gridscheduling.adversary.Construction;
import gridscheduling.adversary.Duel;
import gridscheduling.adversary.Run;
import gridscheduling.analysis.Comparison;
import gridscheduling.analysis.Inspection;
import gridscheduling.analysis.Spread;
import gridscheduling.model.BadInput;
import gridscheduling.model.Bins;
import gridscheduling.model.Instance;
import gridscheduling.model.Packing;
import gridscheduling.model.PackingCheck;
import gridscheduling.model.Restricted;
import gridscheduling.offline.Opt;
import gridscheduling.offline.Optimum;
import gridscheduling.offline.TwoSizes;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Algorithms;
import gridscheduling.online.Reasonable;
import gridscheduling.online.Thrifty;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import gridscheduling.search.Budget;
import gridscheduling.search.GameSearch;
import gridscheduling.search.WorstCase;
import gridscheduling.search.WorstCaseSearch;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * An expanded scenario, and the questions that can be put to it.
 *
 * @param bins the sequence, unless a construction deals the bins
 */
public record Setup(Scenario scenario, Instance instance, Optional<Bins> bins) {
    /** Runs a search: here and now, or on a server's pool. */
    public interface Searcher extends Function<WorstCaseSearch, WorstCase> {}

    public Setup {
        // The linear methods add up many packings' costs unchecked. None can cost more than M an item.
        if (instance.withinRestricted().isPresent()
                && instance.M() > Long.MAX_VALUE / instance.items().count()) {
            throw BadInput.overflow("items");
        }
        if (scenario.showsR()) {
            instance.requireRestricted("lane", "R");
        }
    }

    public WorstCaseSearch worstCase(Algorithm algorithm, List<Long> dealt) {
        return WorstCaseSearch.of(instance, algorithm, dealt, Budget.of(scenario.limits()));
    }

    public GameSearch game() {
        return GameSearch.of(instance, Budget.of(scenario.limits()));
    }

    public Adversary adversary(Searcher searcher) {
        if (bins.isPresent()) {
            return bins::get;
        }
        return adversary(
                scenario.construction().orElseThrow(),
                () -> searcher.apply(worstCase(scenario.algorithm(), List.of())));
    }

    private Adversary adversary(Construction construction, Supplier<WorstCase> worst) {
        return construction
                .adversary()
                .apply(new Construction.Setting(
                        instance,
                        scenario.settings().seed(),
                        goal -> worst.get().witness(goal)));
    }

    public Duel duel(Algorithm algorithm, Adversary adversary) {
        scenario.limits().check(Limit.WORK, "alg", (double) algorithm.work(instance));
        return Duel.play(instance, algorithm, adversary);
    }

    public Run run(Searcher searcher) {
        return duel(scenario.algorithm(), adversary(searcher)).judged(scenario.effort());
    }

    /** The bins that the scenario's own algorithm meets. */
    public Bins dealt(Searcher searcher) {
        return bins.orElseGet(
                () -> duel(scenario.algorithm(), adversary(searcher)).packing().bins());
    }

    /** The dearest reasonable packing, if its lane is asked for. */
    public Optional<Packing> R(Bins dealt) {
        return scenario.showsR()
                ? Optional.of(PackingCheck.require(
                        TwoSizes.worstReasonable(instance.restricted().orElseThrow(), dealt), true))
                : Optional.empty();
    }

    /** What the algorithm does on the same bins without Section 7's wrapper, if it has that. */
    public Optional<Packing> unwrapped(Bins dealt) {
        return scenario.algorithm() instanceof Thrifty thrifty
                ? Optional.of(duel(thrifty.inner(), () -> dealt).packing())
                : Optional.empty();
    }

    /** The algorithms that apply, with the scenario's own as it is set up. */
    public List<Algorithm> algorithms() {
        Algorithm own = scenario.algorithm();
        boolean restricted = instance.restricted().isPresent();
        return Algorithms.all(scenario.settings()).stream()
                .filter(algorithm -> restricted || !(algorithm instanceof Reasonable))
                .filter(algorithm ->
                        !algorithm.id().equals("rule") || scenario.query().has("rule"))
                .map(algorithm -> algorithm.id().equals(own.id()) ? own : algorithm)
                .toList();
    }

    public Comparison onSameBins(Bins dealt) {
        Optimum optimum = Opt.of(instance, dealt, scenario.effort());
        return Comparison.of(
                algorithms(), algorithm -> duel(algorithm, () -> dealt).beside(optimum));
    }

    /** The adversary that adapts to each algorithm, if there is one for these items. */
    public Optional<Construction> adaptive() {
        return scenario.construction()
                .filter(construction -> construction.id().equals(Construction.UNBOUNDED_M))
                .or(() -> instance.restricted().map(problem -> Construction.named(Construction.THEOREM_1)));
    }

    public Comparison againstOwn(Construction adaptive) {
        Adversary adversary = adversary(adaptive, () -> {
            throw new IllegalArgumentException("a comparison does not search");
        });
        return Comparison.of(
                algorithms(), algorithm -> duel(algorithm, adversary).judged(scenario.effort()));
    }

    public Spread spread(Query query, Searcher searcher) {
        Restricted problem = instance.requireRestricted("items", "The coin");
        Limits limits = scenario.limits();
        long seeds = query.whole("seeds", 1, limits, Limit.POINTS).orElse(100L);
        limits.check(Limit.WORK, "seeds", 10.0 * seeds * Math.max(scenario.itemCount(), scenario.binCount()));
        return Spread.of(problem, dealt(searcher), scenario.settings(), (int) seeds);
    }

    /** The verdict on an entered packing, or on the algorithm's own if none is entered. */
    public Inspection inspect(Optional<String> entered, Searcher searcher) {
        Packing packing = entered.map(
                        text -> Packing.of(instance.items(), dealt(searcher), Loads.read("packing", text, this)))
                .orElseGet(() -> duel(scenario.algorithm(), adversary(searcher)).packing());
        return Inspection.of(instance, packing, Opt.of(instance, packing.bins(), scenario.effort()));
    }
}

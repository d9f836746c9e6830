package gridscheduling.web.compare;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.BINS;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.EFFORT;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LANE;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.LARGE_SIZE;
import static gridscheduling.link.Parameters.MODE;
import static gridscheduling.link.Parameters.SCALE;
import static gridscheduling.link.Parameters.SHUFFLE;
import static gridscheduling.link.Parameters.STEP;
import static j2html.TagCreator.h1;

import gridscheduling.adversary.Construction;
import gridscheduling.adversary.Constructions;
import gridscheduling.adversary.Duel;
import gridscheduling.analysis.Comparison;
import gridscheduling.analysis.Sweep;
import gridscheduling.link.Link;
import gridscheduling.link.Queries;
import gridscheduling.model.BadInput;
import gridscheduling.model.Bins;
import gridscheduling.model.Restricted;
import gridscheduling.notation.Spelling;
import gridscheduling.offline.Opt;
import gridscheduling.offline.Optimum;
import gridscheduling.online.Algorithm;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import gridscheduling.question.Inquiry;
import gridscheduling.question.MemoryEstimate;
import gridscheduling.question.SweepQuestion;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import gridscheduling.search.WorstCase;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Page;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import gridscheduling.web.parts.Visit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Every algorithm, and the sweeps. */
public final class ComparePage implements Page {
    private static final Parameter<String> BINS_MET = Parameter.oneOf(MODE.name(), "same", "own");

    /** @param dealt the bins that all met, if they were dealt to the scenario's algorithm */
    private record Compared(Comparison comparison, Optional<String> dealt) {}

    @Override
    public Section section() {
        return Section.COMPARE;
    }

    @Override
    public Frame frame(Link link) {
        return new Frame(
                Section.COMPARE,
                h1("Compare the algorithms"),
                Set.of(Frame.Fields.ITEMS, Frame.Fields.BINS, Frame.Fields.ALGORITHM),
                List.of());
    }

    @Override
    public Screen show(Visit visit) {
        Inquiry inquiry = visit.inquiry();
        Link link = visit.link().without(STEP);
        Setup setup = inquiry.setup();
        Optional<Construction> adaptive = setup.scenario()
                .construction()
                .filter(chosen -> chosen.dealing() == Construction.Dealing.ADAPTIVE)
                .or(() -> Optional.of(Constructions.THEOREM_1)
                        .filter(usual -> usual.scope().includes(setup.instance())));
        boolean wantsOwn = link.query().has(MODE)
                ? link.value(BINS_MET).equals("own")
                : adaptive.equals(setup.scenario().construction());
        Optional<Construction> own = adaptive.filter(construction -> wantsOwn);
        Compared compared = inquiry.derived(
                "compare", Query.of(MODE, own.isPresent()), () -> compare(inquiry, setup, own), value -> 60_000);
        Link base = own.map(link::against)
                .or(() -> compared.dealt().map(bins -> link.scenario().over(Query.of(BINS, bins))))
                .orElse(link.scenario());
        List<CompareView.Chart> charts = setup.instance()
                .restricted()
                .map(p -> charts(inquiry, setup, p))
                .orElse(List.of());
        return CompareView.screen(link, setup, adaptive, own.isPresent(), compared.comparison(), base, charts);
    }

    private static Compared compare(Inquiry inquiry, Setup setup, Optional<Construction> own) {
        Scenario scenario = setup.scenario();
        // A dozen runs are heavy even where one is not.
        inquiry.worker().need(Math.min(1 << 20, 6 * MemoryEstimate.toRun(scenario)));
        List<Algorithm> algorithms = inquiry.link().links().catalogue().algorithms().stream()
                .filter(algorithm -> algorithm.spec().scope().includes(setup.instance()))
                .filter(algorithm -> algorithm.spec().settings().stream()
                        .allMatch(setting -> scenario.settings().find(setting).isPresent()))
                .map(algorithm ->
                        algorithm.spec().id().equals(scenario.algorithm().spec().id())
                                ? scenario.algorithm()
                                : algorithm.with(scenario.settings()))
                .toList();
        if (own.isPresent()) {
            Supplier<WorstCase> none = () -> {
                throw new IllegalArgumentException("an adaptive construction does not search");
            };
            // A construction that refuses these items would refuse every algorithm alike.
            setup.adversary(own.get(), none);
            return new Compared(
                    Comparison.of(
                            algorithms,
                            algorithm -> setup.duel(algorithm, setup.adversary(own.get(), none))
                                    .judged(scenario.effort())),
                    Optional.empty());
        }
        Optional<Duel> dealing = setup.bins().isPresent() ? Optional.empty() : Optional.of(inquiry.duel(setup));
        Bins bins = setup.bins().orElseGet(() -> dealing.orElseThrow().packing().bins());
        Optimum optimum = dealing.map(duel -> duel.optimum(scenario.effort()))
                .orElseGet(() -> Opt.of(setup.instance(), bins, scenario.effort()));
        return new Compared(
                Comparison.of(
                        algorithms,
                        algorithm -> setup.duel(algorithm, () -> bins).beside(optimum)),
                scenario.adapts() ? Optional.of(Spelling.of(bins)) : Optional.empty());
    }

    /** The page's sweeps keep the scenario's proportion, at sizes that are quick and show the limit. */
    private static List<CompareView.Chart> charts(Inquiry inquiry, Setup setup, Restricted p) {
        Query own = setup.scenario()
                .written()
                .without(ITEMS, LARGE_SIZE, LARGEST_BIN, BINS, CONSTRUCTION, SHUFFLE, LANE, SCALE, EFFORT);
        long S = Math.min(Math.max(p.S(), 1000), inquiry.limits().get(Limit.SMALL_SIZE));
        Restricted few = Queries.atMost(p, 36);
        Restricted many = Queries.atMost(p, 720);
        int times = Math.max(1, 360 / (many.s() + many.l()));
        Map<Sweep.Over, Restricted> bases =
                new LinkedHashMap<>(Map.of(Sweep.Over.PROPORTION, new Restricted(S, 240, 120)));
        if (p.s() > 1 && p.l() > 0) {
            bases.put(Sweep.Over.K, new Restricted(S, many.s() * times, many.l() * times));
            bases.put(Sweep.Over.SCALE, new Restricted(Math.min(p.S(), 100), few.s(), few.l()));
        }
        Algorithm algorithm = setup.scenario().algorithm();
        return bases.entrySet().stream()
                .map(base -> chart(
                        inquiry,
                        own.with(Queries.of(base.getValue()))
                                .with(SweepQuestion.OVER, base.getKey().id()),
                        algorithm,
                        Optional.empty()))
                .toList();
    }

    /** The scenario's algorithm can fail at other numbers. The paper's still make the chart, unless it is past a limit. */
    private static CompareView.Chart chart(
            Inquiry inquiry, Query query, Algorithm algorithm, Optional<String> leftOut) {
        Link link = inquiry.link().links().of(query);
        try {
            return new CompareView.Chart(Optional.of(inquiry.about(link).ask(new SweepQuestion())), link, leftOut);
        } catch (BadInput refused) {
            return leftOut.isPresent()
                    ? new CompareView.Chart(
                            Optional.empty(), link, Optional.of("A sweep is left out. " + refused.getMessage()))
                    : chart(
                            inquiry,
                            query.only(parameter -> !parameter.equals(ALG)
                                    && !algorithm.spec().settings().contains(parameter)),
                            algorithm,
                            Optional.of(algorithm.name() + " is left out of this chart. " + refused.getMessage()));
        }
    }
}

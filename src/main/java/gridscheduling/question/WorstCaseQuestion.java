package gridscheduling.question;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.DEALT;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.LARGE_COUNT;
import static gridscheduling.link.Parameters.LARGE_SIZE;
import static gridscheduling.link.Parameters.SMALL_COUNT;
import static gridscheduling.link.Parameters.SMALL_SIZE;
import static gridscheduling.link.Parameters.THRIFTY;

import gridscheduling.adversary.Run;
import gridscheduling.model.BadInput;
import gridscheduling.model.Fraction;
import gridscheduling.model.Words;
import gridscheduling.notation.Spelling;
import gridscheduling.online.Algorithm;
import gridscheduling.parameter.Query;
import gridscheduling.report.Json;
import gridscheduling.report.Narration;
import gridscheduling.scenario.Setup;
import gridscheduling.search.Budget;
import gridscheduling.search.WorstCase;
import gridscheduling.search.WorstCaseSearch;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The greatest ratio over all bin sequences, and the greatest excess where the paper's bound applies. */
public record WorstCaseQuestion() implements Question<WorstCase> {

    record Fields(
            Fraction ratio, List<Long> bins, @Json.Name("") Optional<BesideBound> besideBound, long states) {}

    record BesideBound(Fraction excess, List<Long> excessBins, Fraction bound) {}

    @Override
    public String id() {
        return "worst";
    }

    @Override
    public String description() {
        return "Finds an algorithm's exact worst case.";
    }

    @Override
    public Query subject(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        return subject(List.of(), setup.scenario().algorithm(), setup);
    }

    /** The bins do not matter, so scenarios that differ only in those share a search. */
    private static Query subject(List<Long> dealt, Algorithm algorithm, Setup setup) {
        return setup.scenario()
                .written()
                .only(parameter -> algorithm.spec().settings().contains(parameter)
                        || List.of(SMALL_SIZE, SMALL_COUNT, LARGE_COUNT, LARGE_SIZE, ITEMS, THRIFTY)
                                .contains(parameter))
                .with(LARGEST_BIN, setup.instance().M())
                .with(ALG, algorithm.spec().id())
                .with(DEALT, dealt);
    }

    @Override
    public Task<WorstCase> task(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        return task(List.of(), setup.scenario().algorithm(), setup);
    }

    private static Task<WorstCase> task(List<Long> dealt, Algorithm algorithm, Setup setup) {
        WorstCaseSearch search = WorstCaseSearch.of(
                setup.instance(), algorithm, dealt, Budget.of(setup.scenario().limits()));
        return new Task<>(
                search.quickBytes(),
                search.quickBytes().isEmpty(),
                search::run,
                worst -> MemoryEstimate.kept(worst.ratioWitness())
                        + worst.excess()
                                .map(excess -> MemoryEstimate.kept(excess.witness()))
                                .orElse(0L));
    }

    /** The worst that can follow some bins, for any algorithm on the setup's items. */
    public static WorstCase after(List<Long> dealt, Algorithm algorithm, Setup setup, Worker worker) {
        return worker.answer(
                new Topic(new WorstCaseQuestion().id(), subject(dealt, algorithm, setup)),
                () -> task(dealt, algorithm, setup));
    }

    /** Empty if the algorithm is not for these items, fails on them, or is past the budget. */
    public static Optional<WorstCase> ifWithinReach(Algorithm algorithm, Setup setup, Worker worker) {
        try {
            return Optional.of(after(List.of(), algorithm, setup, worker));
        } catch (BadInput refused) {
            return Optional.empty();
        }
    }

    /** Whether the scenario's algorithm can be searched, and within a moment. */
    public static boolean isQuick(Setup setup) {
        try {
            return task(List.of(), setup.scenario().algorithm(), setup).bytes().isPresent();
        } catch (BadInput refused) {
            return false;
        }
    }

    @Override
    public Reply reply(Inquiry inquiry) {
        WorstCase worst = inquiry.ask(this);
        Run witness = worst.ratioWitness();
        Optional<WorstCase.Excess> excess = worst.excess();
        return Reply.of(
                new Fields(
                        worst.ratio(),
                        bins(witness),
                        excess.map(most -> new BesideBound(
                                most.value(),
                                bins(most.witness()),
                                most.problem().bound())),
                        worst.states()),
                () -> Stream.of(
                                Optional.of(witness.algorithm().name() + ", " + Narration.items(witness.instance())
                                        + witness.bound()
                                                .map(bound -> "; the bound is " + Words.exact(bound))
                                                .orElse(", M = "
                                                        + Words.number(witness.instance()
                                                                .M()))
                                        + "."),
                                Optional.of("Worst ratio: " + Words.exact(worst.ratio()) + ", on the bins "
                                        + Spelling.of(witness.bins())),
                                excess.map(
                                        most -> "Worst ALG − bound·OPT: " + Words.exact(most.value()) + ", on the bins "
                                                + Spelling.of(most.witness().bins())),
                                Optional.of(
                                        "Searched " + Words.count(worst.states(), "state") + "."
                                                + (excess.isPresent()
                                                        ? ""
                                                        : " The ratio is exact for these items, and is not a competitive ratio.")))
                        .flatMap(Optional::stream));
    }

    private static List<Long> bins(Run run) {
        return Json.lazy(run.length(), run.bins()::size);
    }
}

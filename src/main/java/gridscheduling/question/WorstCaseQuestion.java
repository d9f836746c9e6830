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
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The greatest ratio and excess over all bin sequences. */
public record WorstCaseQuestion() implements Question<WorstCase> {

    record Fields(
            Fraction ratio, List<Long> bins, Fraction excess, List<Long> excessBins, Fraction bound, long states) {}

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
                .only(parameter -> algorithm.settings().contains(parameter)
                        || List.of(SMALL_SIZE, SMALL_COUNT, LARGE_COUNT, LARGE_SIZE, ITEMS, THRIFTY)
                                .contains(parameter))
                .with(LARGEST_BIN, setup.instance().M())
                .with(ALG, algorithm.id())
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
        ToLongFunction<WorstCase> keeps =
                worst -> Footprint.kept(worst.ratioWitness()) + Footprint.kept(worst.excessWitness());
        return search.isQuick() ? Task.quick(search.quickBytes(), search::run, keeps) : Task.search(search::run, keeps);
    }

    /** The worst that can follow some bins, for any algorithm on the setup's items. */
    public static WorstCase after(List<Long> dealt, Algorithm algorithm, Setup setup, Worker worker) {
        return worker.answer(
                new Topic(new WorstCaseQuestion().id(), subject(dealt, algorithm, setup)),
                () -> task(dealt, algorithm, setup));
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
        Fraction bound = worst.problem().bound();
        return Reply.of(
                new Fields(
                        worst.ratio(),
                        bins(worst.ratioWitness()),
                        worst.excess(),
                        bins(worst.excessWitness()),
                        bound,
                        worst.states()),
                () -> Stream.of(
                        worst.ratioWitness().algorithm().name() + ", "
                                + Narration.items(worst.problem().instance()) + "; the bound is " + Words.exact(bound)
                                + ".",
                        "Worst ratio: " + Words.exact(worst.ratio()) + ", on the bins "
                                + Spelling.of(worst.ratioWitness().bins()),
                        "Worst ALG − bound·OPT: " + Words.exact(worst.excess()) + ", on the bins "
                                + Spelling.of(worst.excessWitness().bins()),
                        "Searched " + Words.count(worst.states(), "state") + "."));
    }

    private static List<Long> bins(Run run) {
        return Json.lazy(run.length(), run.bins()::size);
    }
}

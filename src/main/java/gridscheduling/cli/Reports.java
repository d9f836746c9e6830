package gridscheduling.cli;

import gridscheduling.adversary.Adversary;
import gridscheduling.adversary.Run;
import gridscheduling.analysis.Inspection;
import gridscheduling.analysis.Spread;
import gridscheduling.claims.Claim;
import gridscheduling.model.Packing;
import gridscheduling.model.Words;
import gridscheduling.notation.Spelling;
import gridscheduling.scenario.Queries;
import gridscheduling.search.Game;
import gridscheduling.search.WorstCase;
import gridscheduling.web.view.Narration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands' answers as lines of text. */
final class Reports {
    private Reports() {}

    static Stream<String> run(Run run, Optional<Packing> R) {
        return Stream.of(
                        Stream.of(Narration.items(run.instance()) + ", M = "
                                + Words.number(run.instance().M()) + "; " + Spelling.inWords(run.bins()) + "."),
                        run.duel().answer().map(Adversary.Answer::why).stream(),
                        Stream.of(Narration.outcome(run), Narration.besideBound(run)),
                        R
                                .map(packing -> "R, the dearest reasonable packing, costs "
                                        + Words.number(packing.cost()) + ".")
                                .stream())
                .flatMap(lines -> lines);
    }

    static Stream<String> worst(WorstCase worst) {
        return Stream.of(
                worst.ratioWitness().algorithm().name() + ", "
                        + Narration.items(worst.problem().instance()) + "; the bound is "
                        + Words.exact(worst.problem().bound()) + ".",
                "Worst ratio: " + Words.exact(worst.ratio()) + ", on the bins "
                        + Spelling.of(worst.ratioWitness().bins()),
                "Worst ALG − bound·OPT: " + Words.exact(worst.excess()) + ", on the bins "
                        + Spelling.of(worst.excessWitness().bins()),
                "Searched " + Words.count(worst.states(), "state") + ".");
    }

    static Stream<String> game(Game.Value value) {
        return Stream.of(
                value.isExact()
                        ? "Perfect play guarantees exactly " + Words.exact(value.ratio()) + ", over all bin sizes."
                        : "No deterministic online algorithm guarantees a ratio below " + Words.exact(value.ratio())
                                + ". This is a lower bound, from eight bin sizes.");
    }

    static Stream<String> spread(Spread spread) {
        return Stream.of(
                "Over the seeds 1 to " + spread.costs().size() + ", the coin’s mean ratio is "
                        + Words.exact(spread.mean()) + ", with variance " + Words.exact(spread.variance()) + ".",
                "Least: " + Words.exact(spread.ratio(spread.bestSeed())) + " (seed " + spread.bestSeed() + "). Most: "
                        + Words.exact(spread.ratio(spread.worstSeed())) + " (seed " + spread.worstSeed() + ").");
    }

    static Stream<String> inspection(Inspection inspection) {
        return Stream.concat(
                inspection.verdicts().stream()
                        .map(verdict ->
                                verdict.property() + ": " + verdict.answer().id() + ". " + verdict.why()),
                Stream.of("Repaired, at cost "
                        + Words.number(inspection.repaired().cost()) + ": " + Spelling.of(inspection.repaired())));
    }

    static Stream<String> claims(List<Claim.Finding> findings) {
        return Stream.concat(
                findings.stream()
                        .flatMap(finding -> Stream.of(
                                (finding.failures() == 0
                                                ? "HELD  "
                                                : finding.claim().slip() ? "SLIP  " : "FAILS ")
                                        + finding.claim().title(),
                                "      " + finding.claim().statement(),
                                "      " + Words.count(finding.cases(), "case") + ", "
                                        + Words.count(finding.failures(), "failure") + ". "
                                        + (finding.failures() == 0 ? "Tightest: " : "Counterexample: ")
                                        + finding.tightest().note().get(),
                                "      " + Queries.address(finding.tightest().witness()),
                                "")),
                Stream.of("A check is evidence, not proof."));
    }
}

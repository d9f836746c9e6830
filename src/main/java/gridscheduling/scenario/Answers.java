package gridscheduling.scenario;

import gridscheduling.adversary.Run;
import gridscheduling.analysis.Inspection;
import gridscheduling.analysis.Spread;
import gridscheduling.analysis.Sweep;
import gridscheduling.claims.Claim;
import gridscheduling.model.Packing;
import gridscheduling.search.Game;
import gridscheduling.search.WorstCase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What the API returns and {@code --json} prints. These names are promised to users. */
public final class Answers {
    private Answers() {}

    public static boolean wantsDetail(Query query) {
        return query.oneOf("detail", "full", "summary").equals("full");
    }

    public static Map<String, Object> run(Run run, Optional<Packing> R, boolean detail) {
        int length = Math.max(run.length(), R.map(Packing::length).orElse(0));
        Function<Packing, Optional<?>> loads =
                packing -> Optional.of(loads(packing, length)).filter(list -> detail);
        return Json.object(
                "bins", Optional.of(Json.lazy(length, run.bins()::size)).filter(list -> detail),
                "alg", Json.object("cost", run.alg().cost(), "loads", loads.apply(run.alg())),
                "opt",
                        Json.object(
                                "cost",
                                run.opt().cost(),
                                "exact",
                                run.isExact(),
                                "lowerBound",
                                run.optimum().lowerBound(),
                                "loads",
                                loads.apply(run.opt())),
                "R", R.map(packing -> Json.object("cost", packing.cost(), "loads", loads.apply(packing))),
                "ratio", run.ratio(),
                "ratioAtMost", Optional.of(run.ratioAtMost()).filter(ratio -> !run.isExact()),
                "bound", run.bound(),
                "adversary",
                        run.duel()
                                .answer()
                                .map(answer -> Json.object(
                                        "case", answer.name(), "k", answer.k(), "threshold", answer.threshold())));
    }

    private static List<List<Long>> loads(Packing packing, int length) {
        return Json.lazy(length, bin -> {
            List<Long> sizes = new ArrayList<>();
            packing.load(bin).parts().forEach(part -> sizes.addAll(Collections.nCopies(part.count(), part.size())));
            return sizes;
        });
    }

    private static List<Long> bins(Run run) {
        return Json.lazy(run.length(), run.bins()::size);
    }

    public static Map<String, Object> worst(WorstCase worst) {
        return Json.object(
                "ratio",
                worst.ratio(),
                "bins",
                bins(worst.ratioWitness()),
                "excess",
                worst.excess(),
                "excessBins",
                bins(worst.excessWitness()),
                "bound",
                worst.problem().bound(),
                "states",
                worst.states());
    }

    public static Map<String, Object> game(Game.Value value) {
        return Json.object("ratio", value.ratio(), "exact", value.isExact(), "positions", value.positions());
    }

    public static Map<String, Object> sweep(Sweep sweep, List<Sweep.Point> points) {
        return Json.object(
                "over",
                sweep.over().id(),
                "points",
                points.stream()
                        .map(point -> Json.object(
                                "x",
                                point.x(),
                                "series",
                                point.series(),
                                "S",
                                point.problem().S(),
                                "s",
                                point.problem().s(),
                                "l",
                                point.problem().l(),
                                "alg",
                                point.alg(),
                                "opt",
                                point.opt(),
                                "ratio",
                                point.ratio(),
                                "bound",
                                point.problem().bound()))
                        .toList());
    }

    public static Map<String, Object> spread(Spread spread) {
        return Json.object(
                "opt",
                spread.opt(),
                "costs",
                spread.costs(),
                "mean",
                spread.mean(),
                "variance",
                spread.variance(),
                "least",
                spread.ratio(spread.bestSeed()),
                "most",
                spread.ratio(spread.worstSeed()));
    }

    public static Map<String, Object> claims(List<Claim.Finding> findings) {
        return Json.object(
                "claims",
                findings.stream()
                        .map(finding -> Json.object(
                                "id",
                                finding.claim().id(),
                                "title",
                                finding.claim().title(),
                                "statement",
                                finding.claim().statement(),
                                "slip",
                                finding.claim().slip(),
                                "cases",
                                finding.cases(),
                                "failures",
                                finding.failures(),
                                "tightest",
                                finding.tightest().note().get(),
                                "link",
                                Queries.address(finding.tightest().witness())))
                        .toList());
    }

    public static Map<String, Object> check(Inspection inspection) {
        return Json.object(
                "cost",
                inspection.packing().cost(),
                "verdicts",
                inspection.verdicts().stream()
                        .map(verdict -> Json.object(
                                "property",
                                verdict.property(),
                                "answer",
                                verdict.answer().id(),
                                "bin",
                                Optional.of(verdict.bin()).filter(bin -> bin > 0),
                                "why",
                                verdict.why()))
                        .toList(),
                "repaired",
                Json.object(
                        "cost",
                        inspection.repaired().cost(),
                        "loads",
                        loads(inspection.repaired(), inspection.repaired().length())));
    }
}

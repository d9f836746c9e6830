package gridscheduling.scenario;

import gridscheduling.claims.Claim;
import gridscheduling.model.Bins;
import gridscheduling.model.Instance;
import gridscheduling.model.Packing;
import gridscheduling.model.Restricted;
import gridscheduling.notation.Spelling;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Queries for values that were computed, so that each can be a link. */
public final class Queries {
    private Queries() {}

    public static Query of(Restricted problem) {
        return Query.EMPTY.with("S", problem.S()).with("s", problem.s()).with("l", problem.l());
    }

    static Query of(Instance instance) {
        return instance.restricted()
                .map(Queries::of)
                .orElseGet(() -> Query.EMPTY
                        .with("items", Spelling.of(instance.items().inOrder()))
                        .with("M", instance.M()));
    }

    /** The stepper at the case, or the lab's verdict on its packing. */
    public static String address(Claim.Witness witness) {
        Query query = of(witness.instance()).with("bins", Spelling.of(witness.bins()));
        for (Map.Entry<String, String> entry : witness.view().entrySet()) {
            query = query.with(entry.getKey(), entry.getValue());
        }
        Optional<Packing> packing = witness.packing();
        return packing.isPresent()
                ? Link.of(query.with("tool", "packing").with("packing", Spelling.of(packing.get())))
                        .to("lab")
                : Link.of(query).to("./");
    }

    /** The scenario with these bins written out in place of its own. */
    public static Link withBins(Scenario scenario, Bins bins) {
        return Link.of(scenario.query().without("construction", "shuffle").with("bins", Spelling.of(bins)));
    }

    /** About as many items, in the proportion {@code small : large}. */
    public static Restricted inProportion(Restricted problem, int small, int large) {
        int times = Math.max(1, (problem.s() + problem.l()) / (small + large));
        return problem.with(small * times, large * times);
    }

    /** About the same proportion with at most about this many items. */
    public static Restricted atMost(Restricted problem, int items) {
        long all = Math.max(items, problem.s() + problem.l());
        IntUnaryOperator shrunk = count -> (int) Math.max(Math.min(1, count), (long) count * items / all);
        return problem.with(shrunk.applyAsInt(problem.s()), shrunk.applyAsInt(problem.l()));
    }
}

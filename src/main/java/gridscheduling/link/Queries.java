package gridscheduling.link;

import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.LARGE_COUNT;
import static gridscheduling.link.Parameters.LARGE_SIZE;
import static gridscheduling.link.Parameters.SMALL_COUNT;
import static gridscheduling.link.Parameters.SMALL_SIZE;

import gridscheduling.adversary.Constructions;
import gridscheduling.adversary.LadderSizes;
import gridscheduling.model.Instance;
import gridscheduling.model.Items;
import gridscheduling.model.Load;
import gridscheduling.model.Restricted;
import gridscheduling.notation.Spelling;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Query;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Queries for values that were computed, so that each can be a link. */
public final class Queries {
    private Queries() {}

    public static Query of(Restricted problem) {
        return Query.of(SMALL_SIZE, problem.S()).with(SMALL_COUNT, problem.s()).with(LARGE_COUNT, problem.l());
    }

    public static Query of(Instance instance) {
        return instance.restricted()
                .map(Queries::of)
                .orElseGet(() ->
                        Query.of(ITEMS, Spelling.of(instance.items().inOrder())).with(LARGEST_BIN, instance.M()));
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

    /** The nearest items that the ladder is made for, against it. */
    public static Link nearLadder(Items items, Links links) {
        List<Load.Part> near = LadderSizes.near(items);
        Query sizes = near.size() == 2 && near.get(0).size() <= links.limits().get(Limit.SMALL_SIZE)
                ? Query.of(SMALL_SIZE, near.get(0).size())
                        .with(SMALL_COUNT, near.get(0).count())
                        .with(LARGE_SIZE, near.get(1).size())
                        .with(LARGE_COUNT, near.get(1).count())
                : Query.of(ITEMS, LadderSizes.spelled(near));
        return links.of(sizes.with(CONSTRUCTION, Constructions.LADDER.id()));
    }
}

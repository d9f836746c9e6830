package gridscheduling.link;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.BINS;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LARGEST_BIN;

import gridscheduling.adversary.Constructions;
import gridscheduling.model.Restricted;
import gridscheduling.online.Coin;
import gridscheduling.parameter.Query;
import java.util.List;

/** A scenario worth seeing, fitted to the numbers in use. */
public record Preset(String group, String name, Query query) {
    private static final String CASES = "Theorem 1";
    private static final String SIMPLE = "Why simple rules fail";
    private static final String MORE = "More";

    public static List<Preset> near(Restricted p) {
        // With a tiny S, the terms in 1/S hide that a simple rule misses the bound.
        Restricted roomy = new Restricted(Math.max(p.S(), 100), p.s(), p.l());
        return List.of(
                fitted(CASES, "Case I.1", p, 6, 2, Constructions.THEOREM_1.id(), "two-phase"),
                fitted(CASES, "Case I.2", p, 6, 2, Constructions.THEOREM_1.id(), "prefer-small"),
                fitted(CASES, "Case II.1", p, 6, 6, Constructions.THEOREM_1.id(), "two-phase"),
                fitted(CASES, "Case II.2", p, 6, 6, Constructions.THEOREM_1.id(), "prefer-small"),
                fitted(CASES, "The 5/4 instance", p, 4, 2, Constructions.THEOREM_1.id(), "two-phase"),
                fitted(SIMPLE, "Example 1", roomy, 2, 1, "example-1", "prefer-small"),
                fitted(SIMPLE, "Example 2", roomy, 2, 1, "example-2", "prefer-large"),
                fitted(SIMPLE, "Example 3", roomy, 6, 4, "example-3", "alternate"),
                fitted(SIMPLE, "Example 4", roomy, 2, 3, "example-4", "two-to-one"),
                fitted(MORE, "Worked example", p, 4, 2, "worked-example", "two-phase"),
                new Preset(
                        MORE,
                        "Random bins",
                        Queries.of(p)
                                .with(CONSTRUCTION, Constructions.RANDOM.id())
                                .with(Coin.SEED, 1)),
                new Preset(
                        MORE,
                        "Unbounded M",
                        Queries.of(p.with(2, 1))
                                .with(LARGEST_BIN, 10 * p.S())
                                .with(CONSTRUCTION, Constructions.UNBOUNDED_M.id())),
                new Preset(
                        MORE,
                        "Wasteful next-fit",
                        Query.of(ITEMS, "7,5,9,3,8,2,6,4,5,3")
                                .with(BINS, "11,12,10,9,13,8,12")
                                .with(ALG, "next-fit")),
                // Zhang's variant: every bin holds the largest item.
                new Preset(
                        MORE,
                        "Zhang’s variant",
                        Query.of(ITEMS, "random(14,3,20,1)")
                                .with(LARGEST_BIN, 40)
                                .with(BINS, "random(14,20,40,2)")));
    }

    private static Preset fitted(
            String group, String name, Restricted near, int small, int large, String construction, String alg) {
        return new Preset(
                group,
                name,
                Queries.of(Queries.inProportion(near, small, large))
                        .with(CONSTRUCTION, construction)
                        .with(ALG, alg));
    }
}

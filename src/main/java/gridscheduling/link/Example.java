package gridscheduling.link;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.BINS;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.LARGE_SIZE;

import gridscheduling.adversary.Constructions;
import gridscheduling.model.Restricted;
import gridscheduling.online.Algorithms;
import gridscheduling.online.Coin;
import gridscheduling.parameter.Query;
import java.util.List;
import java.util.stream.Stream;

/**
 * A scenario worth seeing, fitted to the numbers in use.
 *
 * @param name what it shows
 * @param source where the paper has it; empty if it does not
 */
public record Example(String group, String name, String source, Query query) {
    private static final String ADVERSARY = "The adversary";
    private static final String SIMPLE = "Why simple rules fail";
    private static final String TWO_PHASE = "2-Phase-Packer at work";
    private static final String LADDER = "Past the paper";
    private static final String BEYOND = "Other sizes";

    public static List<Example> near(Restricted p) {
        return Stream.concat(ofTwoSizes(p).stream(), ofOtherSizes(p).stream()).toList();
    }

    private static List<Example> ofTwoSizes(Restricted p) {
        // With a tiny S, the terms in 1/S hide that a simple rule misses the bound.
        Restricted roomy = new Restricted(Math.max(p.S(), 100), p.s(), p.l());
        String adversary = Constructions.THEOREM_1.id();
        return List.of(
                new Example(
                        ADVERSARY,
                        "Small items kept back waste bins",
                        "Case I.1",
                        fitted(p, 6, 2, adversary, "two-phase")),
                new Example(
                        ADVERSARY,
                        "Large items kept back meet huge bins",
                        "Case I.2",
                        fitted(p, 6, 2, adversary, "prefer-small")),
                new Example(
                        ADVERSARY,
                        "With many large items, small ones still waste",
                        "Case II.1",
                        fitted(p, 6, 6, adversary, "two-phase")),
                new Example(
                        ADVERSARY,
                        "With many large items, huge bins still wait",
                        "Case II.2",
                        fitted(p, 6, 6, adversary, "prefer-small")),
                new Example(
                        ADVERSARY,
                        "The hardest mix, where the bound is 5/4",
                        "Theorem 1",
                        fitted(p, 4, 2, adversary, "two-phase")),
                new Example(
                        SIMPLE,
                        "Always taking small items fails",
                        "Example 1",
                        fitted(roomy, 2, 1, "example-1", "prefer-small")),
                new Example(
                        SIMPLE,
                        "Always taking a large item fails",
                        "Example 2",
                        fitted(roomy, 2, 1, "example-2", "prefer-large")),
                new Example(SIMPLE, "Taking turns fails", "Example 3", fitted(roomy, 6, 4, "example-3", "alternate")),
                new Example(SIMPLE, "So does two to one", "Example 4", fitted(roomy, 2, 3, "example-4", "two-to-one")),
                new Example(
                        TWO_PHASE,
                        "Both phases, one after the other",
                        "Section 6",
                        fitted(p, 4, 2, "worked-example", "two-phase")),
                new Example(
                        TWO_PHASE,
                        "Random bins, with no adversary",
                        "",
                        Queries.of(p)
                                .with(CONSTRUCTION, Constructions.RANDOM.id())
                                .with(Coin.SEED, 1)));
    }

    private static List<Example> ofOtherSizes(Restricted p) {
        return List.of(
                new Example(
                        BEYOND,
                        "With no limit on bins, no ratio holds",
                        "Section 2",
                        Queries.of(p.with(2, 1))
                                .with(LARGEST_BIN, 10 * p.S())
                                .with(CONSTRUCTION, Constructions.UNBOUNDED_M.id())),
                new Example(
                        BEYOND,
                        "Next-fit leaves room that it could use",
                        "Section 7",
                        Query.of(ITEMS, "7,5,9,3,8,2,6,4,5,3")
                                .with(BINS, "11,12,10,9,13,8,12")
                                .with(ALG, "next-fit")),
                new Example(
                        BEYOND,
                        "Every bin holds the largest item",
                        "Zhang’s variant",
                        Query.of(ITEMS, "random(14,3,20,1)")
                                .with(LARGEST_BIN, 40)
                                .with(BINS, "random(14,20,40,2)")),
                new Example(
                        LADDER,
                        "With L = 3S, nobody stays within 5/4",
                        "",
                        ladder(Queries.of(new Restricted(100, 18, 9)).with(LARGE_SIZE, "3S"))),
                new Example(
                        LADDER,
                        "With four sizes, nobody stays within 1.3",
                        "",
                        ladder(Query.of(ITEMS, "32x100,16x200,8x400,4x800"))));
    }

    private static Query ladder(Query items) {
        return items.with(CONSTRUCTION, Constructions.LADDER.id())
                .with(ALG, Algorithms.PROPORTIONAL.spec().id());
    }

    private static Query fitted(Restricted near, int small, int large, String construction, String alg) {
        return Queries.of(Queries.inProportion(near, small, large))
                .with(CONSTRUCTION, construction)
                .with(ALG, alg);
    }
}

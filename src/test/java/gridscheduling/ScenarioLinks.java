package gridscheduling;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Queries for scenarios of every kind, small enough to search, with as much left to be inferred as can be. */
public final class ScenarioLinks {
    private ScenarioLinks() {}

    public static Arbitrary<String> all() {
        Arbitrary<String> paper = joined(
                Arbitraries.of(
                        "S=10&s=4&l=2",
                        "S=3&s=3&l=3",
                        "S=10&s=4&l=2&M=37",
                        "S=10&s=2&l=1&L=2S-1",
                        "items=4x10,2x19&M=37",
                        "S=5&s=0&l=2"),
                Arbitraries.of(
                        "",
                        "bins=2S,L,M",
                        "bins=",
                        "bins=S,L,2x2S&shuffle=2",
                        "construction=example-1",
                        "construction=worst-excess",
                        "construction=random&seed=3"),
                Arbitraries.of(
                        "",
                        "alg=two-phase&lane=R",
                        "alg=alternate",
                        "alg=coin&bias=0.3",
                        "alg=next-fit&thrifty=1",
                        "alg=rule&rule=lBins%3C%3DsBins"));
        Arbitrary<String> other = joined(
                Arbitraries.of(
                        "items=3x5,2x9",
                        "items=3,7,4,4",
                        "items=3,7,4&M=2L%2B9",
                        "S=4&s=3&l=2&L=3S",
                        "S=10&s=3&l=1&M=50",
                        "items=6x10,2x19"),
                Arbitraries.of(
                        "", "bins=2x12,S", "bins=L,S,L&scale=10", "construction=random", "construction=worst-case"),
                Arbitraries.of(
                        "",
                        "alg=next-fit",
                        "alg=next-fit-decreasing&thrifty=1",
                        "alg=threshold&fraction=90%25&effort=2",
                        "alg=proportional"));
        Arbitrary<String> inferring = joined(
                Arbitraries.of(
                        "construction=unbounded-m",
                        "construction=unbounded-m&M=90",
                        "items=3x5,2x9&bins=20",
                        "items=6x10,2x19&bins=20,37",
                        "items=4x3,2x9&construction=ladder",
                        "S=4&s=4&l=2&L=2S&construction=ladder",
                        "items=2x2,2x4,8&construction=ladder"),
                Arbitraries.of(""),
                Arbitraries.of("", "alg=first-fit", "alg=best-fill"));
        return Arbitraries.oneOf(paper, other, inferring).withoutEdgeCases();
    }

    private static Arbitrary<String> joined(
            Arbitrary<String> items, Arbitrary<String> bins, Arbitrary<String> algorithm) {
        return Combinators.combine(items, bins, algorithm).as((a, b, c) -> a + "&" + b + "&" + c);
    }
}

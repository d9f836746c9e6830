package gridscheduling.adversary;

import gridscheduling.model.BadInput;
import gridscheduling.model.Bins;
import gridscheduling.model.Instance;
import gridscheduling.model.Restricted;
import gridscheduling.model.SplitMix;
import gridscheduling.model.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A named way to choose the bins, for whatever the numbers are. {@link #ALL} is the registry. */
public record Construction(String id, String name, String summary, Function<Setting, Adversary> adversary) {
    public static final String THEOREM_1 = "theorem-1";
    public static final String UNBOUNDED_M = "unbounded-m";
    public static final String RANDOM = "random";
    public static final String WORST_CASE = "worst-case";
    public static final String WORST_EXCESS = "worst-excess";

    public static final List<Construction> ALL = List.of(
            new Construction(
                    THEOREM_1,
                    "Theorem 1’s adversary",
                    "Opens with bins of size 2S, watches the algorithm, then punishes what it kept back.",
                    setting -> new TheoremOne(setting.problem())),
            new Construction(
                    UNBOUNDED_M,
                    "Section 2’s three items",
                    "Forces a bin of size M on any algorithm. Raise M and the ratio grows without limit.",
                    setting -> UnboundedM.of(setting.instance())),
            new Construction(
                    WORST_CASE,
                    "Exact worst ratio",
                    "The sequence with the greatest ALG/OPT for this algorithm.",
                    setting -> setting.worst().apply(Worst.RATIO)),
            new Construction(
                    WORST_EXCESS,
                    "Exact worst excess",
                    "The sequence with the greatest ALG − bound·OPT for this algorithm.",
                    setting -> setting.worst().apply(Worst.EXCESS)),
            fixed(
                    "example-1",
                    "Example 1",
                    "ℓ bins of 2S, s of S, ℓ of M. With s = 2ℓ it beats prefer-small.",
                    p -> List.of(batch(p.l(), 2 * p.S()), batch(p.s(), p.S()), batch(p.l(), p.M()))),
            fixed(
                    "example-2",
                    "Example 2",
                    "ℓ bins of 2S, s−1 of L, one of M. With s = 2ℓ it beats prefer-large.",
                    p -> List.of(batch(p.l(), 2 * p.S()), batch(p.s() - 1, p.L()), batch(1, p.M()))),
            fixed(
                    "example-3",
                    "Example 3",
                    "ℓ bins of 2S, s of S, ℓ/2 of M. With 2s = 3ℓ it beats alternate.",
                    p -> List.of(batch(p.l(), 2 * p.S()), batch(p.s(), p.S()), batch(p.l() / 2, p.M()))),
            fixed(
                    "example-4",
                    "Example 4",
                    "ℓ bins of 2S, s of S, ℓ/3 of M. With 3s = 2ℓ it beats two-to-one.",
                    p -> List.of(batch(p.l(), 2 * p.S()), batch(p.s(), p.S()), batch(p.l() / 3, p.M()))),
            fixed(
                    "worked-example",
                    "Section 6’s worked example",
                    "3ℓ/2 bins of 2S, ℓ of S, ℓ/2 of M. With s = 2ℓ it shows both phases.",
                    p -> List.of(batch(3 * p.l() / 2, 2 * p.S()), batch(p.l(), p.S()), batch(p.l() / 2, p.M()))),
            new Construction(
                    RANDOM,
                    "Random sequence",
                    "One bin for each item, uniform between the smallest item and M.",
                    setting -> () -> random(setting.instance(), setting.seed())));

    /** @param worst the algorithm's exact worst case, which is searched for only if asked */
    public record Setting(Instance instance, long seed, Function<Worst, Adversary> worst) {
        Restricted problem() {
            return instance.requireRestricted("construction", "This construction");
        }
    }

    /** What an exact search maximises. */
    public enum Worst {
        RATIO,
        EXCESS
    }

    public static Construction named(String id) {
        return ALL.stream()
                .filter(construction -> construction.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "construction",
                        "There is no construction " + Words.quote(id) + ". Choose one of "
                                + ALL.stream().map(Construction::id).collect(Collectors.joining(", ")) + "."));
    }

    /** Whether the bins depend on the algorithm. */
    public boolean isAdaptive() {
        return needsSearch() || id.equals(THEOREM_1) || id.equals(UNBOUNDED_M);
    }

    public boolean needsRestricted() {
        return !id.equals(RANDOM) && !id.equals(UNBOUNDED_M);
    }

    public boolean needsSearch() {
        return id.equals(WORST_CASE) || id.equals(WORST_EXCESS);
    }

    private static Construction fixed(
            String id, String name, String summary, Function<Restricted, List<Bins.Batch>> batches) {
        return new Construction(id, name, summary, setting -> {
            Restricted problem = setting.problem();
            return () -> new Bins(problem.M()).then(batches.apply(problem));
        });
    }

    private static Bins.Batch batch(int count, long size) {
        return new Bins.Batch(Math.max(0, count), size);
    }

    private static Bins random(Instance instance, long seed) {
        SplitMix random = new SplitMix(seed);
        long[] sizes = new long[instance.items().count()];
        Arrays.setAll(sizes, i -> random.between(instance.items().size(0), instance.M()));
        return new Bins(instance.M(), sizes);
    }
}

package gridscheduling;

import gridscheduling.adversary.Run;
import gridscheduling.model.Bins;
import gridscheduling.model.Instance;
import gridscheduling.model.Items;
import gridscheduling.model.Load;
import gridscheduling.model.Packing;
import gridscheduling.model.Progress;
import gridscheduling.model.Restricted;
import gridscheduling.model.SplitMix;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Algorithms;
import gridscheduling.parameter.Limits;
import gridscheduling.scenario.Query;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import gridscheduling.search.Budget;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Random inputs, each decided by one seed, and short ways to run a scenario. */
public final class Samples {
    public static final Budget BUDGET = new Budget(100_000_000, 1 << 30);

    private Samples() {}

    public record Input(Instance instance, Bins bins) {
        public Restricted problem() {
            return instance.restricted().orElseThrow();
        }

        public Run run(Algorithm algorithm) {
            return Run.of(instance, algorithm, () -> bins);
        }
    }

    public static Input twoSizes(long seed, int most) {
        SplitMix random = new SplitMix(seed);
        long S = random.below(5) == 0 ? 1_000_000_000 : random.between(2, 12);
        int s = random.below(most + 1);
        Restricted p = new Restricted(S, s, (int) random.between(s == 0 ? 1 : 0, most));
        long[] corners = p.cornerSizes();
        int style = random.below(3);
        long[] favourites = {corners[random.below(corners.length)], 2 * S, corners[random.below(corners.length)]};
        long[] bins = LongStream.generate(() -> style == 0
                        ? random.between(1, p.M())
                        : style == 1 ? corners[random.below(corners.length)] : favourites[random.below(3)])
                .limit(random.below(2 * (p.s() + p.l())))
                .toArray();
        return new Input(p.instance(), new Bins(p.M(), bins));
    }

    public static Input anySizes(long seed, int mostItems, long largest) {
        SplitMix random = new SplitMix(seed);
        long[] items = LongStream.generate(() -> random.between(1, largest))
                .limit(random.between(1, mostItems))
                .toArray();
        long M = random.between(largest, 3 * largest);
        long[] bins = LongStream.generate(() -> random.between(1, M))
                .limit(random.below(items.length + 2))
                .toArray();
        return new Input(new Instance(Items.of(items), M), new Bins(M, bins));
    }

    public static Algorithm algorithm(String id) {
        return Algorithms.named(id, Algorithms.Settings.DEFAULT);
    }

    public static Setup setup(String query) {
        return new Scenario(Query.parse(query), Limits.DEFAULT).expand();
    }

    public static Run run(Query query) {
        return new Scenario(query, Limits.DEFAULT).expand().run(search -> search.run(Progress.NONE));
    }

    public static Run run(String query) {
        return run(Query.parse(query));
    }

    public static List<Load> loads(Packing packing) {
        return IntStream.range(0, packing.length()).mapToObj(packing::load).toList();
    }
}

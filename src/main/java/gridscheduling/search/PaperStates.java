package gridscheduling.search;

import gridscheduling.model.Restricted;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The fast path, for a reasonable algorithm on the paper's sizes: a formula gives the states, with no pass to find them.
 *
 * <p>While the algorithm has both sizes, OPT has the same weight, or has run out of a size and is no lighter. That is
 * at most s + ℓ + 2 stocks for a node. Only the s + ℓ + 1 nodes with one size left need the whole grid of stocks.
 */
final class PaperStates implements States {
    private final int s;
    private final int l;
    // A node's states begin at its offset. Its weight is -1 once it has only one size.
    private final int[] offsets;
    private final int[] weights;
    // By OPT's stock. Looking these up is faster than dividing its number.
    private final int[] optWeights;
    private final int[] optLarge;
    private long count;

    PaperStates(Restricted problem, Nodes nodes) {
        this.s = problem.s();
        this.l = problem.l();
        this.optLarge =
                IntStream.range(0, (s + 1) * (l + 1)).map(opt -> opt % (l + 1)).toArray();
        this.optWeights = IntStream.range(0, optLarge.length)
                .map(opt -> opt / (l + 1) + 2 * optLarge[opt])
                .toArray();
        this.offsets = new int[nodes.count()];
        this.weights = new int[nodes.count()];
        for (int node = 0; node < offsets.length; node++) {
            int stock = nodes.stock(node);
            int w = optWeights[stock];
            boolean hasBothSizes = stock > l && optLarge[stock] > 0;
            offsets[node] = (int) count;
            weights[node] = hasBothSizes ? w : -1;
            count += hasBothSizes ? equalCount(w) + heavierSmallCount(w) + Math.max(0, l - w / 2) : (s + 1L) * (l + 1);
        }
    }

    private int fewestLarge(int weight) {
        return Math.max(0, (weight - s + 1) / 2);
    }

    private int equalCount(int weight) {
        return Math.min(l, weight / 2) - fewestLarge(weight) + 1;
    }

    private int heavierSmallCount(int weight) {
        return Math.max(0, s - weight);
    }

    @Override
    public long count() {
        return count;
    }

    @Override
    public int of(int node, int opt) {
        int w = weights[node];
        if (w < 0) {
            return offsets[node] + opt;
        }
        int large = optLarge[opt];
        if (optWeights[opt] == w) {
            return offsets[node] + large - fewestLarge(w);
        }
        return offsets[node]
                + equalCount(w)
                + (large == 0 ? optWeights[opt] - w : heavierSmallCount(w) + large - w / 2)
                - 1;
    }

    @Override
    public void forEachOpt(int node, IntConsumer visit) {
        int w = weights[node];
        if (w < 0) {
            for (int opt = 0; opt < optLarge.length; opt++) {
                visit.accept(opt);
            }
            return;
        }
        for (int large = fewestLarge(w); large <= l; large++) {
            visit.accept(Math.max(0, w - 2 * large) * (l + 1) + large);
        }
        for (int small = w + 1; small <= s; small++) {
            visit.accept(small * (l + 1));
        }
    }
}

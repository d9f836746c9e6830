package gridscheduling.offline;

import gridscheduling.model.Bins;
import gridscheduling.model.Restricted;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The cheapest or dearest reasonable packing, in one sweep.
 *
 * <p>While they have both sizes, all reasonable packings use the same bins and have the same weight a + 2b, and their
 * values of b form an interval [lo, hi]. A packing <em>exits</em> when it runs out of a size, and has no choice from
 * then on. Bin sizes are often unpredictable, so the loops compute with 0/1 flags where they could branch.
 */
final class Exits {
    /** @param largeChoices how many of the bins that offer L or S S took L before the exit */
    record Exit(long cost, int largeChoices) {}

    private final Restricted problem;
    private final Bins bins;
    private final boolean dearest;
    private final long S;

    // The state that all packings with both sizes share, after `next` bins.
    private int next;
    private int weight;
    private int hi;
    private int largeBins;
    private int forcedLarge;
    private long smallBinCost;
    private long largeBinCost;

    Exits(Restricted problem, Bins bins, boolean dearest) {
        this.problem = problem;
        this.bins = bins;
        this.dearest = dearest;
        this.S = problem.S();
        this.weight = problem.stock().weight();
        this.hi = problem.l();
    }

    Exit best() {
        if (problem.l() == 0) {
            return withoutLarge();
        }
        if (problem.s() == 0) {
            return new Exit(largeTail(problem.l())[problem.l()], 0);
        }
        // Exits without L all use the same bins, and a later one has fewer items left to pack.
        // So the first of them is the dearest and the last the cheapest.
        Optional<Exit> noLarge = Optional.empty();
        Optional<Exit> noSmall = Optional.empty();
        long[] tail = {};
        int tailFrom = 0;
        while (isAlive()) {
            boolean exitsWithoutSmall = advance();
            if (dearest && noLarge.isEmpty() && largeBins == problem.l()) {
                noLarge = Optional.of(withoutLarge());
            }
            if (exitsWithoutSmall) {
                // A later exit never needs a later large bin, so the first exit's tail serves them all.
                if (tail.length == 0) {
                    tail = largeTail(weight / 2);
                    tailFrom = largeBins;
                }
                long cost = smallBinCost + tail[largeBins - tailFrom + weight / 2];
                if (noSmall.isEmpty() || beats(cost, noSmall.get().cost())) {
                    noSmall = Optional.of(new Exit(cost, problem.l() - weight / 2 - forcedLarge));
                }
            }
        }
        if (!dearest && largeBins >= problem.l()) {
            noLarge = Optional.of(withoutLarge());
        }
        return Stream.concat(noLarge.stream(), noSmall.stream())
                .reduce((one, other) -> beats(other.cost(), one.cost()) ? other : one)
                .orElseThrow();
    }

    private boolean beats(long cost, long other) {
        return dearest ? cost > other : cost < other;
    }

    private boolean isAlive() {
        return Math.max(1, problem.l() - largeBins) <= hi;
    }

    /** Moves the interval over one bin, and says whether some packing runs out of small items in it. */
    private boolean advance() {
        long size = bins.size(next++);
        int fitsS = atLeast(size, S);
        int fitsL = atLeast(size, 2 * S - 1);
        int fitsLS = atLeast(size, 3 * S - 1);
        int forced = fitsL - atLeast(size, 2 * S) + fitsLS - atLeast(size, 3 * S);
        weight -= fitsS + fitsL + fitsLS;
        largeBins += fitsL;
        forcedLarge += forced;
        smallBinCost += size * (fitsS - fitsL);
        largeBinCost += size * fitsL;
        hi -= forced;
        boolean exits = weight % 2 == 0 && weight / 2 <= hi;
        hi = Math.min(hi, (weight - 1) >> 1);
        return exits;
    }

    private static int atLeast(long size, long threshold) {
        return (int) ((threshold - 1 - size) >>> 63);
    }

    /** Finishes the packing that has only small items left here. */
    private Exit withoutLarge() {
        long cost = smallBinCost + largeBinCost;
        for (int bin = next, left = weight; left > 0; bin++) {
            long size = bins.size(bin);
            int fitsS = atLeast(size, S);
            left -= fitsS + atLeast(size, 2 * S) + atLeast(size, 3 * S);
            cost += size * fitsS;
        }
        return new Exit(cost, problem.l() - forcedLarge);
    }

    /** Entry i is the cost of all bins that hold L, up to the i-th such bin still to come. */
    private long[] largeTail(int count) {
        long[] tail = new long[count + 1];
        long cost = largeBinCost;
        tail[0] = cost;
        for (int bin = next, found = 0; found < count; bin++) {
            long size = bins.size(bin);
            int fitsL = atLeast(size, 2 * S - 1);
            found += fitsL;
            cost += size * fitsL;
            tail[found] = cost;
        }
        return tail;
    }
}

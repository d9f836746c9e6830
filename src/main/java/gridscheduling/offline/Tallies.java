package gridscheduling.offline;

import gridscheduling.model.Bins;
import gridscheduling.model.Restricted;
import gridscheduling.model.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Prefix sums over the bins, kept for every so many and made as far as they are asked for. */
final class Tallies {
    /**
     * Sums over the first {@code bins} bins.
     *
     * @param drop how far they lower the weight a + 2b of a stock with both sizes
     * @param slots how many small items they hold
     * @param large how many hold L
     * @param forced how many must take L
     * @param smallCost the total size of those that hold S but not L
     * @param largeCost the total size of those that hold L
     */
    record Tally(int bins, long drop, long slots, int large, int forced, long smallCost, long largeCost) {}

    private final Restricted problem;
    private final Bins bins;
    private final int stride;
    private final List<Tally> marks = new ArrayList<>(List.of(new Tally(0, 0, 0, 0, 0, 0, 0)));

    Tallies(Restricted problem, Bins bins, int stride) {
        this.problem = problem;
        this.bins = bins;
        this.stride = stride;
    }

    /** The tally after one more bin. */
    Tally next(Tally from) {
        long size = bins.size(from.bins);
        Row row = problem.row(size);
        boolean large = row.holdsLarge();
        return new Tally(
                from.bins + 1,
                from.drop + row.weight(),
                from.slots + row.slots(),
                from.large + (large ? 1 : 0),
                from.forced + (row.forcesLarge() ? 1 : 0),
                from.smallCost + (row == Row.ONE_SMALL ? size : 0),
                from.largeCost + (large ? size : 0));
    }

    /** As {@link #next}, many times. Sizes are often unpredictable, so this counts with masks where that branches. */
    private Tally plus(Tally from, int count) {
        long S = problem.S();
        long belowS = 0;
        long belowL = 0;
        long below2S = 0;
        long belowLS = 0;
        long below3S = 0;
        long unfit = 0;
        long noLarge = 0;
        long all = 0;
        for (int bin = from.bins; bin < from.bins + count; bin++) {
            long size = bins.size(bin);
            long overS = size - S;
            long over2S = overS - S;
            long over3S = over2S - S;
            belowS -= overS >> 63;
            belowL -= (over2S + 1) >> 63;
            below2S -= over2S >> 63;
            belowLS -= (over3S + 1) >> 63;
            below3S -= over3S >> 63;
            unfit += size & (overS >> 63);
            noLarge += size & ((over2S + 1) >> 63);
            all += size;
        }
        return new Tally(
                from.bins + count,
                from.drop + 3L * count - belowS - belowL - belowLS,
                from.slots + 3L * count - belowS - below2S - below3S,
                from.large + count - (int) belowL,
                from.forced + (int) (below2S - belowL + below3S - belowLS),
                from.smallCost + noLarge - unfit,
                from.largeCost + all - noLarge);
    }

    /** The tally after this many strides. */
    Tally mark(int index) {
        while (marks.size() <= index) {
            marks.add(plus(marks.get(marks.size() - 1), stride));
        }
        return marks.get(index);
    }

    /** The index of the first mark with a property that, once true, stays true. */
    int firstMark(Predicate<Tally> property) {
        int high = marks.size() - 1;
        while (!property.test(mark(high))) {
            high++;
        }
        int low = 0;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (property.test(marks.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return high;
    }

    /** The shortest prefix with such a property. */
    Tally first(Predicate<Tally> property) {
        Tally tally = mark(Math.max(0, firstMark(property) - 1));
        while (!property.test(tally)) {
            tally = next(tally);
        }
        return tally;
    }
}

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
     * @param slots how many small items they hold
     * @param large how many hold L
     * @param forced how many must take L
     * @param smallCost the total size of those that hold S but not L
     * @param largeCost the total size of those that hold L
     */
    record Tally(int bins, long slots, int large, int forced, long smallCost, long largeCost) {
        /** How far they lower the weight a + 2b of a stock with both sizes. */
        long drop() {
            return slots + forced;
        }
    }

    private static final int FIELD = 0xFFFF;
    private static final long MIXED = -1;

    private final Restricted problem;
    private final Bins bins;
    private final int stride;
    // The counts of a bin by its size's leading bits, unless those leave its row open.
    private final long[] table;
    private final int shift;

    private final List<Tally> marks = new ArrayList<>(List.of(new Tally(0, 0, 0, 0, 0, 0)));

    /** @param stride is cut to what a field of {@link #counts} can hold */
    Tallies(Restricted problem, Bins bins, int stride) {
        this.problem = problem;
        this.bins = bins;
        this.stride = Math.min(stride, FIELD / 3);

        this.shift = Long.SIZE - Long.numberOfLeadingZeros(problem.M() / Math.min(2 * this.stride, 1024));
        this.table = new long[(int) (problem.M() >> shift) + 1];
        for (int range = 0; range < table.length; range++) {
            Row row = problem.row((long) range << shift);
            table[range] = row == problem.row(((range + 1L) << shift) - 1) ? counts(row) : MIXED;
        }
    }

    /** What a bin adds to three counts, as fields of 16 bits, so that one addition moves them all. The sign says that it holds only S. */
    private static long counts(Row row) {
        return (row.holdsLarge() ? 1L : 0)
                | (row.forcesLarge() ? 1L << 16 : 0)
                | ((long) row.slots() << 32)
                | (row == Row.ONE_SMALL ? Long.MIN_VALUE : 0);
    }

    /** The tally after one more bin. */
    Tally next(Tally from) {
        return plus(from, 1);
    }

    /** Sizes are often unpredictable, so this looks up and masks where it could branch. */
    private Tally plus(Tally from, int count) {
        long[] sizes = bins.array();
        int end = Math.max(from.bins, Math.min(bins.given(), from.bins + count));
        long sum = 0;
        long smallCost = 0;
        long largeCost = 0;
        for (int bin = from.bins; bin < end; bin++) {
            long size = sizes[bin];
            long counts = table[(int) (size >> shift)];
            if (counts == MIXED) {
                counts = counts(problem.row(size));
            }
            sum += counts;
            largeCost += size & -(counts & 1);
            smallCost += size & (counts >> 63);
        }
        int added = from.bins + count - end;
        Row row = problem.row(bins.M());
        sum += added * counts(row);
        return new Tally(
                from.bins + count,
                from.slots + ((sum >> 32) & FIELD),
                from.large + (int) (sum & FIELD),
                from.forced + (int) ((sum >> 16) & FIELD),
                from.smallCost + smallCost + (row == Row.ONE_SMALL ? added * bins.M() : 0),
                from.largeCost + largeCost + (row.holdsLarge() ? added * bins.M() : 0));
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

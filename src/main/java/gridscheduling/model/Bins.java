package gridscheduling.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** An endless sequence of bins: the given ones, then added ones of size M. Indices start at 0. */
public final class Bins {
    private final long[] given;
    private final long M;

    /** Some bins of one size in a row. */
    public record Batch(long count, long size) {}

    /** Keeps the array, which can have millions of entries: the caller must not change it afterwards. */
    public Bins(long M, long... given) {
        this.given = given;
        this.M = M;
    }

    public int given() {
        return given.length;
    }

    public long M() {
        return M;
    }

    public long size(int index) {
        return index < given.length ? given[index] : M;
    }

    public boolean isAdded(int index) {
        return index >= given.length;
    }

    public LongStream first(int count) {
        return IntStream.range(0, count).mapToLong(this::size);
    }

    public Bins then(List<Batch> batches) {
        int at = given.length;
        long[] longer = Arrays.copyOf(
                given,
                at + Math.toIntExact(batches.stream().mapToLong(Batch::count).sum()));
        for (Batch batch : batches) {
            Arrays.fill(longer, at, at + (int) batch.count(), batch.size());
            at += (int) batch.count();
        }
        return new Bins(M, longer);
    }

    public Bins then(long... more) {
        return more.length == 0
                ? this
                : new Bins(
                        M,
                        LongStream.concat(Arrays.stream(given), Arrays.stream(more))
                                .toArray());
    }
}

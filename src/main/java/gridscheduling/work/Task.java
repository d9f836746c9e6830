package gridscheduling.work;

import gridscheduling.model.Progress;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * A computation and its cost.
 *
 * @param bytes the memory that it takes while it runs; empty for a search, which has a budget of its own
 * @param isLong whether it is done in the background
 * @param keeps the memory that its answer and its question hold
 */
public record Task<A>(OptionalLong bytes, boolean isLong, Function<Progress, A> compute, ToLongFunction<A> keeps) {
    /** Done while the asker waits. */
    public static <A> Task<A> quick(long bytes, Function<Progress, A> compute, ToLongFunction<A> keeps) {
        return new Task<>(OptionalLong.of(bytes), false, compute, keeps);
    }

    /** Done in the background as a search is, but within the memory that requests share. */
    public static <A> Task<A> slow(long bytes, Function<Progress, A> compute, ToLongFunction<A> keeps) {
        return new Task<>(OptionalLong.of(bytes), true, compute, keeps);
    }

    /** Done in the background, where it can be watched and cancelled. It outlives its request, so it must ask that for nothing. */
    public static <A> Task<A> search(Function<Progress, A> compute, ToLongFunction<A> keeps) {
        return new Task<>(OptionalLong.empty(), true, compute, keeps);
    }
}

package gridscheduling.web.capacity;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Policy;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Answers that have been computed, within a bound on their memory. Identical requests that arrive meanwhile wait for the first. */
final class Results {
    private static final Outcome ASK_AGAIN = Outcome.failing(new Busy());

    private final AsyncCache<Object, Outcome> cache;

    Results(long bytes) {
        this.cache = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(bytes / 1024)
                .<Object, Outcome>weigher((question, outcome) -> kilobytes(outcome))
                .buildAsync();
    }

    private static int kilobytes(Outcome outcome) {
        return (int) (outcome.bytes() / 1024 + 1);
    }

    /** It computes on the caller's thread and under no lock, so one computation can ask for another. */
    Outcome once(Object question, Supplier<Outcome> compute, Runnable beforeWaiting) {
        Outcome outcome = attempt(question, compute, beforeWaiting);
        // Only once more, or each of a class would wait its turn to be refused.
        return outcome.equals(ASK_AGAIN) ? attempt(question, compute, beforeWaiting) : outcome;
    }

    private Outcome attempt(Object question, Supplier<Outcome> compute, Runnable beforeWaiting) {
        CompletableFuture<Outcome> mine = new CompletableFuture<>();
        CompletableFuture<Outcome> first = cache.get(question, (key, executor) -> mine);
        if (first == mine) {
            try {
                Outcome outcome = compute.get();
                if (!makeRoom(kilobytes(outcome))) {
                    cache.asMap().remove(question, mine);
                }
                mine.complete(outcome);
            } catch (RuntimeException | Error failure) {
                // Those who wait share the failure, but the next to ask tries again.
                cache.asMap().remove(question, mine);
                // That this client found no room says nothing about the others.
                mine.complete(failure instanceof Busy ? ASK_AGAIN : Outcome.failing(failure));
                throw failure;
            }
        }
        if (!first.isDone()) {
            beforeWaiting.run();
        }
        return first.join();
    }

    /** Caffeine favours what was popular once, but a new run is about to be stepped through. */
    private synchronized boolean makeRoom(int kilobytes) {
        Cache<Object, Outcome> done = cache.synchronous();
        Policy.Eviction<Object, Outcome> eviction = done.policy().eviction().orElseThrow();
        long room = eviction.getMaximum() - kilobytes;
        done.cleanUp();
        long excess = eviction.weightedSize().orElseThrow() - room;
        if (room >= 0 && excess > 0) {
            for (Map.Entry<Object, Outcome> cold :
                    eviction.coldest(Integer.MAX_VALUE).entrySet()) {
                if (excess > 0) {
                    excess -= kilobytes(cold.getValue());
                    done.invalidate(cold.getKey());
                }
            }
        }
        return room >= 0;
    }
}

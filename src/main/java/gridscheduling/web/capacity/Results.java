package gridscheduling.web.capacity;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Policy;
import gridscheduling.question.Topic;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Answers that have been computed, within a bound on their memory. Identical requests that arrive meanwhile wait for the first. */
final class Results {
    private final AsyncCache<Topic, Outcome> cache;

    Results(long bytes) {
        this.cache = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(bytes / 1024)
                .weigher(Results::kilobytes)
                .buildAsync();
    }

    private static int kilobytes(Topic topic, Outcome outcome) {
        return (int) ((outcome.bytes() + 2 * topic.query().length()) / 1024 + 1);
    }

    /** It computes on the caller's thread and under no lock, so one computation can ask for another. */
    Outcome once(Topic topic, Supplier<Outcome> compute) {
        CompletableFuture<Outcome> mine = new CompletableFuture<>();
        CompletableFuture<Outcome> first = cache.get(topic, (key, executor) -> mine);
        if (first == mine) {
            try {
                Outcome outcome = compute.get();
                if (!makeRoom(kilobytes(topic, outcome))) {
                    cache.asMap().remove(topic, mine);
                }
                mine.complete(outcome);
            } catch (RuntimeException | Error failure) {
                // Those who wait share the failure, but the next to ask tries again.
                cache.asMap().remove(topic, mine);
                mine.complete(new Outcome(
                        () -> {
                            throw failure;
                        },
                        0));
            }
        }
        return first.join();
    }

    /** Caffeine favours what was popular once, but a new run is about to be stepped through. */
    private synchronized boolean makeRoom(int kilobytes) {
        Cache<Topic, Outcome> done = cache.synchronous();
        Policy.Eviction<Topic, Outcome> eviction = done.policy().eviction().orElseThrow();
        long room = eviction.getMaximum() - kilobytes;
        done.cleanUp();
        long excess = eviction.weightedSize().orElseThrow() - room;
        if (room >= 0 && excess > 0) {
            for (Map.Entry<Topic, Outcome> cold :
                    eviction.coldest(Integer.MAX_VALUE).entrySet()) {
                if (excess > 0) {
                    excess -= kilobytes(cold.getKey(), cold.getValue());
                    done.invalidate(cold.getKey());
                }
            }
        }
        return room >= 0;
    }
}

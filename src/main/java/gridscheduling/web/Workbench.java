package gridscheduling.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Policy;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Query;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** What all requests share: the gate, the caches and the searches. Nothing here changes an answer. */
final class Workbench implements AutoCloseable {
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    /** The most that one finished search may keep. */
    static final long KEPT_SEARCH = HEAP / 40;

    private final Hosting hosting;
    private final Gate gate =
            new Gate(HEAP * 45 / 100, 2 * Runtime.getRuntime().availableProcessors() + 2, 48, Duration.ofSeconds(10));
    private final Searches searches = new Searches(2 * KEPT_SEARCH);
    // Callers of the API wait for a search on their own threads.
    private final Semaphore waiters = new Semaphore(32);
    private final Map<Topic, CompletableFuture<Kept>> computing = new ConcurrentHashMap<>();
    private final Cache<Topic, Kept> results = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(HEAP * 28 / 100 / 1024)
            .weigher(Workbench::kilobytes)
            .build();
    private final Cache<String, String> bulks = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(HEAP / 25)
            .<String, String>weigher((ref, z) -> z.length())
            .build();

    private record Kept(Object value, long bytes) {}

    private final Cache<Query, byte[]> steps = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(HEAP / 40)
            .<Query, byte[]>weigher((query, html) -> html.length + (int) query.length() + 1_000)
            .build();

    Workbench(Hosting hosting) {
        this.hosting = hosting;
    }

    Hosting hosting() {
        return hosting;
    }

    Gate gate() {
        return gate;
    }

    Searches searches() {
        return searches;
    }

    Link link(Query query) {
        Link link = Link.of(query, ref -> Optional.ofNullable(bulks.getIfPresent(ref)), hosting.limits());
        link.bulk().ifPresent(z -> bulks.asMap().putIfAbsent(link.query().text("ref"), z));
        return link;
    }

    /** A class steps through the same pictures, so each is drawn once. */
    byte[] step(Link link, Supplier<byte[]> draw) {
        return Objects.requireNonNull(steps.get(link.query(), query -> draw.get()));
    }

    /** Computes a value unless it is cached; identical requests that arrive meanwhile wait for the first. */
    @SuppressWarnings("unchecked") // A kind of key belongs to one type.
    <T> T once(Topic key, Supplier<T> compute, ToLongFunction<T> bytes) {
        Kept known = results.getIfPresent(key);
        if (known != null) {
            return (T) known.value();
        }
        CompletableFuture<Kept> mine = new CompletableFuture<>();
        CompletableFuture<Kept> earlier = computing.putIfAbsent(key, mine);
        if (earlier != null) {
            try {
                return (T) earlier.join().value();
            } catch (CompletionException failed) {
                throw failed.getCause() instanceof RuntimeException cause ? cause : new Busy();
            }
        }
        try {
            Kept kept = results.getIfPresent(key);
            if (kept == null) {
                T value = compute.get();
                kept = new Kept(value, bytes.applyAsLong(value));
                keep(key, kept);
            }
            mine.complete(kept);
            return (T) kept.value();
        } catch (RuntimeException | Error failure) {
            mine.completeExceptionally(failure);
            throw failure;
        } finally {
            computing.remove(key);
        }
    }

    private static int kilobytes(Topic key, Kept kept) {
        return (int) ((kept.bytes() + 2 * key.query().length()) / 1024 + 1);
    }

    /** Caffeine favours what was popular once, but a new run is about to be stepped through, so room is made for it. */
    private void keep(Topic key, Kept kept) {
        Policy.Eviction<Topic, Kept> eviction = results.policy().eviction().orElseThrow();
        long room = eviction.getMaximum() - kilobytes(key, kept);
        if (room < 0) {
            return;
        }
        synchronized (results) {
            results.cleanUp();
            while (eviction.weightedSize().orElseThrow() > room) {
                results.invalidateAll(eviction.coldest(1).keySet());
                results.cleanUp();
            }
            results.put(key, kept);
        }
    }

    /** Asks again and again until no search is pending: for callers that cannot poll. */
    <T> T patiently(Supplier<T> question, Runnable meanwhile) {
        boolean waiting = false;
        try {
            while (true) {
                try {
                    return question.get();
                } catch (Searches.Pending pending) {
                    meanwhile.run();
                    waiting = waiting || waiters.tryAcquire();
                    if (!waiting) {
                        throw new Busy();
                    }
                    pending.watch("api");
                }
            }
        } finally {
            waiters.release(waiting ? 1 : 0);
        }
    }

    @Override
    public void close() {
        searches.close();
    }
}

package gridscheduling.web.capacity;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import gridscheduling.model.Progress;
import gridscheduling.parameter.Limits;
import gridscheduling.question.GameQuestion;
import gridscheduling.work.Question;
import gridscheduling.work.Task;
import gridscheduling.work.Worker;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** What all requests share: the gate, the caches and the searches. Nothing here changes an answer. */
public final class Capacity implements AutoCloseable {
    private static final long HEAP = Runtime.getRuntime().maxMemory();

    private final Gate gate =
            new Gate(HEAP * 45 / 100, 2 * Runtime.getRuntime().availableProcessors() + 2, 48, Duration.ofSeconds(10));
    // One thread: a search may take its whole memory budget.
    private final Searches searches = new Searches(2 * GameQuestion.PLAYABLE_BYTES, 1);
    // The gate decides how many of these work at once.
    private final Searches longRuns = new Searches(HEAP / 25, Searches.MOST_JOBS);
    // Callers of the API wait for a search on their own threads.
    private final Semaphore waiters = new Semaphore(32);
    private final AtomicLong callers = new AtomicLong();
    private final Results results = new Results(HEAP * 28 / 100);
    private final Cache<String, String> attachments = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(HEAP / 25)
            .<String, String>weigher((ref, z) -> z.length())
            .build();

    /** What the refs in links stand for. */
    public Map<String, String> attachments() {
        return attachments.asMap();
    }

    /** One visitor stops watching. A job goes on if another still does. */
    public void leave(String watcher) {
        searches.leave(watcher);
        longRuns.leave(watcher);
    }

    public Allotment allot(String client, Limits limits) {
        return new Allotment(client, limits);
    }

    /** One request's use of the server. It holds no memory until it needs to, and gives all back when closed. */
    public final class Allotment implements Worker, AutoCloseable {
        private final String client;
        private final Gate.Pass pass;

        private final Limits limits;

        private Allotment(String client, Limits limits) {
            this.limits = limits;
            this.client = client;
            this.pass = gate.pass(client);
        }

        /** Throws {@link Searches.Pending} while a search is under way, and {@link Busy} if there is no room. */
        @Override
        public <A> A ask(Question<A> question) {
            return results.once(question, () -> perform(question, question.task(this)))
                    .answer();
        }

        @Override
        public Limits limits() {
            return limits;
        }

        private <A> Outcome perform(Question<A> question, Task<A> task) {
            if (task.bytes().isEmpty()) {
                return Outcome.of(searches.ask(question, client, task.compute(), task.keeps()), task.keeps());
            }
            if (task.isLong()) {
                return Outcome.of(
                        longRuns.collect(question, client, progress -> admitted(task, progress), task.keeps()),
                        task.keeps());
            }
            pass.need(task.bytes().getAsLong());
            return Outcome.of(task.compute().apply(Progress.NONE), task.keeps());
        }

        /** It outlives the request, so it has a pass of its own. */
        private <A> A admitted(Task<A> task, Progress progress) {
            try (Gate.Pass own = gate.pass(client)) {
                progress.report("Waiting for other large runs to end", 0, 0);
                own.need(task.bytes().orElseThrow());
                return task.compute().apply(progress);
            }
        }

        @Override
        public void need(long bytes) {
            pass.need(bytes);
        }

        /**
         * Asks again and again until no search is pending, and holds no memory meanwhile: for callers that cannot poll.
         *
         * @param wanted whether the caller is still there; once it is not, this throws {@link CancellationException}
         */
        public <T> T patiently(Supplier<T> question, BooleanSupplier wanted) {
            String watcher = "api " + callers.incrementAndGet();
            boolean watched = false;
            boolean waiting = false;
            try {
                while (true) {
                    try {
                        return question.get();
                    } catch (Searches.Pending pending) {
                        pass.close();
                        pending.watch(watcher);
                        watched = true;
                        waiting = waiting || waiters.tryAcquire();
                        if (!waiting) {
                            throw new Busy();
                        }
                        if (!wanted.getAsBoolean()) {
                            throw new CancellationException();
                        }
                    }
                }
            } finally {
                waiters.release(waiting ? 1 : 0);
                if (watched) {
                    leave(watcher);
                }
            }
        }

        @Override
        public void close() {
            pass.close();
        }
    }

    @Override
    public void close() {
        searches.close();
        longRuns.close();
    }
}

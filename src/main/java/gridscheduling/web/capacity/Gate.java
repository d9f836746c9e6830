package gridscheduling.web.capacity;

import gridscheduling.model.BadInput;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Admits heavy work by the memory that it may take. Light work, which includes every step of a cached run, passes
 * without waiting. No client gets more than half of the places, and a freed one goes to whoever holds the fewest.
 */
final class Gate {
    private static final long LIGHT = 400_000;

    private final long capacity;
    private final int places;
    private final int mostWaiting;
    private final Duration patience;
    private final List<Pass> holding = new ArrayList<>();
    private final List<Pass> waiting = new ArrayList<>();

    Gate(long capacity, int places, int mostWaiting, Duration patience) {
        this.capacity = capacity;
        this.places = places;
        this.mostWaiting = mostWaiting;
        this.patience = patience;
    }

    /** One request's share. It holds nothing until it needs to, and gives everything back when closed. */
    final class Pass implements AutoCloseable {
        private final String client;
        private long bytes;

        private Pass(String client) {
            this.client = client;
        }

        /** Returns once this many bytes may be in use, in place of what was asked for before. */
        void need(long needed) {
            if (needed > capacity) {
                throw BadInput.pastLimit(
                        "s",
                        "This needs about " + (needed >> 20) + " MB, past the limit of " + (capacity >> 20)
                                + " MB that this server’s memory allows a request (java -Xmx).");
            }
            if (needed > Math.max(LIGHT, bytes)) {
                admit(this, needed);
            }
        }

        @Override
        public void close() {
            if (bytes > 0) {
                release(this);
            }
        }
    }

    Pass pass(String client) {
        return new Pass(client);
    }

    private static long count(List<Pass> passes, String client) {
        return passes.stream().filter(pass -> pass.client.equals(client)).count();
    }

    private long free() {
        return capacity - holding.stream().mapToLong(pass -> pass.bytes).sum();
    }

    private synchronized void admit(Pass pass, long needed) {
        // One that holds memory already must not wait for more, or two could wait for each other.
        if (holding.contains(pass)
                ? needed - pass.bytes > free()
                : waiting.size() >= mostWaiting || count(waiting, pass.client) >= mostWaiting / 2) {
            throw new Busy();
        }
        if (!holding.contains(pass)) {
            await(pass, needed);
            holding.add(pass);
        }
        pass.bytes = needed;
    }

    private synchronized void await(Pass pass, long needed) {
        long deadline = System.nanoTime() + patience.toNanos();
        waiting.add(pass);
        try {
            while (!isNext(pass) || needed > free()) {
                long left = deadline - System.nanoTime();
                if (left <= 0) {
                    throw new Busy();
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new Busy();
        } finally {
            waiting.remove(pass);
            notifyAll();
        }
    }

    private boolean isNext(Pass pass) {
        return holding.size() < places
                && count(holding, pass.client) < Math.max(1, places / 2)
                && waiting.stream()
                        .min(Comparator.comparingLong(other -> count(holding, other.client)))
                        .orElseThrow()
                        .equals(pass);
    }

    private synchronized void release(Pass pass) {
        holding.remove(pass);
        pass.bytes = 0;
        notifyAll();
    }
}

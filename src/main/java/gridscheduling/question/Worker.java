package gridscheduling.question;

import gridscheduling.model.Progress;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Whoever does the tasks: a command, here and now, or a server, which shares itself out. */
public interface Worker {
    /** The answer on a topic, from the task unless it is known already. */
    <A> A answer(Topic topic, Supplier<Task<A>> task);

    /** Returns once this much memory may be in use. */
    default void need(long bytes) {}

    /** Does each task once, on the caller's thread. */
    static Worker direct(Progress progress) {
        Map<Topic, Object> known = new HashMap<>();
        return new Worker() {
            @Override
            @SuppressWarnings("unchecked") // A kind of topic belongs to one type.
            public <A> A answer(Topic topic, Supplier<Task<A>> task) {
                if (!known.containsKey(topic)) {
                    known.put(topic, task.get().compute().apply(progress));
                }
                return (A) Objects.requireNonNull(known.get(topic));
            }
        };
    }
}

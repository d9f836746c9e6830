package gridscheduling.online;

import gridscheduling.model.Instance;
import gridscheduling.model.Scope;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Settings;
import java.util.List;

/** An online algorithm with its settings. {@link Algorithms} lists them all. */
public interface Algorithm {

    /** The value of the {@code alg} parameter. */
    String id();

    String name();

    /** The rule in one sentence. */
    String summary();

    /** Lines of pseudocode, indented by leading spaces. An {@link Explanation} points into them. */
    List<String> code(Instance instance);

    /** Begins a run. */
    Packer start(Instance instance);

    /** The same algorithm as a value that an exact search can branch from. The default suits any, but is slow. */
    default Strategy strategy(Instance instance) {
        return new Replay(this, instance, List.of());
    }

    /** Whether it never leaves room for an unpacked item. Only Section 7 allows otherwise. */
    default boolean isThrifty() {
        return true;
    }

    /** An upper estimate of the steps that a run takes beyond reading its input. */
    default long work(Instance instance) {
        return instance.items().count();
    }

    default Scope scope() {
        return Scope.ANY;
    }

    /** The parameters that {@link #with} reads. */
    default List<Parameter<?>> settings() {
        return List.of();
    }

    /** The same algorithm, set up so. */
    default Algorithm with(Settings settings) {
        return this;
    }
}

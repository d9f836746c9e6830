package gridscheduling.adversary;

import gridscheduling.model.Instance;
import gridscheduling.model.Restricted;
import gridscheduling.model.Scope;
import gridscheduling.model.Stock;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A named way to choose the bins, for whatever the numbers are. {@link Constructions} lists them all. */
public interface Construction {
    /** The parameter that names one, and that a refusal blames. */
    String FIELD = "construction";

    /** Whether the bins depend on the algorithm: not at all, by watching it, or by a search over all that it could do. */
    enum Dealing {
        FIXED,
        ADAPTIVE,
        SEARCHED
    }

    /** What an exact search maximises. */
    enum Worst {
        RATIO,
        EXCESS
    }

    /** @param worst deals the algorithm's exact worst case, which is searched for only if asked */
    record Given(Instance instance, Settings settings, Function<Worst, Adversary> worst) {
        Restricted problem() {
            return instance.requireRestricted(FIELD, "This construction");
        }
    }

    /** One that needs nothing but to be described. */
    record Simple(String id, String name, String summary, Scope scope, Dealing dealing, Function<Given, Adversary> make)
            implements Construction {
        @Override
        public Adversary adversary(Given given) {
            return make.apply(given);
        }
    }

    String id();

    String name();

    String summary();

    /** Outside this it is not offered. Within it, {@link #adversary} may still refuse, and say what it needs. */
    Scope scope();

    Dealing dealing();

    Adversary adversary(Given given);

    /** The parameters that it reads from {@link Given#settings}. */
    default List<Parameter<?>> settings() {
        return List.of();
    }

    /** The s and ℓ that it is made for, if it takes no others. */
    default Optional<Stock> counts() {
        return Optional.empty();
    }

    /** The M that it wants for items up to this size, if the usual one will not do. */
    default Optional<Long> usualM(long largest) {
        return Optional.empty();
    }

    /** The L that the form fills in when it is chosen, if the usual one will not do. */
    default Optional<String> usualL() {
        return Optional.empty();
    }
}

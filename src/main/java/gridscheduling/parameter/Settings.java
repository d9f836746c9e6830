package gridscheduling.parameter;

import gridscheduling.model.BadInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The values of the parameters that algorithms and constructions declare for themselves. */
public record Settings(Map<Parameter<?>, Object> values) {
    public static final Settings USUAL = new Settings(Map.of());

    public static Settings read(Query query, List<Parameter<?>> parameters, Limits limits) {
        Map<Parameter<?>, Object> values = new HashMap<>();
        parameters.forEach(parameter -> query.read(parameter, limits).ifPresent(value -> values.put(parameter, value)));
        return new Settings(Map.copyOf(values));
    }

    public <T> Settings with(Parameter<T> parameter, T value) {
        Map<Parameter<?>, Object> changed = new HashMap<>(values);
        changed.put(parameter, value);
        return new Settings(Map.copyOf(changed));
    }

    /** Empty if it is not given and has no default. */
    @SuppressWarnings("unchecked") // A value is only ever put under a parameter of its own type.
    public <T> Optional<T> find(Parameter<T> parameter) {
        return Optional.ofNullable((T) values.get(parameter)).or(() -> Query.EMPTY.read(parameter, Limits.DEFAULT));
    }

    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(
                        () -> new BadInput(parameter.name(), parameter.name() + " is missing. " + parameter.help()));
    }
}

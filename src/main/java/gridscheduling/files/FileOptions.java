package gridscheduling.files;

import gridscheduling.model.BadInput;
import gridscheduling.model.Words;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the user says of the file of items or of bins, to correct what would be detected.
 *
 * @param columns filled by the reader with those on offer, even if reading then fails
 * @param instances likewise, for an OR-Library file
 */
public record FileOptions(
        String of,
        Function<String, Optional<String>> said,
        Limits limits,
        List<String> columns,
        List<String> instances) {
    public FileOptions(String of, Function<String, Optional<String>> said, Limits limits) {
        this(of, said, limits, new ArrayList<>(), new ArrayList<>());
    }

    Optional<String> get(String option) {
        return said.apply(of + "-" + option).map(String::strip);
    }

    String oneOf(String option, String... allowed) {
        return Words.oneOf(of + "-" + option, get(option).orElse(allowed[0]), List.of(allowed));
    }

    String field() {
        return of + "-file";
    }

    Limit length() {
        return of.equals("items") ? Limit.ITEMS : Limit.BINS;
    }

    BadInput error(String message) {
        return new BadInput(field(), message);
    }

    /** An option by its name on the page and on the command line. */
    String name(String option) {
        return "the "
                + option.replace('-', ' ')
                        .replace("decimal", "decimal mark")
                        .replaceFirst("^column", "column of sizes")
                        .replace("count column", "column of counts")
                + " (--" + of + "-" + option + ")";
    }
}

package gridscheduling.scenario;

import gridscheduling.model.BadInput;
import java.util.Optional;

/** What the user says of the file of items or of bins, to correct what would be detected. */
record FileOptions(String of, Query query, Limits limits) {
    Optional<String> get(String option) {
        return query.get(of + "-" + option).map(String::strip);
    }

    String oneOf(String option, String... allowed) {
        return query.oneOf(of + "-" + option, allowed);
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
        return "the " + option.replace('-', ' ') + " (--" + of + "-" + option + ")";
    }
}

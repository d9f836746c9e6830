package gridscheduling.scenario;

import gridscheduling.adversary.Construction;
import gridscheduling.model.BadInput;
import gridscheduling.online.Algorithms;
import gridscheduling.online.Reasonable;
import java.util.stream.Stream;

/** Turns the page's form, which sends every field whether it is in use or not, into the query that it means. */
public final class FormInput {
    private FormInput() {}

    public static Query meaning(Query form) {
        Query shown = Query.ofLink(form.text("shown"));
        Query query = form.text("sizes").equals("any") ? form.without("S", "s", "l", "L") : form.without("items");
        boolean packed = form.has("z") || form.has("ref");
        if (!query.has("items") && !packed && Stream.of("S", "s", "l").noneMatch(query::has)) {
            throw form.text("sizes").equals("any")
                    ? new BadInput("items", "Give some item sizes, as in 4x7, 12, 5.")
                    : new BadInput("S", "Give S, s and ℓ.");
        }
        // An M that went with items of any sizes does not carry over to the paper's two.
        if (shown.has("items") && query.has("S") && form.text("M").equals(shown.text("M"))) {
            query = query.without("M", "scale");
        }
        // Editing the bins that a construction dealt makes them one's own; choosing another construction replaces them.
        boolean edited =
                !form.text("bins").isBlank() && !form.text("bins").strip().equals(form.text("shown-bins"));
        if (edited && form.text("construction").equals(form.text("shown-construction"))) {
            query = query.without("construction");
        }
        if (query.has("construction")) {
            query = query.without("bins", "shuffle");
        } else if (packed && query.text("bins").isBlank()) {
            query = query.without("bins");
        }
        if (query.text("construction").equals(Construction.UNBOUNDED_M)
                && !form.text("shown-construction").equals(Construction.UNBOUNDED_M)
                && query.has("S")) {
            query = query.with("s", 2).with("l", 1);
        }
        if (query.text("alg").equals("rule")
                && !query.has("rule")
                && !packed
                && !shown.text("alg").equals("rule")) {
            query = query.with("rule", Algorithms.Settings.DEFAULT_RULE);
        }
        return query;
    }

    /** When the items change so that the paper's results stop applying, what depended on them gives way. */
    public static Link withoutRestricted(Link link) {
        Query query = link.query();
        boolean twoSizesOnly = query.get("alg")
                .map(id -> Algorithms.named(id, Algorithms.Settings.DEFAULT) instanceof Reasonable)
                .orElse(false);
        Link general = twoSizesOnly ? link.with("alg", Algorithms.FIRST_FIT_DECREASING.id()) : link;
        boolean dealsTwoSizes = query.get("construction")
                .map(id -> Construction.named(id).needsRestricted())
                .orElse(false);
        return (dealsTwoSizes ? general.with("construction", Construction.RANDOM) : general).without("lane");
    }
}

package gridscheduling.link;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.BINS;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.DEFLATED;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.LARGE_COUNT;
import static gridscheduling.link.Parameters.LARGE_SIZE;
import static gridscheduling.link.Parameters.REF;
import static gridscheduling.link.Parameters.SCALE;
import static gridscheduling.link.Parameters.SHOWN;
import static gridscheduling.link.Parameters.SHOWN_BINS;
import static gridscheduling.link.Parameters.SHOWN_CONSTRUCTION;
import static gridscheduling.link.Parameters.SIZES;
import static gridscheduling.link.Parameters.SMALL_COUNT;
import static gridscheduling.link.Parameters.SMALL_SIZE;

import gridscheduling.adversary.Construction;
import gridscheduling.model.BadInput;
import gridscheduling.model.Stock;
import gridscheduling.online.Algorithm;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import java.util.List;
import java.util.Optional;

/** Turns the page's form, which sends every field whether it is in use or not, into the query that it means. */
final class FormInput {
    private FormInput() {}

    static Query meaning(Query sent, Links links) {
        Query form = withoutEllipsis(withoutEllipsis(sent, BINS), SHOWN_BINS);
        boolean any = form.text(SIZES).equals("any");
        boolean packed = form.has(DEFLATED, REF);
        Query typed = any ? form.without(SMALL_SIZE, SMALL_COUNT, LARGE_COUNT, LARGE_SIZE) : form.without(ITEMS);
        if (!packed && !typed.has(ITEMS, SMALL_SIZE, SMALL_COUNT, LARGE_COUNT)) {
            throw any
                    ? new BadInput(ITEMS.name(), "Give some item sizes, as in 4x7, 12, 5.")
                    : new BadInput(SMALL_SIZE.name(), "Give S, s and ℓ.");
        }
        Query shown = shown(form, links);
        List<Parameter<?>> sizes = List.of(ITEMS, SMALL_SIZE, SMALL_COUNT, LARGE_COUNT, LARGE_SIZE, LARGEST_BIN);
        Query changed = typed.only(
                parameter -> sizes.contains(parameter) && !typed.text(parameter).equals(shown.text(parameter)));

        // Editing the bins that a construction dealt makes them one's own; choosing another construction replaces them.
        boolean chosen = !form.text(CONSTRUCTION).equals(form.text(SHOWN_CONSTRUCTION));
        boolean edited = !form.text(BINS).isBlank() && !form.text(BINS).strip().equals(form.text(SHOWN_BINS));
        changed = changed.with(typed.only((edited && !chosen ? BINS : CONSTRUCTION)::equals));
        Optional<Construction> fresh = changed.get(CONSTRUCTION)
                .filter(id -> chosen && typed.has(SMALL_SIZE))
                .map(links.catalogue()::construction);
        if (!typed.has(LARGE_SIZE)) {
            changed =
                    changed.with(LARGE_SIZE, fresh.flatMap(Construction::usualL).orElse(""));
        }
        Optional<Stock> counts = fresh.flatMap(Construction::counts);
        if (counts.isPresent()) {
            changed = changed.with(SMALL_COUNT, counts.get().small())
                    .with(LARGE_COUNT, counts.get().large());
        }

        // A field that is too long to show is blank, and its text is still in the packed part.
        Query older = packed && form.text(BINS).isBlank() ? typed.without(BINS) : typed;
        Query meant = Displacement.over(
                typed.has(SMALL_SIZE, SMALL_COUNT, LARGE_COUNT) ? older.with(shown.only(ITEMS::equals)) : older,
                changed);
        meant = shown.has(DEFLATED, REF) || chosen ? meant : Displacement.keepingM(links.asGiven(shown), meant);
        boolean newAlgorithm = form.has(ALG) && !packed && !form.text(ALG).equals(shown.text(ALG));
        return newAlgorithm
                ? samples(links.catalogue().algorithm(form.text(ALG))).with(meant)
                : meant;
    }

    /** The form shows an ellipsis for bins that an adversary has not dealt yet. One's own sequence goes without them. */
    private static Query withoutEllipsis(Query form, Parameter<?> field) {
        return form.text(field).contains("…")
                ? form.with(field, form.text(field).replaceAll(",? ?…", ""))
                : form;
    }

    /** The link that the form stood beside. It is inflated only where its items could take something with them. */
    private static Query shown(Query form, Links links) {
        Query shown = links.vocabulary().ofLink(form.text(SHOWN));
        try {
            return shown.has(SCALE, LARGEST_BIN) ? links.of(shown).plain() : shown;
        } catch (Link.Unknown | BadInput unreadable) {
            return shown;
        }
    }

    /** An algorithm that was just chosen starts from a sample of whatever must be written for it. */
    private static Query samples(Algorithm algorithm) {
        Query samples = Query.EMPTY;
        for (Parameter<?> setting : algorithm.spec().settings()) {
            samples =
                    setting.shape() instanceof Parameter.Prose prose ? samples.with(setting, prose.sample()) : samples;
        }
        return samples;
    }
}

package gridscheduling.web.view;

import static j2html.TagCreator.h1;

import j2html.tags.DomContent;
import java.util.Set;

/**
 * The part of a page that depends on its link alone, and so stands even if the scenario is refused.
 *
 * @param fields which of the form's groups matter here; with none there is no form
 */
public record Frame(Section section, DomContent intro, Set<Fields> fields) {
    /** The groups of the form. */
    public enum Fields {
        ITEMS,
        BINS,
        ALGORITHM,
        PRESETS,
        PACKING,
        SEEDS
    }

    public static Frame bare(Section section, String heading) {
        return new Frame(section, h1(heading), Set.of());
    }
}

package gridscheduling.web.view;

import static j2html.TagCreator.link;
import static j2html.TagCreator.text;
import static j2html.TagCreator.title;

import gridscheduling.model.Bins;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Setup;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Optional;

/** What a page shows for one link. Parts are built when asked for, since a step sends only the stage. */
public interface Screen {
    Link link();

    String title();

    /** What a pasted link says about itself. */
    String description();

    /** The part that an operation replaces. */
    DomContent stage();

    default boolean isEmbedded() {
        return List.of("1", "true").contains(link().query().text("embed"));
    }

    /** What a screen reader should hear after an operation. */
    default String announcement() {
        return title();
    }

    /** Stays in place above the stage. */
    default DomContent controls() {
        return text("");
    }

    /** Stays in place after the stage. */
    default DomContent after() {
        return text("");
    }

    default Optional<Setup> setup() {
        return Optional.empty();
    }

    /** The bins that the form may show and put into words. */
    default Optional<Bins> bins() {
        return setup().flatMap(Setup::bins);
    }

    /** A screen that is all stage. */
    record Simple(Link link, Optional<Setup> setup, String title, String description, DomContent stage)
            implements Screen {}

    static Screen of(Link link, Setup setup, String title, String description, Object... stage) {
        return new Simple(
                link,
                Optional.of(setup),
                title + ", " + Narration.items(setup.instance()),
                description,
                Html.mix(stage));
    }
}

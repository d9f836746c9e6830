package gridscheduling.web.view;

import static j2html.TagCreator.div;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.p;

import gridscheduling.scenario.Link;
import gridscheduling.web.view.Frame.Fields;
import j2html.tags.DomContent;
import java.util.Set;

/** What the three games share. */
public final class PlayView {
    private PlayView() {}

    public static String mode(Link link) {
        // Only predicting is possible with items of any sizes.
        return link.query().get("mode").orElse(link.looksGeneral() ? "predict" : "algorithm");
    }

    public static Frame frame(Link link) {
        String mode = mode(link);
        return new Frame(
                Section.PLAY,
                Html.mix(
                        h1("Play"),
                        Html.tabs(
                                "Games",
                                Section.PLAY,
                                link.scenario(),
                                "mode",
                                mode,
                                "algorithm",
                                "Be the algorithm",
                                "adversary",
                                "Be the adversary",
                                "predict",
                                "Predict")),
                switch (mode) {
                    case "adversary" -> Set.of(Fields.ITEMS, Fields.ALGORITHM);
                    case "predict" -> Set.of(Fields.ITEMS, Fields.BINS, Fields.ALGORITHM);
                    default -> Set.of(Fields.ITEMS);
                });
    }

    /** The moves on offer, then Undo and Restart. They come before anything whose height can change. */
    static DomContent moves(Link link, boolean started, Object... buttons) {
        return Html.operations(
                Section.PLAY,
                link,
                "moves",
                div(Html.mix(buttons)).withClass("choices"),
                div(
                                Html.op("undo", "Undo").condAttr(!started, "disabled", null),
                                Html.op("restart", "Restart").condAttr(!started, "disabled", null))
                        .withClass("history"));
    }

    static DomContent prompt(Object... parts) {
        return p(Html.mix(parts))
                .withClass("story")
                .attr("data-testid", "story")
                .attr("data-announce", "");
    }
}

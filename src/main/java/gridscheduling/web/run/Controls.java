package gridscheduling.web.run;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.option;
import static j2html.TagCreator.select;
import static j2html.TagCreator.span;

import gridscheduling.link.Link;
import gridscheduling.model.Words;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.Section;
import j2html.TagCreator;
import j2html.tags.DomContent;
import java.util.stream.Stream;

/** The stepper's buttons. They stay outside the stage, so that they never move and no click is lost. */
final class Controls {
    private Controls() {}

    private static DomContent icon(String path) {
        return TagCreator.rawHtml(
                "<svg class=\"icon\" viewBox=\"0 0 16 16\" aria-hidden=\"true\"><path d=\"" + path + "\"/></svg>");
    }

    private static DomContent key(String op, String name, String key, String path) {
        return Html.op(op, icon(path)).attr("aria-label", name).withTitle(name + " (" + key + ")");
    }

    static DomContent of(Link link, int step, int length) {
        DomContent transport = Html.operations(
                Section.RUN,
                link,
                "transport",
                key("first", "First", "Home", "M2 2h2v12H2zM14 2v12L5 8z"),
                key("back", "Back", "←", "M12 2v12L3 8z"),
                Html.op("next", "Next", icon("M4 2v12l9-6z"))
                        .withClass("primary")
                        .withTitle("Next bin (→)"),
                key("last", "Last", "End", "M12 2h2v12h-2zM2 2v12l9-6z"),
                Html.op("event", "Next event").withTitle("The next choice, switch or size running out (E)"));
        DomContent slider = input().withType("range")
                .withId("slider")
                .withClass("scripted")
                .attr("min", 0)
                .attr("max", length)
                .withValue(Integer.toString(step))
                .attr("aria-label", "Bins packed")
                .attr("autocomplete", "off");
        DomContent number = input().withType("text")
                .withName("op")
                .withId("go-to")
                .withValue(Integer.toString(step))
                .attr("inputmode", "numeric")
                .attr("size", Integer.toString(length).length());
        DomContent goTo = Html.operations(
                Section.RUN,
                link,
                "go-to",
                label("Bin").withFor("go-to"),
                number,
                span("of " + Words.number(length)),
                button("Go").withId("go"));
        DomContent copy = button("Copy link")
                .withType("button")
                .withId("copy-link")
                .withClass("scripted")
                .attr("data-copy", "");
        return div(transport, autoplay(), slider, goTo, copy).withId("controls").withClass("controls");
    }

    private static DomContent autoplay() {
        Stream<DomContent> speeds = Stream.of(1, 2, 5, 20)
                .map(speed -> option(speed + "/s").withValue(speed.toString()).withCondSelected(speed == 2));
        DomContent speed = select(each(speeds))
                .withId("speed")
                .attr("aria-label", "Speed, in bins a second")
                .attr("autocomplete", "off");
        return div(button("Play").withType("button").withId("autoplay").withTitle("Play or pause (Space)"), speed)
                .withClass("autoplay scripted");
    }
}

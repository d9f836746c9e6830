package gridscheduling.web.parts;

import static j2html.TagCreator.b;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.li;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import gridscheduling.draw.Lanes;
import gridscheduling.model.Words;
import gridscheduling.notation.Spelling;
import gridscheduling.report.Narration;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The lanes on a page: each with its heading, then the key and a table. */
public record LanesView(Lanes picture) {
    private static final DomContent KEY = Html.mix(
            swatch("waste", "", "waste"),
            swatch("skipped", "×", "skipped"),
            swatch("added", "", "added (+)"),
            swatch("coming", "", "coming"));

    public DomContent render() {
        DomContent tracks = div(each(picture.lanes().stream().map(this::track)))
                .withClass("lanes")
                .withId("lanes")
                .attr("tabindex", 0)
                .attr("role", "group")
                .attr("aria-label", "The bins");
        return div(tracks, key(), asTable()).withClass("picture");
    }

    private DomContent track(Lanes.Lane lane) {
        long cost = lane.packing().cost(picture.step());
        DomContent head = div(
                        b(lane.name()).withClass("name"),
                        span("left: " + Narration.left(lane.packing(), picture.instance(), picture.step()))
                                .withClass("left"),
                        Html.when(
                                picture.instance().items().kinds() == 2
                                        && picture.instance().items().count() <= 30,
                                () -> Html.picture(picture.stock(lane.packing()), "stock", "")),
                        span(text("cost "), Html.value(lane.id() + "-cost", cost, Words.number(cost)))
                                .withClass("cost"))
                .withClass("lane-head");
        return div(
                        head,
                        Html.picture(
                                picture.draw(lane),
                                "lane",
                                lane.name() + ": " + picture.range() + ". A table follows."))
                .withClass("track columns-" + picture.columns());
    }

    private DomContent key() {
        boolean wasteful = !picture.lanes().get(0).wasteful().isEmpty();
        DomContent mark =
                Html.when(wasteful, () -> li(b("!").withClass("alarm"), text(" wasteful: an unpacked item would fit")));
        return ul(Html.when(picture.isWindow(), () -> li(b(picture.range()))), KEY, mark)
                .withClass("key");
    }

    private static DomContent swatch(String kind, String sign, String meaning) {
        return li(span(sign).withClass("swatch swatch-" + kind).attr("aria-hidden", "true"), text(meaning));
    }

    private DomContent asTable() {
        List<String> headings = new ArrayList<>(List.of("Bin", "Size"));
        picture.lanes().forEach(lane -> headings.add(lane.name()));
        int end = Math.min(Math.min(picture.known(), Math.max(picture.step(), picture.current())), picture.to());
        return Html.asTable(
                "lanes-table",
                "the bins and their loads",
                headings,
                IntStream.range(picture.from(), end).mapToObj(this::row));
    }

    private List<String> row(int bin) {
        List<String> cells = new ArrayList<>(List.of(
                Words.number(bin + 1L),
                Words.number(picture.bins().size(bin)) + (picture.bins().isAdded(bin) ? " (added)" : "")));
        for (Lanes.Lane lane : picture.lanes()) {
            cells.add(
                    bin >= picture.step()
                            ? ""
                            : Spelling.inWords(lane.packing().load(bin), picture.instance())
                                    + (lane.wasteful().get(bin) ? " (wasteful)" : ""));
        }
        return cells;
    }
}

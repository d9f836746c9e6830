package gridscheduling.web.view;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.form;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.select;

import gridscheduling.model.BadInput;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Query;
import gridscheduling.scenario.Upload;
import j2html.tags.DomContent;
import j2html.tags.Tag;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Files of items and bins, and how they were read. The file fields stay outside the stage, so that a correction sends
 * the same files again.
 *
 * @param result the scenario that the files make, once they make one
 */
public record OpenView(Link link, Query typed, Upload upload, Optional<Link> result, Optional<BadInput> error)
        implements Screen {
    public static final Frame FRAME = new Frame(
            Section.OPEN,
            Html.mix(
                    h1("Open files"),
                    Html.para(
                            "A plain list, CSV, TSV, a JSON array, or BPPLIB’s or OR-Library’s format. Give items, bins or both.")),
            Set.of());

    @Override
    public String title() {
        return "Open files";
    }

    @Override
    public String description() {
        return "Step through items and bins from your own files.";
    }

    @Override
    public String announcement() {
        return error.map(BadInput::getMessage).orElse(result.isPresent() ? "The files were read." : "");
    }

    @Override
    public DomContent controls() {
        Field field = new Field(typed, Optional.empty());
        return form(
                        Html.hidden(link.query()),
                        each(Stream.of("items", "bins")
                                .map(side -> Html.card(
                                        "",
                                        side.equals("items") ? "Items" : "Bins",
                                        file(side + "-file", "A file of " + side),
                                        field.area(side + "-text", "Or paste them", "", "")))),
                        section(
                                        file("file", "Or a scenario file, as Share saves it"),
                                        button("Read").withId("read"))
                                .withClass("card wide actions"))
                .withId("upload")
                .withAction(Section.OPEN.path())
                .withMethod("post")
                .attr("enctype", "multipart/form-data")
                .attr("hx-encoding", "multipart/form-data")
                .attr("autocomplete", "off");
    }

    private static DomContent file(String name, String text) {
        return div(
                        label(text).withFor(name),
                        input().withType("file").withName(name).withId(name))
                .withClass("field");
    }

    @Override
    public DomContent stage() {
        return Html.mix(
                Stream.of("items", "bins").map(this::reading),
                error.filter(bad -> upload.problems().isEmpty())
                        .map(bad -> div(p(bad.getMessage()).withClass("error")).withClass("wide")),
                Html.when(
                        !upload.isEmpty() || result.isPresent(),
                        () -> section(
                                        Html.mix(upload.scaling()
                                                .filter(scaling -> result.isPresent())
                                                .map(scaling -> p(scaling).attr("data-testid", "scaling"))),
                                        Html.when(
                                                !upload.isEmpty()
                                                        && upload.how("items").isEmpty()
                                                        && result.isPresent(),
                                                () -> p("With no file of items, the items stay as they were.")),
                                        Html.when(
                                                upload.how("bins").isPresent(),
                                                () -> setting(
                                                        "shuffle",
                                                        "To turn an inventory into an arrival order, shuffle the bins with this seed",
                                                        input().withType("text")
                                                                .withValue(typed.text("shuffle"))
                                                                .attr("inputmode", "numeric"))),
                                        Html.mix(result.map(this::onward)))
                                .withClass("card wide")));
    }

    private DomContent onward(Link opened) {
        Query query = opened.query();
        Section page = query.has("tool")
                ? Section.LAB
                : query.has("mode")
                        ? query.text("mode").matches("own|same") ? Section.COMPARE : Section.PLAY
                        : Section.RUN;
        Query fields = opened.bulk().map(z -> query.without("ref").with("z", z)).orElse(query);
        return form(
                        Html.hidden(fields),
                        button("Step through it").withClass("primary").withId("onward"))
                .withAction(page.path())
                .withMethod(opened.fits() ? "get" : "post");
    }

    private DomContent reading(String side) {
        Optional<BadInput> problem = upload.problems().stream()
                .filter(bad -> bad.field().startsWith(side))
                .findFirst();
        if (problem.isEmpty() && upload.how(side).isEmpty()) {
            return Html.when(!upload.isEmpty(), () -> div().withClass("spacer"));
        }
        List<String> choices = upload.choices(side);
        boolean instances = upload.how(side)
                .orElseGet(() -> problem.map(BadInput::getMessage).orElse(""))
                .contains("instance");
        Supplier<Stream<String>> named = () -> choices.stream().flatMap(name -> Stream.of(name, name));
        return Html.card(
                "",
                "How the " + side + " were read",
                p(problem.map(BadInput::getMessage).or(() -> upload.how(side)).orElse(""))
                        .withCondClass(problem.isPresent(), "error")
                        .attr("data-testid", side + "-reading"),
                div(
                                pick(
                                        side + "-format",
                                        "Format",
                                        Stream.of(
                                                "list",
                                                "Plain list",
                                                "table",
                                                "CSV or TSV",
                                                "json",
                                                "JSON array",
                                                "bpplib",
                                                "BPPLIB",
                                                "orlib",
                                                "OR-Library")),
                                Html.when(instances, () -> pick(side + "-instance", "Instance", named.get())),
                                Html.when(
                                        !instances && choices.size() > 1,
                                        () -> Html.mix(
                                                pick(side + "-column", "Column of sizes", named.get()),
                                                pick(
                                                        side + "-count-column",
                                                        "Column of counts",
                                                        Stream.concat(Stream.of("none", "None"), named.get())))),
                                pick(side + "-decimal", "Decimal mark", Stream.of("point", "Point", "comma", "Comma")),
                                pick(
                                        side + "-encoding",
                                        "Encoding",
                                        Stream.of(
                                                        "UTF-8",
                                                        "UTF-16LE",
                                                        "windows-1250",
                                                        "windows-1251",
                                                        "windows-1252",
                                                        "Shift_JIS",
                                                        "GBK")
                                                .flatMap(name -> Stream.of(name, name))))
                        .withClass("options")
                        .attr("data-options", side + "-file"));
    }

    private DomContent pick(String name, String text, Stream<String> valuesAndLabels) {
        List<String> pairs = valuesAndLabels.toList();
        Field field = new Field(typed, Optional.empty());
        return setting(
                name,
                text,
                select(
                        field.offer(name, "", "Detect", true),
                        each(IntStream.range(0, pairs.size() / 2)
                                .mapToObj(i -> field.offer(name, pairs.get(2 * i), pairs.get(2 * i + 1), true)))));
    }

    private static DomContent setting(String name, String text, Tag<?> control) {
        control.attr("name", name).attr("form", "upload").withId(name);
        return div(label(text).withFor(name), control).withClass("field");
    }
}

package gridscheduling.web.view;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.option;
import static j2html.TagCreator.p;
import static j2html.TagCreator.select;
import static j2html.TagCreator.span;
import static j2html.TagCreator.textarea;

import gridscheduling.model.BadInput;
import gridscheduling.scenario.Query;
import j2html.tags.DomContent;
import j2html.tags.Tag;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Makes one form's fields, each with what was typed in it, and puts a complaint beside the field that it is about. */
final class Field {
    private final Query typed;
    private final Optional<BadInput> error;
    private boolean placed;

    Field(Query typed, Optional<BadInput> error) {
        this.typed = typed;
        this.error = error;
    }

    boolean isWrong(String name) {
        // With two sizes the field for any sizes is out of sight.
        boolean unseen =
                name.equals("items") && !typed.get("sizes").map("any"::equals).orElse(typed.has("items"));
        return !unseen && error.filter(bad -> bad.field().equals(name)).isPresent();
    }

    private DomContent message(String name) {
        placed |= isWrong(name);
        return Html.when(isWrong(name), this::complaint);
    }

    private DomContent complaint() {
        return Html.mix(error.map(bad ->
                p(bad.getMessage()).withId("complaint").withClass("error").attr("role", "alert")));
    }

    /** A complaint that no field has taken. Ask for it last. */
    DomContent unplaced() {
        return Html.when(!placed, this::complaint);
    }

    // Ids must differ by more than case for s and S to be told apart everywhere.
    private static String id(String name) {
        return "field-" + (name.matches("[A-Z]") ? "size-" : "") + name;
    }

    private DomContent labelled(String name, String label, Tag<?> control) {
        control.attr("name", name).withId(id(name));
        if (isWrong(name)) {
            control.attr("aria-invalid", "true").attr("aria-describedby", "complaint");
        }
        return div(label(label).withFor(id(name)), control).withClass("field field-" + name);
    }

    private DomContent box(String name, String label, String placeholder) {
        return labelled(
                name,
                label,
                input().withType("text")
                        .withValue(typed.text(name))
                        .withCondPlaceholder(!placeholder.isEmpty(), placeholder)
                        .condAttr(name.length() == 1, "inputmode", "numeric"));
    }

    DomContent line(String name, String label, String placeholder) {
        return Html.mix(box(name, label, placeholder), message(name));
    }

    /** Boxes side by side, from a name, a label and a placeholder for each. */
    DomContent row(String... triples) {
        Supplier<IntStream> starts =
                () -> IntStream.range(0, triples.length / 3).map(i -> 3 * i);
        return Html.mix(
                div(each(starts.get().mapToObj(i -> box(triples[i], triples[i + 1], triples[i + 2]))))
                        .withClass("row"),
                starts.get().mapToObj(i -> message(triples[i])));
    }

    DomContent area(String name, String label, String placeholder, String hint) {
        // A browser drops the first line break of a text area, so it is given one to drop.
        return Html.mix(
                labelled(
                        name,
                        label,
                        textarea("\n" + typed.text(name))
                                .attr("rows", 2)
                                .attr("spellcheck", "false")
                                .attr("autocapitalize", "off")
                                .withCondPlaceholder(!placeholder.isEmpty(), placeholder)),
                message(name),
                Html.when(!hint.isEmpty(), () -> Html.note(hint)));
    }

    DomContent choice(String name, String label, DomContent options) {
        return Html.mix(labelled(name, label, select(options)), message(name));
    }

    DomContent offer(String name, String value, String label, boolean applies) {
        boolean chosen = typed.text(name).equals(value);
        return option(label).withValue(value).withCondSelected(chosen).withCondDisabled(!applies && !chosen);
    }

    DomContent check(String name, String value, String text) {
        return Html.mix(
                label(
                                input().withType("checkbox")
                                        .withName(name)
                                        .withValue(value)
                                        .withId(id(name))
                                        .withCondChecked(List.of(value, "true").contains(typed.text(name))),
                                span(text))
                        .withClass("check"),
                message(name));
    }

    /** A field that is not in use keeps its value out of sight. */
    DomContent onlyIf(boolean inUse, String name, Supplier<DomContent> field) {
        return inUse || isWrong(name) ? field.get() : Html.hidden(Query.EMPTY.with(name, typed.text(name)));
    }
}

package gridscheduling.web.view;

import static j2html.TagCreator.aside;
import static j2html.TagCreator.br;
import static j2html.TagCreator.button;
import static j2html.TagCreator.code;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.fieldset;
import static j2html.TagCreator.form;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.legend;
import static j2html.TagCreator.li;
import static j2html.TagCreator.nav;
import static j2html.TagCreator.optgroup;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.ul;

import gridscheduling.adversary.Construction;
import gridscheduling.model.BadInput;
import gridscheduling.model.Bins;
import gridscheduling.model.Instance;
import gridscheduling.model.Restricted;
import gridscheduling.model.Words;
import gridscheduling.notation.Spelling;
import gridscheduling.online.Algorithms;
import gridscheduling.online.Reasonable;
import gridscheduling.online.rule.Rule;
import gridscheduling.scenario.FormInput;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Parameter;
import gridscheduling.scenario.Preset;
import gridscheduling.scenario.Queries;
import gridscheduling.scenario.Query;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import gridscheduling.web.view.Frame.Fields;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The form that sets up a scenario. What it sends is read by {@link FormInput}.
 *
 * @param typed the fields' text
 * @param shown the screen that the form stands beside
 */
public record SetupForm(Frame frame, Query typed, Screen shown, Optional<BadInput> error) {
    // A browser crawls with megabytes in a text field. Longer text stays packed in the link.
    private static final int LONGEST_TEXT = 200_000;
    private static final int LONGEST_DEALT = 60;
    private static final DomContent NOTATION = dl(
                    example("20, 10, 37", "three bins"),
                    example("6x20", "six of size 20"),
                    example("2S, L+S, M", "sizes that follow S"),
                    example("(l/2) x M", "counts that follow s and ℓ"),
                    example("3x(2S, L)", "a repeated group"),
                    example("random(100, S, M, 7)", "100 sizes, seed 7"))
            .withClass("notation");

    /** The form for a screen that opened. */
    public static SetupForm of(Frame frame, Screen screen, Query plain) {
        Query typed =
                plain.with(screen.setup().map(setup -> setup.scenario().query()).orElse(Query.EMPTY));
        Optional<String> dealt = screen.bins()
                .filter(bins -> typed.has("construction"))
                .filter(bins -> IntStream.range(1, bins.given())
                        .filter(i -> bins.size(i) != bins.size(i - 1))
                        .skip(LONGEST_DEALT)
                        .findAny()
                        .isEmpty())
                .map(bins -> Spelling.of(bins).replace(",", ", "));
        Query filled = dealt.map(text -> typed.with("bins", text).with("shown-bins", text))
                .orElse(typed);
        for (String name : List.of("items", "bins", "packing")) {
            if (filled.text(name).length() > LONGEST_TEXT) {
                filled = filled.without(name).with(screen.link().query().only(Parameter.Role.PACKED));
            }
        }
        Query sizes = Query.EMPTY.with("sizes", typed.has("items") ? "any" : "two");
        Query other = screen.setup().map(SetupForm::otherSizes).orElse(Query.EMPTY);
        Query last = screen.link().query();
        return new SetupForm(
                frame,
                other.with(filled)
                        .with(sizes)
                        .with("shown", last.toString())
                        .with("shown-construction", typed.text("construction")),
                screen,
                Optional.empty());
    }

    /** What the way of giving items that is not in use starts from. */
    private static Query otherSizes(Setup setup) {
        return setup.scenario().query().has("items")
                ? setup.instance().restricted().map(Queries::of).orElse(Scenario.OPENING)
                : Query.EMPTY.with(
                        "items",
                        IntStream.of(0, 1)
                                .mapToObj(kind -> setup.instance().items().count(kind) + "x"
                                        + setup.instance().items().size(kind))
                                .collect(Collectors.joining(", ")));
    }

    public SetupForm with(BadInput bad) {
        return new SetupForm(frame, typed, shown, Optional.of(bad));
    }

    public DomContent render() {
        Field field = new Field(typed, error);
        DomContent groups = Html.mix(
                items(field),
                bins(field),
                algorithm(field),
                Html.when(
                        frame.fields().contains(Fields.PACKING),
                        () -> field.area(
                                "packing",
                                "Your packing",
                                "10, 10 | 19 | - | 19, 10",
                                "Each bin’s items, with | or a new line between bins and - for none.")),
                Html.when(frame.fields().contains(Fields.SEEDS), () -> field.line("seeds", "Seeds to try", "100")),
                more(field));
        Query carried = typed.only(Parameter.Role.PACKED);
        for (String name : List.of("scale", "tool", "mode", "opponent", "shown", "shown-bins", "shown-construction")) {
            carried = carried.with(name, typed.text(name));
        }
        // Compare picks its mode anew, to suit the bins that are applied.
        carried = frame.section() == Section.COMPARE ? carried.without("mode") : carried;
        return aside(
                        form(
                                        Html.hidden(carried.with("form", 1)),
                                        groups,
                                        field.unplaced(),
                                        button("Apply").withClass("primary").withId("apply"))
                                .withAction(frame.section().path())
                                .withMethod("post")
                                .withId("scenario")
                                .attr("autocomplete", "off")
                                .attr("novalidate"),
                        Html.note(
                                Html.anchor(
                                        "Open files", shown.link().scenario().to(Section.OPEN.path())),
                                " of items or bins, or a saved scenario."),
                        Html.when(frame.fields().contains(Fields.PRESETS), this::presets))
                .withId("setup")
                .attr("aria-label", "Setup");
    }

    private DomContent group(Fields which, Field field, String legend, List<String> names, Object... parts) {
        boolean wanted = frame.fields().contains(which) || names.stream().anyMatch(field::isWrong);
        return fieldset(legend(legend), Html.mix(parts)).withCondHidden(!wanted);
    }

    private String elided(String name, String otherwise) {
        return !typed.has(name) && (typed.has("z") || typed.has("ref"))
                ? "Too long to show here. Type to replace it."
                : otherwise;
    }

    private DomContent items(Field field) {
        boolean any = typed.get("sizes").map("any"::equals).orElse(typed.has("items"));
        boolean changed = Stream.of("L", "M").anyMatch(name -> typed.has(name) || field.isWrong(name));
        return group(
                Fields.ITEMS,
                field,
                "Items",
                List.of(),
                div(radio("two", "Two sizes", !any), radio("any", "Any sizes", any))
                        .withClass("switch"),
                div(field.row("s", "s small", "", "l", "ℓ large", "", "S", "size S", ""))
                        .withClass("for-two"),
                div(field.area("items", "Item sizes", elided("items", "4x7, 12, 5"), ""))
                        .withClass("for-any"),
                shown.setup().map(this::facts),
                details(
                                summary("Change L or M").withId("sizes-summary"),
                                field.row("L", "L", "2S−1", "M", "M", any ? "the largest" : "4S−3"))
                        .withId("other-sizes")
                        .withCondOpen(changed));
    }

    private static DomContent radio(String value, String text, boolean checked) {
        return label(
                input().withType("radio")
                        .withName("sizes")
                        .withValue(value)
                        .withId("sizes-" + value)
                        .withCondChecked(checked),
                span(text));
    }

    private DomContent facts(Setup setup) {
        Query query = setup.scenario().query();
        DomContent facts =
                setup.instance().restricted().map(SetupForm::bound).orElseGet(() -> noBound(setup.instance(), query));
        return p(facts).withClass(query.has("items") ? "facts for-any" : "facts for-two");
    }

    private static DomContent bound(Restricted p) {
        String because = p.stock().hasBothSizes()
                ? p.range().condition() + ", so the bound is "
                : "With one size, the bound is ";
        return Html.mix(
                "L = ",
                p.L(),
                ", M = ",
                p.M(),
                br(),
                because,
                Html.value("bound", p.bound(), Words.exact(p.bound()).replace(' ', '\u00A0')));
    }

    private DomContent noBound(Instance instance, Query query) {
        Query paper = Query.EMPTY;
        for (String name :
                query.has("S") && !query.text("S").strip().equals("1") ? List.of("S", "s", "l") : List.<String>of()) {
            paper = paper.with(name, query.text(name));
        }
        return Html.mix(
                Words.count(instance.items().count(), "item"),
                ", M = ",
                instance.M(),
                ". ",
                instance.whyNotRestricted(),
                " So there is no bound, and only the algorithms and bins for any sizes are in use. ",
                Html.anchor(
                        "Back to the paper’s problem",
                        Link.of(paper).to(frame.section().path())));
    }

    private boolean isRestricted() {
        return error.isPresent()
                || shown.setup()
                        .map(setup -> setup.instance().restricted().isPresent())
                        .orElse(true);
    }

    private DomContent bins(Field field) {
        String chosen = typed.text("construction");
        return group(
                Fields.BINS,
                field,
                "Bins",
                List.of("bins", "construction"),
                field.choice(
                        "construction",
                        "Chosen by",
                        Html.mix(
                                field.offer("construction", "", "Me: the sequence below", true),
                                Construction.ALL.stream()
                                        .map(c -> field.offer(
                                                "construction",
                                                c.id(),
                                                c.name(),
                                                isRestricted() || !c.needsRestricted())))),
                Construction.ALL.stream().filter(c -> c.id().equals(chosen)).map(c -> Html.note(c.summary())),
                field.area(
                        "bins",
                        "Sequence",
                        chosen.isEmpty() ? elided("bins", "20, 10, 3x37") : "Type sizes to use your own",
                        ""),
                shown.bins().map(this::reading),
                details(summary("Notation").withId("notation-summary"), NOTATION)
                        .withId("notation"));
    }

    private DomContent reading(Bins bins) {
        String text = "Read as " + Spelling.inWords(bins) + (typed.has("shuffle") ? ", after shuffling." : ".")
                + typed.get("scale")
                        .map(factor -> " All sizes were multiplied by " + factor + ".")
                        .orElse("")
                + (shown instanceof RunScreen run && run.length() < bins.given()
                        ? " The run ends at bin " + Words.number(run.length()) + "."
                        : "");
        return p(text).withClass("note").attr("data-testid", "reading");
    }

    private static DomContent example(String written, String meaning) {
        return div(dt(code(written)), dd(meaning));
    }

    private DomContent rule(Field field) {
        Link fresh = shown.link().without("step", "moves", "dealt", "guesses").with("alg", "rule");
        Stream<DomContent> starts = Rule.STARTING_POINTS.stream()
                .map(start -> li(Html.anchor(
                        start.getKey(),
                        fresh.with("rule", start.getValue()).to(frame.section().path()))));
        return Html.mix(
                field.area(
                        "rule",
                        "Use a large item if",
                        "",
                        "It sees s, l, countS, countL, sBins, lBins and slots, and has + − * /, comparisons, and, or, not, if(…), floor, ceil, min, max and mod."),
                details(summary("Starting points").withId("rules-summary"), ul(each(starts)))
                        .withId("rules"));
    }

    private DomContent algorithm(Field field) {
        String id = typed.text("alg");
        Function<Boolean, DomContent> offers = twoSizes -> Html.mix(Algorithms.all(Algorithms.Settings.DEFAULT).stream()
                .filter(algorithm -> (algorithm instanceof Reasonable) == twoSizes)
                .map(algorithm -> field.offer("alg", algorithm.id(), algorithm.name(), !twoSizes || isRestricted())));
        return group(
                Fields.ALGORITHM,
                field,
                "Algorithm",
                List.of("alg", "rule", "bias", "fraction"),
                field.choice(
                        "alg",
                        "Packed by",
                        Html.mix(
                                optgroup(offers.apply(true)).attr("label", "For the paper’s two sizes"),
                                optgroup(offers.apply(false)).attr("label", "For any sizes"))),
                shown.setup()
                        .map(setup -> Html.note(setup.scenario().algorithm().summary())),
                field.onlyIf(id.equals("rule"), "rule", () -> rule(field)),
                field.onlyIf(
                        id.equals("coin") || frame.fields().contains(Fields.SEEDS),
                        "bias",
                        () -> field.line("bias", "Coin’s chance of a large item", "1/2")),
                field.onlyIf(id.equals("threshold"), "fraction", () -> field.line("fraction", "Full enough at", "3/4")),
                Html.when(id.startsWith("next-fit"), () -> field.check("thrifty", "1", "Make it thrifty (Section 7)")));
    }

    private DomContent more(Field field) {
        boolean inUse =
                Stream.of("seed", "shuffle", "effort", "lane").anyMatch(name -> typed.has(name) || field.isWrong(name));
        return details(
                        summary("Seeds and more").withId("more-summary"),
                        field.row("seed", "Seed", "1", "effort", "OPT effort", "1"),
                        field.onlyIf(
                                !typed.has("construction"),
                                "shuffle",
                                () -> field.line("shuffle", "Shuffle the bins with this seed", "no shuffle")),
                        Html.when(
                                isRestricted(),
                                () -> field.check("lane", "R", "Show R, the dearest reasonable packing")))
                .withId("more")
                .withCondOpen(inUse
                        || typed.text("alg").equals("coin")
                        || typed.text("construction").equals(Construction.RANDOM));
    }

    private DomContent presets() {
        Restricted near =
                shown.setup().flatMap(setup -> setup.instance().restricted()).orElse(new Restricted(10, 12, 6));
        Map<String, List<Preset>> groups = Preset.near(near).stream()
                .collect(Collectors.groupingBy(Preset::group, LinkedHashMap::new, Collectors.toList()));
        List<DomContent> lists = new ArrayList<>();
        groups.forEach((name, presets) -> {
            Stream<DomContent> links = presets.stream()
                    .map(preset -> li(Html.anchor(
                            preset.name(),
                            Link.of(preset.query()).to(frame.section().path()))));
            lists.add(Html.mix(h3(name), ul(each(links))));
        });
        return nav(h2("Presets"), each(lists.stream())).withClass("presets").attr("aria-label", "Presets");
    }
}

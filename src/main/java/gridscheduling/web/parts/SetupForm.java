package gridscheduling.web.parts;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.BINS;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.DEALT;
import static gridscheduling.link.Parameters.DEFLATED;
import static gridscheduling.link.Parameters.EFFORT;
import static gridscheduling.link.Parameters.FORM;
import static gridscheduling.link.Parameters.GUESSES;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LANE;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.LARGE_COUNT;
import static gridscheduling.link.Parameters.LARGE_SIZE;
import static gridscheduling.link.Parameters.MODE;
import static gridscheduling.link.Parameters.MOVES;
import static gridscheduling.link.Parameters.OPPONENT;
import static gridscheduling.link.Parameters.REF;
import static gridscheduling.link.Parameters.SCALE;
import static gridscheduling.link.Parameters.SHOWN;
import static gridscheduling.link.Parameters.SHOWN_BINS;
import static gridscheduling.link.Parameters.SHOWN_CONSTRUCTION;
import static gridscheduling.link.Parameters.SHUFFLE;
import static gridscheduling.link.Parameters.SIZES;
import static gridscheduling.link.Parameters.SMALL_COUNT;
import static gridscheduling.link.Parameters.SMALL_SIZE;
import static gridscheduling.link.Parameters.STEP;
import static gridscheduling.link.Parameters.THRIFTY;
import static gridscheduling.link.Parameters.TOOL;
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
import gridscheduling.adversary.Constructions;
import gridscheduling.link.Link;
import gridscheduling.link.Links;
import gridscheduling.link.Preset;
import gridscheduling.link.Queries;
import gridscheduling.link.ScenarioReader;
import gridscheduling.model.BadInput;
import gridscheduling.model.Bins;
import gridscheduling.model.Instance;
import gridscheduling.model.Restricted;
import gridscheduling.model.Scope;
import gridscheduling.model.Words;
import gridscheduling.notation.Spelling;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Coin;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import gridscheduling.scenario.Setup;
import gridscheduling.web.parts.Frame.Fields;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The form that sets up a scenario.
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
        Query typed = plain.with(
                screen.setup().map(setup -> setup.scenario().written()).orElse(Query.EMPTY));
        Optional<String> dealt = screen.bins()
                .filter(bins -> typed.has(CONSTRUCTION))
                .filter(bins -> IntStream.range(1, bins.given())
                        .filter(i -> bins.size(i) != bins.size(i - 1))
                        .skip(LONGEST_DEALT)
                        .findAny()
                        .isEmpty())
                .map(bins -> Spelling.of(bins).replace(",", ", "));
        Query filled =
                dealt.map(text -> typed.with(BINS, text).with(SHOWN_BINS, text)).orElse(typed);
        for (Parameter<?> name : filled.only(Parameter::isLong).texts().keySet()) {
            if (filled.text(name).length() > LONGEST_TEXT) {
                filled = filled.without(name)
                        .with(screen.link().address().query().only(Parameter.Role.PACKED));
            }
        }
        Query sizes = Query.of(SIZES, typed.has(ITEMS) ? "any" : "two");
        Query other = screen.setup().map(SetupForm::otherSizes).orElse(Query.EMPTY);

        return new SetupForm(
                frame,
                other.with(filled)
                        .with(sizes)
                        .with(SHOWN, screen.link())
                        .with(SHOWN_CONSTRUCTION, typed.text(CONSTRUCTION)),
                screen,
                Optional.empty());
    }

    /** What the way of giving items that is not in use starts from. */
    private static Query otherSizes(Setup setup) {
        return setup.scenario().written().has(ITEMS)
                ? setup.instance().restricted().map(Queries::of).orElse(Queries.of(ScenarioReader.OPENING))
                : Query.of(
                        ITEMS,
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
                frame.asked().stream()
                        .filter(parameter -> parameter.role() != Parameter.Role.SCENARIO)
                        .map(field::of),
                more(field));
        Query carried = typed.only(
                List.of(DEFLATED, REF, SCALE, TOOL, MODE, OPPONENT, SHOWN, SHOWN_BINS, SHOWN_CONSTRUCTION)::contains);
        // Compare picks its mode anew, to suit the bins that are applied.
        carried = frame.section() == Section.COMPARE ? carried.without(MODE) : carried;
        return aside(
                        form(
                                        Html.hidden(links().vocabulary().fields(carried.with(FORM, 1))),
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

    private Links links() {
        return shown.link().links();
    }

    private DomContent group(Fields which, Field field, String legend, List<Parameter<?>> names, Object... parts) {
        boolean wanted = frame.fields().contains(which) || names.stream().anyMatch(field::isWrong);
        return fieldset(legend(legend), Html.mix(parts)).withCondHidden(!wanted);
    }

    private String elided(Parameter<?> name, String otherwise) {
        return !typed.has(name) && typed.has(DEFLATED, REF) ? "Too long to show here. Type to replace it." : otherwise;
    }

    private DomContent items(Field field) {
        boolean any = typed.get(SIZES).map("any"::equals).orElse(typed.has(ITEMS));
        boolean changed = Stream.of(LARGE_SIZE, LARGEST_BIN).anyMatch(name -> typed.has(name) || field.isWrong(name));
        return group(
                Fields.ITEMS,
                field,
                "Items",
                List.of(),
                div(radio("two", "Two sizes", !any), radio("any", "Any sizes", any))
                        .withClass("switch"),
                div(field.row(SMALL_COUNT, LARGE_COUNT, SMALL_SIZE)).withClass("for-two"),
                div(field.area(ITEMS, elided(ITEMS, "4x7, 12, 5"), "")).withClass("for-any"),
                shown.setup().map(this::facts),
                details(
                                summary("Change L or M").withId("sizes-summary"),
                                field.row(
                                        LARGE_SIZE.usually("2S−1"), LARGEST_BIN.usually(any ? "the largest" : "4S−3")))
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
        Query query = setup.scenario().written();
        DomContent facts =
                setup.instance().restricted().map(SetupForm::bound).orElseGet(() -> noBound(setup.instance(), query));
        return p(facts).withClass(query.has(ITEMS) ? "facts for-any" : "facts for-two");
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
        Query paper = query.text(SMALL_SIZE).strip().equals("1")
                ? Query.EMPTY
                : query.only(List.of(SMALL_SIZE, SMALL_COUNT, LARGE_COUNT)::contains);
        return Html.mix(
                Words.count(instance.items().count(), "item"),
                ", M = ",
                instance.M(),
                ". ",
                instance.whyNotRestricted(),
                " So there is no bound, and only the algorithms and bins for any sizes are in use. ",
                Html.anchor(
                        "Back to the paper’s problem",
                        links().of(paper).to(frame.section().path())));
    }

    private boolean isWithin(Scope scope) {
        return error.isPresent()
                || shown.setup().map(setup -> scope.includes(setup.instance())).orElse(true);
    }

    private DomContent bins(Field field) {
        String chosen = typed.text(CONSTRUCTION);
        List<Construction> all = links().catalogue().constructions();
        return group(
                Fields.BINS,
                field,
                "Bins",
                List.of(BINS, CONSTRUCTION),
                field.choice(
                        CONSTRUCTION,
                        field.offer(CONSTRUCTION, "", "Me: the sequence below", true),
                        all.stream().map(c -> field.offer(CONSTRUCTION, c.id(), c.name(), isWithin(c.scope())))),
                all.stream().filter(c -> c.id().equals(chosen)).map(c -> Html.note(c.summary())),
                settings(
                        field,
                        all.stream().map(Construction::settings),
                        all.stream().filter(c -> c.id().equals(chosen)).map(Construction::settings)),
                field.area(BINS, chosen.isEmpty() ? elided(BINS, "20, 10, 3x37") : "Type sizes to use your own", ""),
                shown.bins().map(this::reading),
                details(summary("Notation").withId("notation-summary"), NOTATION)
                        .withId("notation"));
    }

    private DomContent reading(Bins bins) {
        String text = "Read as " + Spelling.inWords(bins) + (typed.has(SHUFFLE) ? ", after shuffling." : ".")
                + typed.get(SCALE)
                        .map(factor -> " All sizes were multiplied by " + factor + ".")
                        .orElse("")
                + (shown.end().orElse(bins.given()) < bins.given()
                        ? " The run ends at bin " + Words.number(shown.end().orElseThrow()) + "."
                        : "");
        return p(text).withClass("note").attr("data-testid", "reading");
    }

    private static DomContent example(String written, String meaning) {
        return div(dt(code(written)), dd(meaning));
    }

    /** Fields for the settings in use, and the values of the others out of sight. The seed, which several share, has its own place. */
    private Stream<DomContent> settings(
            Field field, Stream<List<Parameter<?>>> all, Stream<List<Parameter<?>>> chosen) {
        List<Parameter<?>> inUse = Stream.concat(chosen.flatMap(List::stream), frame.asked().stream())
                .toList();
        return all.flatMap(List::stream)
                .distinct()
                .filter(setting -> !setting.equals(Coin.SEED))
                .map(setting -> field.onlyIf(
                        inUse.contains(setting), setting, () -> Html.mix(field.of(setting), starts(setting))));
    }

    private DomContent starts(Parameter<?> setting) {
        List<Map.Entry<String, String>> starts =
                setting.shape() instanceof Parameter.Prose prose ? prose.starts() : List.of();
        Link fresh = shown.link().without(STEP, MOVES, DEALT, GUESSES).with(ALG, typed.text(ALG));
        Stream<DomContent> links = starts.stream()
                .map(start -> li(Html.anchor(
                        start.getKey(),
                        fresh.with(setting, start.getValue()).to(frame.section().path()))));
        return Html.when(
                !starts.isEmpty(),
                () -> details(summary("Starting points").withId(setting.name() + "s-summary"), ul(each(links)))
                        .withId(setting.name() + "s"));
    }

    private Stream<Algorithm> chosen() {
        return links().catalogue().algorithms().stream()
                .filter(algorithm -> algorithm.id().equals(typed.text(ALG)));
    }

    private DomContent algorithm(Field field) {
        List<Algorithm> all = links().catalogue().algorithms();
        Stream<DomContent> groups = all.stream()
                .map(Algorithm::scope)
                .distinct()
                .map(scope -> optgroup(each(all.stream()
                                .filter(algorithm -> algorithm.scope() == scope)
                                .map(algorithm -> field.offer(ALG, algorithm.id(), algorithm.name(), isWithin(scope)))))
                        .attr("label", scope.heading()));
        return group(
                Fields.ALGORITHM,
                field,
                "Algorithm",
                Stream.concat(Stream.of(ALG), all.stream().flatMap(algorithm -> algorithm.settings().stream()))
                        .filter(parameter -> !parameter.equals(Coin.SEED))
                        .toList(),
                field.choice(ALG, groups),
                shown.setup()
                        .map(setup -> Html.note(setup.scenario().algorithm().summary())),
                settings(field, all.stream().map(Algorithm::settings), chosen().map(Algorithm::settings)),
                chosen().filter(algorithm -> !algorithm.isThrifty()).map(algorithm -> field.of(THRIFTY)));
    }

    private DomContent more(Field field) {
        boolean inUse =
                Stream.of(Coin.SEED, SHUFFLE, EFFORT, LANE).anyMatch(name -> typed.has(name) || field.isWrong(name));
        return details(
                        summary("Seeds and more").withId("more-summary"),
                        field.row(Coin.SEED, EFFORT),
                        field.onlyIf(!typed.has(CONSTRUCTION), SHUFFLE, () -> field.of(SHUFFLE.usually("no shuffle"))),
                        Html.when(isWithin(Scope.PAPER), () -> field.check(LANE, "R")))
                .withId("more")
                .withCondOpen(inUse
                        || chosen().anyMatch(algorithm -> algorithm.settings().contains(Coin.SEED))
                        || typed.text(CONSTRUCTION).equals(Constructions.RANDOM.id()));
    }

    private DomContent presets() {
        Restricted near =
                shown.setup().flatMap(setup -> setup.instance().restricted()).orElse(ScenarioReader.OPENING);
        Map<String, List<Preset>> groups = Preset.near(near).stream()
                .collect(Collectors.groupingBy(Preset::group, LinkedHashMap::new, Collectors.toList()));
        List<DomContent> lists = new ArrayList<>();
        groups.forEach((name, presets) -> {
            Stream<DomContent> links = presets.stream()
                    .map(preset -> li(Html.anchor(
                            preset.name(),
                            links().of(preset.query()).to(frame.section().path()))));
            lists.add(Html.mix(h3(name), ul(each(links))));
        });
        return nav(h2("Presets"), each(lists.stream())).withClass("presets").attr("aria-label", "Presets");
    }
}

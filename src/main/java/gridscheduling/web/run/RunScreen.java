package gridscheduling.web.run;

import static gridscheduling.link.Parameters.EMBED;
import static gridscheduling.link.Parameters.PRESENT;
import static j2html.TagCreator.a;
import static j2html.TagCreator.b;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.mark;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;

import gridscheduling.adversary.Run;
import gridscheduling.analysis.Resizing;
import gridscheduling.analysis.Timeline;
import gridscheduling.draw.RunPicture;
import gridscheduling.link.Link;
import gridscheduling.model.Bins;
import gridscheduling.model.Words;
import gridscheduling.question.Walkthrough;
import gridscheduling.report.Narration;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.LanesView;
import gridscheduling.web.parts.Pseudocode;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import gridscheduling.web.parts.StaticParts;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stepper at one step. Every part has the same place and size at every step. */
public record RunScreen(Link link, Walkthrough walk, int step) implements Screen {
    public static final Frame FRAME = new Frame(
            Section.RUN,
            h1("Step an online algorithm beside the optimum").withClass("unseen"),
            Set.of(Frame.Fields.ITEMS, Frame.Fields.BINS, Frame.Fields.ALGORITHM),
            List.of());

    /** All that decides what a step looks like. */
    public record Key(Scenario scenario, int step, boolean embedded, boolean presented) {}

    public Key key() {
        return new Key(link.scenario(), step, isEmbedded(), isPresented());
    }

    private Run run() {
        return walk.run();
    }

    private boolean isOver() {
        return step == walk.length();
    }

    @Override
    public OptionalInt end() {
        return OptionalInt.of(walk.length());
    }

    @Override
    public Optional<Setup> setup() {
        return Optional.of(walk.setup());
    }

    @Override
    public Optional<Bins> bins() {
        Bins bins = run().bins();
        return Optional.of(walk.hiddenFrom(step).map(bins::upTo).orElse(bins));
    }

    @Override
    public boolean hidesBins() {
        return walk.hiddenFrom(step).isPresent();
    }

    @Override
    public boolean isPresented() {
        return link.get(PRESENT);
    }

    private boolean isAlone() {
        return isEmbedded() || isPresented();
    }

    @Override
    public Change changeFrom(Link before) {
        if (!before.scenario().equals(link.scenario())) {
            return Change.PAGE;
        }
        return isAlone() || walk.hiddenFrom(RunPage.step(before, walk)).isPresent() == hidesBins()
                ? Change.STAGE
                : Change.STAGE_AND_FORM;
    }

    @Override
    public String title() {
        return new RunPicture(walk, step).title();
    }

    @Override
    public String description() {
        return Narration.outcome(run()) + " Step through it bin by bin.";
    }

    @Override
    public String announcement() {
        return Narration.step(run(), step)
                + eventsNow().map(event -> " " + event.what() + ".").collect(Collectors.joining())
                + (isOver() ? " " + Narration.outcome(run()) : "");
    }

    @Override
    public DomContent controls() {
        return Controls.KEYS;
    }

    @Override
    public DomContent stage() {
        return stage(StaticParts.SENT);
    }

    @Override
    public DomContent stageAgain() {
        return stage(StaticParts.KEPT);
    }

    private DomContent stage(StaticParts staticParts) {
        RunCharts charts = new RunCharts(walk.timeline(), Math.min(step, run().length()), staticParts);
        DomContent board = section(
                        story(),
                        new LanesView(new RunPicture(walk, step).lanes())
                                .editable(Resizing.stops(run().instance()), staticParts),
                        Html.when(!isEmbedded(), () -> side(charts)),
                        Controls.of(link, walk, step, wayOut(), staticParts),
                        span(Html.value("step", step, ""), Html.value("ratio", run().ratio(), ""))
                                .attr("hidden"))
                .withClass("card wide board" + (isOver() ? " over" : "") + (hidesBins() ? "" : " switched"))
                .withId("board");
        return isAlone() ? board : Html.mix(board, charts.stocks());
    }

    private DomContent side(RunCharts charts) {
        Pseudocode code = new Pseudocode(run(), step);
        // A presented run has nothing below it, so the switch is explained here, for the one step in which it is news.
        Optional<DomContent> reasons = run().duel()
                .answer()
                .filter(answer -> isPresented() && answer.step() == step)
                .map(answer -> div(p(answer.why()).attr("data-testid", "switch"), Html.reasons(answer))
                        .withClass("callout")
                        .attr("tabindex", 0));
        DomContent foot = div(charts.waste(), Html.mix(reasons)).withClass("foot");
        return div(h2(run().algorithm().name() + ", for each bin"), code.listing(), code.counters(), foot)
                .withClass("side");
    }

    private DomContent wayOut() {
        if (isPresented()) {
            return a("Leave")
                    .withHref(link.without(PRESENT).to("./"))
                    .withId("leave")
                    .withClass("button")
                    .withTitle("Stop presenting (Esc)");
        }
        return Html.when(
                isEmbedded(),
                () -> a("Open in full")
                        .withHref(link.without(EMBED).to("./"))
                        .withTarget("_blank")
                        .withRel("noopener")
                        .withId("in-full"));
    }

    @Override
    public DomContent after() {
        return Html.mix(
                later(
                        "result",
                        "The result",
                        "Both costs, the ratio beside the bound, and where the algorithm lost. ",
                        "the end",
                        walk.length(),
                        new Ending(link, walk.timeline(), walk.unwrapped()).render()),
                run().duel()
                        .answer()
                        .map(answer -> later(
                                "switch",
                                "The adversary’s switch, after bin " + Words.number(answer.step()),
                                "It watches the opening, and only then decides which bins follow. ",
                                "the switch",
                                answer.step(),
                                Html.mix(
                                        p(Narration.answer(answer)).attr("data-testid", "switch"),
                                        Html.reasons(answer)))),
                run().instance().restricted().map(p -> RunCharts.bound(run(), p, link)));
    }

    /** A card whose text takes up its room from the start, and which the style sheet shows once the board has got there. */
    private DomContent later(String id, String heading, String promise, String where, int from, DomContent text) {
        DomContent wait = div(
                        Html.note(promise),
                        Html.operations(
                                Section.RUN,
                                link,
                                "",
                                button("Go to " + where).withName("op").withValue(Integer.toString(from))))
                .withClass("promise");
        return section(h2(heading), div(wait, div(text).withClass("revealed")).withClass("later"))
                .withClass("card")
                .withId(id);
    }

    private Stream<Timeline.Event> eventsNow() {
        return walk.timeline().landmarks().stream().filter(event -> event.step() == step && step > 0);
    }

    private DomContent story() {
        DomContent told;
        if (step == 0) {
            DomContent guide = Html.mix(
                    " New to this? Read the ",
                    Html.anchor("five-minute guide", link.bare().to(Section.GUIDE.path())),
                    ".");
            told = Html.mix(Narration.opening(run()), " ", b("Press Next."), isAlone() ? "" : guide);
        } else {
            told = Html.mix(
                    b(Narration.arrival(run().bins(), step)),
                    " ",
                    Html.lighting("alg", Narration.algorithm(run(), step)),
                    " ",
                    Html.lighting("opt", Narration.opt(run(), step)),
                    isOver() ? ending() : news());
        }
        return p(told).withClass("story").attr("data-testid", "story").attr("tabindex", 0);
    }

    private DomContent news() {
        return Html.mix(eventsNow()
                .map(event -> Html.mix(
                        " ",
                        mark(event.what() + "."),
                        Html.when(event.name().equals(Timeline.SWITCH), () -> below("Its reasons", "#switch")))));
    }

    private DomContent ending() {
        String bound = run().bound()
                .map(value -> " The bound is " + Words.exact(value) + ".")
                .orElse("");
        return Html.mix(" ", mark(Narration.outcome(run()) + bound), below("What happened", "#result"));
    }

    private DomContent below(String label, String card) {
        return Html.when(!isAlone(), () -> Html.mix(" ", Html.anchor(label, card)));
    }
}

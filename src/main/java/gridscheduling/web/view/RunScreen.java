package gridscheduling.web.view;

import static j2html.TagCreator.a;
import static j2html.TagCreator.b;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.mark;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import gridscheduling.adversary.Adversary;
import gridscheduling.adversary.Run;
import gridscheduling.analysis.Score;
import gridscheduling.analysis.Timeline;
import gridscheduling.model.Bins;
import gridscheduling.model.Packing;
import gridscheduling.model.Words;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Setup;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The stepper at one step.
 *
 * @param R the dearest reasonable packing, if its lane is wanted
 * @param unwrapped what a thrifty algorithm does without its wrapper
 */
public record RunScreen(
        Link link, Setup scenario, Timeline timeline, Optional<Packing> R, Optional<Packing> unwrapped, int step)
        implements Screen {
    public static final Frame FRAME = new Frame(
            Section.RUN,
            h1("Step an online algorithm beside the optimum").withClass("unseen"),
            Set.of(Frame.Fields.ITEMS, Frame.Fields.BINS, Frame.Fields.ALGORITHM, Frame.Fields.PRESETS));

    /** A run at step 0, with no link yet; see {@link #at}. */
    public static RunScreen of(Setup setup, Run run) {
        return new RunScreen(Link.EMPTY, setup, Timeline.of(run), setup.R(run.bins()), setup.unwrapped(run.bins()), 0);
    }

    public Run run() {
        return timeline.run();
    }

    public int length() {
        return Math.max(
                run().length(),
                Math.max(
                        R.map(Packing::length).orElse(0),
                        unwrapped.map(Packing::length).orElse(0)));
    }

    public RunScreen at(Link scenarioLink, int other) {
        return new RunScreen(scenarioLink.with("step", other), scenario, timeline, R, unwrapped, other);
    }

    @Override
    public Optional<Setup> setup() {
        return Optional.of(scenario);
    }

    @Override
    public Optional<Bins> bins() {
        return Optional.of(run().bins());
    }

    private String subject() {
        return run().algorithm().name()
                + scenario.scenario()
                        .construction()
                        .map(c -> " against " + c.name())
                        .orElseGet(() -> " on " + Words.count(run().bins().given(), "bin"))
                + ", " + Narration.items(run().instance());
    }

    @Override
    public String title() {
        return subject() + (step == 0 ? "" : ", bin " + Words.number(step) + " of " + Words.number(length()));
    }

    @Override
    public String description() {
        return Narration.outcome(run()) + " Step through it bin by bin.";
    }

    @Override
    public String announcement() {
        return Narration.step(run(), step)
                + eventsNow().map(event -> " " + event + ".").collect(Collectors.joining())
                + (step == length() ? " " + Narration.outcome(run()) : "");
    }

    @Override
    public DomContent controls() {
        return Controls.of(link, step, length());
    }

    private Lanes lanes() {
        List<Lanes.Lane> lanes = new ArrayList<>(List.of(
                new Lanes.Lane("alg", run().algorithm().name(), run().alg(), timeline.wasteful()),
                new Lanes.Lane("opt", run().optName(), run().opt())));
        unwrapped.ifPresent(packing -> lanes.add(1, new Lanes.Lane("unwrapped", "Without the wrapper", packing)));
        R.ifPresent(packing -> lanes.add(new Lanes.Lane("r", "R, the dearest reasonable", packing)));
        // What follows the adversary's switch is not decided before it.
        int known = run().duel()
                .answer()
                .map(Adversary.Answer::step)
                .filter(at -> step < at)
                .orElse(length());
        return new Lanes(run().instance(), lanes, step, step, known, length(), false);
    }

    public String svg() {
        return Svg.standalone(lanes().complete(subject()), title());
    }

    public String tikz() {
        return Tikz.document(lanes().complete(subject()));
    }

    @Override
    public DomContent stage() {
        Lanes lanes = lanes();
        RunCharts charts = new RunCharts(timeline, Math.min(step, run().length()));
        DomContent board = Html.board(story(), lanes.render(), Html.when(lanes.isWindow(), charts::overview), status());
        if (isEmbedded()) {
            return board;
        }
        Pseudocode code = new Pseudocode(run(), step);
        Optional<Adversary.Answer> switched = run().duel().answer().filter(answer -> step >= answer.step());
        // The switch is news for one step; after that it makes way for the code.
        return Html.mix(
                board,
                Html.when(step == length(), new Ending(link, scenario.scenario(), timeline, unwrapped)::render),
                switched.filter(answer -> step == answer.step()).map(RunScreen::answer),
                Html.card("", run().algorithm().name() + ", for each bin", code.listing(), code.counters()),
                charts.cost(),
                switched.filter(answer -> step > answer.step()).map(RunScreen::answer),
                charts.stocks());
    }

    @Override
    public DomContent after() {
        return Html.mix(run().instance().restricted().map(p -> RunCharts.bound(run(), p, link)));
    }

    private Stream<String> eventsNow() {
        return timeline.landmarks().stream()
                .filter(event -> event.step() == step && step > 0)
                .map(Timeline.Event::what);
    }

    private DomContent story() {
        DomContent told;
        if (step == 0) {
            DomContent guide = Html.mix(
                    " New to this? Read the ",
                    Html.anchor("five-minute guide", link.scenario().to(Section.GUIDE.path())),
                    ".");
            told = Html.mix(Narration.opening(run()), " ", b("Press Next."), isEmbedded() ? "" : guide);
        } else {
            Stream<DomContent> events = eventsNow().map(event -> Html.mix(" ", mark(event + ".")));
            told = Html.mix(
                    b(Narration.arrival(run().bins(), step)),
                    " ",
                    Narration.algorithm(run(), step),
                    " ",
                    Narration.opt(run(), step),
                    events);
        }
        return p(told).withClass("story").attr("data-testid", "story");
    }

    private DomContent status() {
        return p(
                        span(
                                text("Bin "),
                                Html.value("step", step, Words.number(step)),
                                text(" of " + Words.number(length()))),
                        span(
                                text("Ratio of the whole run: "),
                                Html.value("ratio", run().ratio(), Narration.ratio(Score.of(run()))),
                                text(run().isExact() ? "" : " (OPT is not proven)")),
                        Html.mix(run().bound().map(bound -> span("Bound: " + Words.exact(bound)))),
                        Html.when(
                                isEmbedded(),
                                () -> a("Open in full")
                                        .withHref(link.without("embed").to("./"))
                                        .withTarget("_blank")
                                        .withRel("noopener")))
                .withClass("status");
    }

    private static DomContent answer(Adversary.Answer answer) {
        return Html.card(
                "wide callout",
                "The adversary’s switch, after bin " + Words.number(answer.step()),
                p(Narration.answer(answer)).attr("data-testid", "switch"));
    }
}

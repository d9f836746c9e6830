package gridscheduling.web.view;

import static j2html.TagCreator.a;
import static j2html.TagCreator.b;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.li;
import static j2html.TagCreator.mark;
import static j2html.TagCreator.ol;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import gridscheduling.adversary.Adversary;
import gridscheduling.adversary.Construction;
import gridscheduling.adversary.Run;
import gridscheduling.analysis.Score;
import gridscheduling.analysis.Timeline;
import gridscheduling.model.Bins;
import gridscheduling.model.Packing;
import gridscheduling.model.Restricted;
import gridscheduling.model.Words;
import gridscheduling.online.Algorithms;
import gridscheduling.online.Journal;
import gridscheduling.online.Thrifty;
import gridscheduling.scenario.Limit;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Setup;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The stepper at one step.
 *
 * @param R the dearest reasonable packing, if its lane is wanted
 */
public record RunScreen(Link link, Setup scenario, Timeline timeline, Optional<Packing> R, int step) implements Screen {
    public static final Frame FRAME = new Frame(
            Section.RUN,
            h1("Step an online algorithm beside the optimum").withClass("unseen"),
            Set.of(Frame.Fields.ITEMS, Frame.Fields.BINS, Frame.Fields.ALGORITHM, Frame.Fields.PRESETS));

    public Run run() {
        return timeline.run();
    }

    public int length() {
        return Math.max(run().length(), R.map(Packing::length).orElse(0));
    }

    public RunScreen at(Link scenarioLink, int other) {
        return new RunScreen(scenarioLink.with("step", other), scenario, timeline, R, other);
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

    private boolean isEmbedded() {
        return link.query().flag("embed");
    }

    @Override
    public DomContent stage() {
        Lanes lanes = lanes();
        RunCharts charts = new RunCharts(timeline, Math.min(step, run().length()));
        return Html.mix(
                section(story(), lanes.render(), Html.when(lanes.isWindow(), charts::overview), status())
                        .withClass("card wide"),
                Html.when(
                        !isEmbedded(),
                        () -> Html.mix(
                                Html.when(step == length(), this::verdict),
                                run().duel()
                                        .answer()
                                        .filter(answer -> step == answer.step())
                                        .map(RunScreen::answer),
                                pseudocode(),
                                charts.cost(),
                                run().duel()
                                        .answer()
                                        .filter(answer -> step > answer.step())
                                        .map(RunScreen::answer),
                                charts.stocks())));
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
        DomContent told = step == 0
                ? Html.mix(
                        Narration.opening(run()),
                        " ",
                        b("Press Next."),
                        Html.when(
                                !isEmbedded(),
                                () -> Html.mix(
                                        " New to this? Read the ",
                                        Html.anchor(
                                                "five-minute guide",
                                                link.scenario().to(Section.GUIDE.path())),
                                        ".")))
                : Html.mix(
                        b(Narration.arrival(run().bins(), step)),
                        " ",
                        Narration.algorithm(run(), step),
                        " ",
                        Narration.opt(run(), step),
                        eventsNow().map(event -> Html.mix(" ", mark(event + "."))));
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

    private DomContent verdict() {
        Link same = link.scenario();
        Optional<Restricted> restricted = run().instance().restricted();
        int effort = scenario.scenario().effort();
        return Html.card(
                "wide verdict",
                "The result",
                p(b(Narration.outcome(run())), text(" " + Narration.besideBound(run())))
                        .attr("data-testid", "verdict"),
                p(Narration.loss(timeline)),
                Html.actions(
                        Html.when(
                                timeline.algOnly().bins() > 0,
                                () -> Html.action(
                                        "See where it lost",
                                        same.with("step", timeline.algOnly().first())
                                                .to("./"))),
                        Html.when(
                                !timeline.wasteful().isEmpty(),
                                () -> Html.action(
                                        "Make it thrifty",
                                        same.with("thrifty", 1)
                                                .with("step", "end")
                                                .to("./"))),
                        Html.when(
                                !run().isExact()
                                        && 2L * effort
                                                <= scenario.scenario().limits().get(Limit.EFFORT),
                                () -> Html.action(
                                        "Search twice as long for OPT",
                                        link.with("effort", 2 * effort).to("./"))),
                        restricted
                                .filter(p ->
                                        p.s() + p.l() <= 10_000 && same.query().has("S"))
                                .filter(p -> scenario.scenario()
                                        .construction()
                                        .filter(c -> !c.needsSearch() && !c.id().equals(Construction.UNBOUNDED_M))
                                        .isPresent())
                                .map(p -> Html.action(
                                        "Ten times the items",
                                        same.with("s", 10 * p.s())
                                                .with("l", 10 * p.l())
                                                .with("step", "end")
                                                .to("./"))),
                        Html.when(
                                scenario.scenario()
                                                .construction()
                                                .filter(c -> c.id().equals(Construction.UNBOUNDED_M))
                                                .isPresent()
                                        && run().instance().M() < 1e11,
                                () -> Html.action(
                                        "Ten times M",
                                        same.with("M", 10 * run().instance().M())
                                                .with(
                                                        "alg",
                                                        restricted.isPresent()
                                                                ? Algorithms.FIRST_FIT_DECREASING.id()
                                                                : run().algorithm()
                                                                        .id())
                                                .without("lane")
                                                .with("step", "end")
                                                .to("./"))),
                        Html.action("Compare all algorithms", same.to(Section.COMPARE.path())),
                        restricted.map(p -> Html.action("Try it yourself", same.to(Section.PLAY.path())))),
                Html.when(
                        run().algorithm() instanceof Thrifty,
                        () -> Html.note(
                                Html.anchor(
                                        "See the bins that it uses without the wrapper",
                                        same.without("thrifty")
                                                .with("tool", "packing")
                                                .to(Section.LAB.path())),
                                ": they include all of these.")));
    }

    private DomContent pseudocode() {
        Journal journal = run().duel().journal();
        int lit = step == 0 || step > run().alg().length()
                ? -1
                : journal.explain(run().alg(), step).line();
        Map<String, Integer> before = journal.counters(run().alg(), Math.max(0, step - 1));
        Map<String, Integer> now = journal.counters(run().alg(), step);
        return Html.card(
                "",
                run().algorithm().name() + ", for each bin",
                listing(run(), lit),
                Html.when(
                        !now.isEmpty(),
                        () -> dl(each(now.entrySet().stream().map(counter -> {
                                    int rise = counter.getValue() - before.getOrDefault(counter.getKey(), 0);
                                    return div(
                                                    dt(counter.getKey()),
                                                    dd(
                                                            Html.value(
                                                                    "counter-" + counter.getKey(),
                                                                    counter.getValue(),
                                                                    Words.number(counter.getValue())),
                                                            Html.when(rise > 0, () -> small(" +" + rise))))
                                            .withCondClass(rise > 0, "changed");
                                })))
                                .withClass("counters")));
    }

    static DomContent listing(Run run, int lit) {
        List<String> lines = run.algorithm().code(run.instance());
        return ol(each(IntStream.range(0, lines.size())
                        .mapToObj(i -> li(lines.get(i)).condAttr(i == lit, "aria-current", "step"))))
                .withClass("code");
    }
}

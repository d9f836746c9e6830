package gridscheduling.web.run;

import static gridscheduling.link.Parameters.EMBED;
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
import gridscheduling.draw.Lanes;
import gridscheduling.draw.RunPicture;
import gridscheduling.link.Link;
import gridscheduling.model.Bins;
import gridscheduling.model.Words;
import gridscheduling.question.Walkthrough;
import gridscheduling.report.Narration;
import gridscheduling.scenario.Setup;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.LanesView;
import gridscheduling.web.parts.Pseudocode;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stepper at one step. */
public record RunScreen(Link link, Walkthrough walk, int step) implements Screen {
    public static final Frame FRAME = new Frame(
            Section.RUN,
            h1("Step an online algorithm beside the optimum").withClass("unseen"),
            Set.of(Frame.Fields.ITEMS, Frame.Fields.BINS, Frame.Fields.ALGORITHM, Frame.Fields.PRESETS),
            List.of());

    private Run run() {
        return walk.run();
    }

    private int length() {
        return walk.length();
    }

    @Override
    public OptionalInt end() {
        return OptionalInt.of(length());
    }

    @Override
    public Optional<Setup> setup() {
        return Optional.of(walk.setup());
    }

    @Override
    public Optional<Bins> bins() {
        return Optional.of(run().bins());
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
                + eventsNow().map(event -> " " + event + ".").collect(Collectors.joining())
                + (step == length() ? " " + Narration.outcome(run()) : "");
    }

    @Override
    public DomContent controls() {
        return Controls.of(link, step, length());
    }

    @Override
    public DomContent stage() {
        Lanes lanes = new RunPicture(walk, step).lanes();
        RunCharts charts = new RunCharts(walk.timeline(), Math.min(step, run().length()));
        DomContent board = Html.board(
                story(), new LanesView(lanes).render(), Html.when(lanes.isWindow(), charts::overview), status());
        if (isEmbedded()) {
            return board;
        }
        Pseudocode code = new Pseudocode(run(), step);
        Optional<Adversary.Answer> switched = run().duel().answer().filter(answer -> step >= answer.step());
        // The switch is news for one step; after that it makes way for the code.
        return Html.mix(
                board,
                Html.when(
                        step == length(),
                        new Ending(link, walk.setup().scenario(), walk.timeline(), walk.unwrapped())::render),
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
        return walk.timeline().landmarks().stream()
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
                                        .withHref(link.without(EMBED).to("./"))
                                        .withTarget("_blank")
                                        .withRel("noopener")))
                .withClass("status");
    }

    private static DomContent answer(Adversary.Answer answer) {
        return Html.card(
                "wide callout",
                "The adversary’s switch, after bin " + Words.number(answer.step()),
                p(Narration.answer(answer)).attr("data-testid", "switch"),
                Html.reasons(answer));
    }
}

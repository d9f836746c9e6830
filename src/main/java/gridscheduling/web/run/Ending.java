package gridscheduling.web.run;

import static gridscheduling.link.Parameters.EFFORT;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.LARGE_COUNT;
import static gridscheduling.link.Parameters.OPPONENT;
import static gridscheduling.link.Parameters.SMALL_COUNT;
import static gridscheduling.link.Parameters.SMALL_SIZE;
import static gridscheduling.link.Parameters.STEP;
import static gridscheduling.link.Parameters.THRIFTY;
import static gridscheduling.link.Parameters.TOOL;
import static j2html.TagCreator.b;
import static j2html.TagCreator.p;
import static j2html.TagCreator.text;

import gridscheduling.adversary.Construction;
import gridscheduling.adversary.Constructions;
import gridscheduling.adversary.Ladder;
import gridscheduling.adversary.Run;
import gridscheduling.analysis.Timeline;
import gridscheduling.link.Displacement;
import gridscheduling.link.Link;
import gridscheduling.model.Instance;
import gridscheduling.model.Packing;
import gridscheduling.parameter.Limit;
import gridscheduling.report.Narration;
import gridscheduling.scenario.Scenario;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.Section;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The text at the end of a run: what happened, where the algorithm lost, and what to try next. */
record Ending(Link link, Scenario scenario, Timeline timeline, Optional<Packing> unwrapped) {
    private static final int MOST_TO_MULTIPLY = 10_000;

    DomContent render() {
        Run run = timeline.run();
        DomContent result = p(b(Narration.outcome(run)), text(" " + Narration.besideBound(run)))
                .attr("data-testid", "verdict");
        Optional<DomContent> subset = unwrapped.map(
                plain -> Html.para(
                        "Without the wrapper the algorithm pays ",
                        plain.cost(),
                        ". The wrapper never uses a bin that the algorithm alone would not, so it can only cost less or the same."));
        return Html.mix(
                result,
                p(Narration.loss(timeline)),
                Html.actions(next(run).stream()),
                subset,
                Html.when(link.isAgainst(Constructions.LADDER), () -> Html.note(Ladder.STANDING)));
    }

    private List<DomContent> next(Run run) {
        Link end = link.scenario().with(STEP, "end");
        List<DomContent> next = new ArrayList<>();
        if (timeline.algOnly().bins() > 0) {
            next.add(Html.action(
                    "See where they part", end.with(STEP, timeline.parting()).to("./")));
            next.add(Html.action(
                    "See where it lost",
                    end.with(STEP, timeline.algOnly().first()).to("./")));
        }
        if (!timeline.wasteful().isEmpty()) {
            next.add(Html.action("Make it thrifty", end.with(THRIFTY, 1).to("./")));
        }
        if (!run.isExact() && 2L * scenario.effort() <= scenario.limits().get(Limit.EFFORT)) {
            next.add(Html.action(
                    "Search twice as long for OPT",
                    end.with(EFFORT, 2 * scenario.effort()).to("./")));
        }
        scenario.construction()
                .flatMap(construction -> larger(construction, run, end))
                .ifPresent(next::add);
        boolean ladder = link.isAgainst(Constructions.LADDER);
        if (ladder) {
            next.add(Html.action(
                    "Can any algorithm do better?",
                    link.scenario().with(TOOL, "ladder").to(Section.LAB.path())));
        }
        next.add(Html.action("Compare all algorithms", link.scenario().to(Section.COMPARE.path())));
        next.add(
                ladder && run.instance().items().kinds() == 2
                        ? Html.action(
                                "Take on the ladder",
                                link.scenario().with(OPPONENT, "ladder").to(Section.PLAY.path()))
                        : Html.action(
                                run.bound().isPresent() ? "Take on the adversary" : "Predict its loads",
                                link.scenario().to(Section.PLAY.path())));
        return next;
    }

    /** A construction follows the numbers, so it can show what happens as they grow. */
    private static Optional<DomContent> larger(Construction construction, Run run, Link end) {
        if (construction.equals(Constructions.UNBOUNDED_M)) {
            long M = 10 * run.instance().M();
            Link general = Displacement.suitedTo(new Instance(run.instance().items(), M), end)
                    .with(LARGEST_BIN, M);
            return Optional.of(Html.action("Ten times M", general.to("./")))
                    .filter(action -> run.instance().M() < 1e11);
        }
        return run.instance()
                .restricted()
                .filter(p -> construction.dealing() != Construction.Dealing.SEARCHED
                        && p.s() + p.l() <= MOST_TO_MULTIPLY
                        && end.query().has(SMALL_SIZE))
                .map(p -> Html.action(
                        "Ten times the items",
                        end.with(SMALL_COUNT, 10 * p.s())
                                .with(LARGE_COUNT, 10 * p.l())
                                .to("./")));
    }
}

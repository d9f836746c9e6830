package gridscheduling.web.lab;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.BINS;
import static gridscheduling.link.Parameters.STEP;
import static gridscheduling.link.Parameters.TOOL;
import static j2html.TagCreator.h1;

import gridscheduling.adversary.Constructions;
import gridscheduling.analysis.Spread;
import gridscheduling.claims.Claim;
import gridscheduling.claims.Claims;
import gridscheduling.link.Link;
import gridscheduling.model.Scope;
import gridscheduling.model.Words;
import gridscheduling.notation.Spelling;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Algorithms;
import gridscheduling.online.Coin;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import gridscheduling.question.CheckQuestion;
import gridscheduling.question.ClaimsQuestion;
import gridscheduling.question.CoinQuestion;
import gridscheduling.question.GameQuestion;
import gridscheduling.question.Inquiry;
import gridscheduling.question.SizeSweepQuestion;
import gridscheduling.question.SweepQuestion;
import gridscheduling.question.WorstCaseQuestion;
import gridscheduling.scenario.Setup;
import gridscheduling.search.Game;
import gridscheduling.search.WorstCase;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.Page;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import gridscheduling.web.parts.Visit;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The lab: each tool asks its question, and hands the answer to a view. */
public final class LabPage implements Page {
    private static final Set<Frame.Fields> ALL = Set.of(Frame.Fields.ITEMS, Frame.Fields.BINS, Frame.Fields.ALGORITHM);
    private static final List<Tool> TOOLS = List.of(
            new Tool(
                    "worst",
                    "Worst case",
                    Set.of(Frame.Fields.ITEMS, Frame.Fields.ALGORITHM),
                    List.of(),
                    inquiry -> WorstCaseView.screen(
                            inquiry.link(), inquiry.setup(), inquiry.ask(new WorstCaseQuestion()))),
            new Tool(
                    "game",
                    "Perfect play",
                    Set.of(Frame.Fields.ITEMS, Frame.Fields.ALGORITHM),
                    List.of(),
                    LabPage::game),
            new Tool("ladder", "The ladder", Set.of(Frame.Fields.ITEMS), List.of(), LadderTool::show),
            new Tool(
                    "sweep",
                    "Sweep L/S",
                    Set.of(Frame.Fields.ITEMS, Frame.Fields.ALGORITHM),
                    List.of(SweepQuestion.POINTS.usually("automatic")),
                    LabPage::sweep),
            new Tool("coin", "The coin", ALL, List.of(Coin.BIAS, CoinQuestion.SEEDS), LabPage::coin),
            new Tool("packing", "Check a packing", ALL, List.of(CheckQuestion.PACKING), LabPage::packing),
            new Tool(
                    "claims",
                    "The paper, checked",
                    Set.of(),
                    List.of(),
                    inquiry -> ClaimsView.screen(inquiry.link(), inquiry.ask(new ClaimsQuestion()))));

    private record Tool(
            String id,
            String label,
            Set<Frame.Fields> fields,
            List<Parameter<?>> asked,
            Function<Inquiry, Screen> show) {}

    @Override
    public Section section() {
        return Section.LAB;
    }

    private static String id(Link link) {
        return link.query()
                .get(TOOL)
                .map(String::strip)
                .orElse(link.isAgainst(Constructions.LADDER) ? "ladder" : link.looksGeneral() ? "packing" : "worst");
    }

    private static Tool tool(String id) {
        return TOOLS.stream().filter(tool -> tool.id().equals(id)).findFirst().orElse(TOOLS.get(0));
    }

    @Override
    public Frame frame(Link link) {
        String[] tabs = TOOLS.stream()
                .flatMap(tool -> Stream.of(tool.id(), tool.label()))
                .toArray(String[]::new);
        Tool tool = tool(id(link));
        return new Frame(
                Section.LAB,
                Html.mix(h1("The lab"), Html.tabs("Tools", Section.LAB, link.scenario(), TOOL, id(link), tabs)),
                tool.fields(),
                tool.asked());
    }

    @Override
    public Screen show(Visit visit) {
        String id = Words.oneOf(
                TOOL.name(), id(visit.link()), TOOLS.stream().map(Tool::id).toList());
        return tool(id).show()
                .apply(visit.inquiry().about(visit.link().without(STEP).with(TOOL, id)));
    }

    @Override
    public DomContent soFar(Link link, List<Object> found) {
        return Html.when(
                id(link).equals("claims"),
                () -> ClaimsView.cards(
                        Claims.about(Algorithms.TWO_PHASE),
                        found.stream().map(Claim.Finding.class::cast).toList(),
                        link.links()));
    }

    private static Screen game(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Game.Value value = inquiry.ask(new GameQuestion());
        List<WorstCase> rivals = Stream.of(
                        Algorithms.TWO_PHASE, setup.scenario().algorithm())
                .distinct()
                .flatMap(algorithm -> WorstCaseQuestion.ifWithinReach(algorithm, setup, inquiry.worker()).stream())
                .toList();
        return GameView.screen(inquiry.link(), setup, value, rivals);
    }

    /** The lab opens on 2-Phase-Packer, which has no L to vary, so it gives way. */
    private static Screen sweep(Inquiry given) {
        Optional<Algorithm> unsuited = Optional.of(given.setup().scenario().algorithm())
                .filter(algorithm -> algorithm.spec().scope() == Scope.PAPER);
        Link link = unsuited.isPresent()
                ? given.link().with(ALG, Algorithms.PROPORTIONAL.spec().id())
                : given.link();
        Inquiry inquiry = given.about(link.with(
                ALG, given.about(link).setup().scenario().algorithm().spec().id()));
        Screen swept =
                SizeSweepView.screen(inquiry.link(), inquiry.setup(), inquiry.ask(new SizeSweepQuestion()), unsuited);
        // The stand-in stays on this page.
        return unsuited.isEmpty()
                ? swept
                : new Screen.Simple(
                        given.link(), Optional.of(given.setup()), swept.title(), swept.description(), swept.stage());
    }

    private static Screen coin(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Spread spread = inquiry.ask(new CoinQuestion());
        // A construction depends on the algorithm or the seed, so its bins are written out.
        Query dealt = setup.bins().isPresent()
                ? Query.EMPTY
                : inquiry.derived(
                        "fixed", Query.EMPTY, () -> Query.of(BINS, Spelling.of(inquiry.dealt(setup))), Query::length);
        return CoinView.screen(
                inquiry.link(),
                setup,
                spread,
                inquiry.link().scenario().over(dealt).address());
    }

    private static Screen packing(Inquiry inquiry) {
        return InspectionView.screen(
                inquiry.link(),
                inquiry.setup(),
                inquiry.ask(new CheckQuestion()),
                inquiry.link().plain().has(CheckQuestion.PACKING));
    }
}

package gridscheduling.web.lab;

import static gridscheduling.link.Parameters.TOOL;

import gridscheduling.adversary.Constructions;
import gridscheduling.adversary.LadderSizes;
import gridscheduling.adversary.Run;
import gridscheduling.link.Queries;
import gridscheduling.model.Items;
import gridscheduling.parameter.Query;
import gridscheduling.question.Inquiry;
import gridscheduling.question.LadderQuestion;
import gridscheduling.question.MemoryEstimate;
import gridscheduling.scenario.Setup;
import gridscheduling.search.Guarantee;
import gridscheduling.web.parts.Screen;
import java.util.List;
import java.util.Optional;

/** Asks for the ladder's guarantee, or offers items that have one. */
final class LadderTool {
    private LadderTool() {}

    /** @param curve empty unless there are two sizes */
    record Shown(Run best, List<Guarantee.Point> curve) {}

    static Screen show(Inquiry asked) {
        Inquiry inquiry = LadderQuestion.of(asked);
        Setup setup = inquiry.setup();
        Items items = setup.instance().items();
        Optional<String> objection = LadderSizes.objection(items).or(() -> LadderSizes.objectionToM(setup.instance()));
        if (objection.isPresent()) {
            return LadderView.elsewhere(
                    asked.link(),
                    asked.setup(),
                    objection.get(),
                    LadderSizes.spelled(LadderSizes.near(items)),
                    Queries.nearLadder(items, asked.link().links()));
        }
        Guarantee guarantee = inquiry.ask(new LadderQuestion());
        Shown shown = inquiry.derived(
                "best opening",
                Query.EMPTY,
                () -> new Shown(
                        guarantee.run(setup.instance()),
                        items.kinds() == 2 && guarantee.ladder().openingLength() > 0 ? guarantee.curve() : List.of()),
                value -> 50_000 + MemoryEstimate.kept(value.best()));
        return new LadderView(asked.link().against(Constructions.LADDER).with(TOOL, "ladder"), setup, guarantee, shown)
                .screen();
    }
}

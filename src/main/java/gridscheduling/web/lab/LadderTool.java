package gridscheduling.web.lab;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.LANE;
import static gridscheduling.link.Parameters.TOOL;

import gridscheduling.adversary.LadderSizes;
import gridscheduling.adversary.Run;
import gridscheduling.link.Queries;
import gridscheduling.model.Items;
import gridscheduling.parameter.Query;
import gridscheduling.question.Footprint;
import gridscheduling.question.Inquiry;
import gridscheduling.question.LadderQuestion;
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
        Setup given = asked.about(asked.link().without(ALG, LANE)).setup();
        Items items = given.instance().items();
        Optional<String> objection = LadderSizes.objection(items);
        if (objection.isPresent()) {
            return LadderView.elsewhere(
                    asked.link(),
                    given,
                    objection.get(),
                    LadderSizes.spelled(LadderSizes.near(items)),
                    Queries.nearLadder(items, asked.link().links()));
        }
        Inquiry inquiry = LadderQuestion.of(asked);
        Setup setup = inquiry.setup();
        Guarantee guarantee = inquiry.ask(new LadderQuestion());
        Shown shown = inquiry.derived(
                "best opening",
                Query.EMPTY,
                () -> new Shown(
                        guarantee.run(setup.instance()),
                        items.kinds() == 2 && guarantee.ladder().openingLength() > 0 ? guarantee.curve() : List.of()),
                value -> 50_000 + Footprint.kept(value.best()));
        return new LadderView(inquiry.link().with(TOOL, "ladder"), setup, guarantee, shown).screen();
    }
}

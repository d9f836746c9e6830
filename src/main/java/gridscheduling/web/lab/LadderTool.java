package gridscheduling.web.lab;

import gridscheduling.adversary.Constructions;
import gridscheduling.adversary.LadderSizes;
import gridscheduling.adversary.Run;
import gridscheduling.link.Link;
import gridscheduling.model.Formula;
import gridscheduling.model.Instance;
import gridscheduling.model.Load;
import gridscheduling.notation.Notation;
import gridscheduling.parameter.Limit;
import gridscheduling.question.LadderQuestion;
import gridscheduling.question.MemoryEstimate;
import gridscheduling.question.SetupQuestion;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Sizes;
import gridscheduling.search.Guarantee;
import gridscheduling.web.parts.Screen;
import gridscheduling.work.Question;
import gridscheduling.work.Task;
import gridscheduling.work.Worker;
import java.util.List;
import java.util.Optional;

/** Asks for the ladder's guarantee, or offers items that have one. */
final class LadderTool {
    private LadderTool() {}

    /** @param curve empty unless there are two sizes */
    record Shown(Run best, List<Guarantee.Point> curve) {}

    private record BestOpening(Instance instance) implements Question<Shown> {
        @Override
        public Task<Shown> task(Worker worker) {
            Guarantee guarantee = worker.ask(new LadderQuestion(instance));
            boolean hasCurve =
                    instance.items().kinds() == 2 && guarantee.ladder().openingLength() > 0;
            return Task.quick(
                    100L * instance.items().count(),
                    progress -> new Shown(guarantee.run(instance), hasCurve ? guarantee.curve() : List.of()),
                    shown -> 50_000 + MemoryEstimate.kept(shown.best()));
        }
    }

    static Screen show(Link asked, Worker worker) {
        Link link = asked.with(asked.scenario().against(Constructions.LADDER));
        Instance instance = SetupQuestion.instance(link.scenario(), worker);
        Optional<String> objection =
                LadderSizes.objection(instance.items()).or(() -> LadderSizes.objectionToM(instance));
        if (objection.isPresent()) {
            List<Load.Part> near = LadderSizes.near(instance.items());
            Sizes sizes =
                    near.size() == 2 && near.get(0).size() <= link.limits().get(Limit.SMALL_SIZE)
                            ? Sizes.two(
                                    near.get(0).size(),
                                    near.get(0).count(),
                                    Formula.of(near.get(1).size()),
                                    near.get(1).count())
                            : Sizes.any(Notation.of(LadderSizes.spelled(near)));
            return LadderView.elsewhere(
                    asked,
                    worker.ask(new SetupQuestion(asked.scenario())),
                    objection.get(),
                    LadderSizes.spelled(near),
                    Scenario.of(sizes).against(Constructions.LADDER));
        }
        return new LadderView(
                        link,
                        worker.ask(new SetupQuestion(link.scenario())),
                        worker.ask(new LadderQuestion(instance)),
                        worker.ask(new BestOpening(instance)))
                .screen();
    }
}

package gridscheduling.question;

import gridscheduling.offline.Opt;
import gridscheduling.offline.Optimum;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import gridscheduling.work.Question;
import gridscheduling.work.Task;
import gridscheduling.work.Worker;

/** OPT, on the bins that the scenario's algorithm meets. */
public record OptimumQuestion(Scenario scenario) implements Question<Optimum> {
    @Override
    public Task<Optimum> task(Worker worker) {
        Setup setup = worker.ask(new SetupQuestion(scenario));
        return Task.quick(
                MemoryEstimate.toRun(scenario),
                progress -> setup.bins()
                        .map(bins -> Opt.of(setup.instance(), bins, scenario.effort()))
                        .orElseGet(() -> RunQuestion.duel(setup, worker).optimum(scenario.effort())),
                optimum -> MemoryEstimate.kept(setup)
                        + 8L * optimum.packing().bins().given()
                        + MemoryEstimate.kept(optimum.packing()));
    }

    /** The scenario with those bins written out, so that they stay when the algorithm or its seed changes. */
    public Scenario withBinsFixed(Worker worker) {
        return scenario.bins().isPresent()
                ? scenario
                : scenario.against(worker.ask(this).packing().bins());
    }
}

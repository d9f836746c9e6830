package gridscheduling.question;

import gridscheduling.model.Instance;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import gridscheduling.work.Question;
import gridscheduling.work.Task;
import gridscheduling.work.Worker;

/** A scenario's items and bins, laid out. */
public record SetupQuestion(Scenario scenario) implements Question<Setup> {
    @Override
    public Task<Setup> task(Worker worker) {
        return Task.quick(
                MemoryEstimate.toExpand(scenario),
                progress -> Setup.of(scenario, worker.limits()),
                MemoryEstimate::kept);
    }

    /** Its items and M alone. */
    public static Instance instance(Scenario scenario, Worker worker) {
        return worker.ask(new SetupQuestion(Scenario.of(scenario.sizes()))).instance();
    }
}

package gridscheduling.question;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.LANE;

import gridscheduling.adversary.Duel;
import gridscheduling.link.Displacement;
import gridscheduling.link.Link;
import gridscheduling.model.Bins;
import gridscheduling.online.Algorithm;
import gridscheduling.parameter.Limits;
import gridscheduling.parameter.Query;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** A link whose scenario is being asked about, and who does the work. */
public record Inquiry(Link link, Worker worker) {
    public Inquiry about(Link other) {
        return new Inquiry(other, worker);
    }

    public Limits limits() {
        return link.links().limits();
    }

    public <A> A ask(Question<A> question) {
        return worker.answer(new Topic(question.id(), question.subject(this)), () -> question.task(this));
    }

    Scenario scenario() {
        return link.links().read(link.plain());
    }

    public Setup setup() {
        return worker.answer(new Topic("setup", link.scenario().query()), () -> {
            Scenario scenario = scenario();
            return Task.quick(MemoryEstimate.toExpand(scenario), progress -> scenario.expand(), MemoryEstimate::kept);
        });
    }

    /** A value that the scenario and some further parameters decide, and that takes about as much memory to compute as its run. */
    public <T> T derived(String kind, Query further, Supplier<T> compute, ToLongFunction<T> keeps) {
        return worker.answer(
                new Topic(kind, link.scenario().query().with(further)),
                () -> Task.quick(
                        MemoryEstimate.toRun(setup().scenario()) + MemoryEstimate.ofText(4 * further.length()),
                        progress -> compute.get(),
                        keeps));
    }

    /** The scenario's algorithm against its bins or its construction. */
    public Duel duel(Setup setup) {
        Algorithm algorithm = setup.scenario().algorithm();
        return setup.duel(
                algorithm, setup.adversary(() -> WorstCaseQuestion.after(List.of(), algorithm, setup, worker)));
    }

    /** The bins that the scenario's own algorithm meets. */
    public Bins dealt(Setup setup) {
        return setup.bins().orElseGet(() -> duel(setup).packing().bins());
    }

    /** The link, with whatever is not meant for its items replaced. */
    public Link suited() {
        return Displacement.suitedTo(
                about(link.without(ALG, CONSTRUCTION, LANE)).setup().instance(), link);
    }
}

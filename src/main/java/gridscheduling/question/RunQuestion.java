package gridscheduling.question;

import gridscheduling.adversary.Construction;
import gridscheduling.adversary.Duel;
import gridscheduling.adversary.Run;
import gridscheduling.model.Progress;
import gridscheduling.model.Words;
import gridscheduling.notation.Spelling;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import gridscheduling.report.Narration;
import gridscheduling.report.RunJson;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The algorithm beside OPT. */
public record RunQuestion() implements Question<Walkthrough> {

    static final Parameter<String> DETAIL = Parameter.oneOf("detail", "full", "summary")
            .as(Parameter.Role.VIEW)
            .called("", "summary leaves bins and loads out of the JSON.");

    @Override
    public String id() {
        return "run";
    }

    @Override
    public String description() {
        return "Runs an algorithm beside OPT.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DETAIL);
    }

    @Override
    public Query subject(Inquiry inquiry) {
        return inquiry.link().scenario().query();
    }

    @Override
    public Task<Walkthrough> task(Inquiry inquiry) {
        Scenario scenario = inquiry.scenario();
        long bytes = MemoryEstimate.toRun(scenario);
        if (isSlow(scenario)) {
            // The task outlives the request, so it gets a worker of its own.
            return Task.slow(
                    bytes,
                    progress -> walk(new Inquiry(inquiry.link(), Worker.direct(progress)), scenario, progress),
                    MemoryEstimate::kept);
        }
        return Task.quick(bytes, progress -> walk(inquiry, scenario, progress), MemoryEstimate::kept);
    }

    /** Whether it may take well over a second. A construction that searches shows its own progress. */
    private static boolean isSlow(Scenario scenario) {
        return !scenario.sizes().isRestricted()
                && scenario.construction()
                        .filter(chosen -> chosen.dealing() == Construction.Dealing.SEARCHED)
                        .isEmpty()
                && (scenario.effort() > 1 || scenario.sizes().count() + scenario.binCount() > 500_000);
    }

    private static Walkthrough walk(Inquiry inquiry, Scenario scenario, Progress progress) {
        progress.report("Laying out the items and bins", 0, 0);
        Setup setup = scenario.expand();
        progress.report(scenario.algorithm().name() + " is packing", 0, 0);
        Duel duel = inquiry.duel(setup);
        progress.report("Searching for OPT", 0, 0);
        return Walkthrough.of(setup, duel.beside(duel.optimum(scenario.effort(), progress)));
    }

    /** For writing all of it out. A slow reader keeps a run alive even after the cache has dropped it, so it counts as in use. */
    public Walkthrough held(Inquiry inquiry) {
        Walkthrough walk = inquiry.ask(this);
        inquiry.worker().need(MemoryEstimate.kept(walk));
        return walk;
    }

    @Override
    public Reply reply(Inquiry inquiry) {
        boolean detail = inquiry.link().value(DETAIL).equals("full");
        Walkthrough walk = detail ? held(inquiry) : inquiry.ask(this);
        Run run = walk.run();
        return Reply.of(
                RunJson.of(run, walk.R(), detail),
                () -> Stream.of(
                                Optional.of(Narration.items(run.instance()) + ", M = "
                                        + Words.number(run.instance().M()) + "; " + Spelling.inWords(run.bins()) + "."),
                                run.duel()
                                        .answer()
                                        .map(answer -> Stream.concat(Stream.of(answer.why()), answer.reasons().stream())
                                                .collect(Collectors.joining(System.lineSeparator() + "  "))),
                                Optional.of(Narration.outcome(run)),
                                Optional.of(Narration.besideBound(run)),
                                walk.R()
                                        .map(R -> "R, the dearest reasonable packing, costs " + Words.number(R.cost())
                                                + "."))
                        .flatMap(Optional::stream));
    }
}

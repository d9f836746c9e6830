package gridscheduling;

import static gridscheduling.link.Parameters.BINS;

import gridscheduling.adversary.Run;
import gridscheduling.link.Link;
import gridscheduling.link.LinkReader;
import gridscheduling.link.Query;
import gridscheduling.link.ScenarioWriter;
import gridscheduling.model.Bins;
import gridscheduling.model.Instance;
import gridscheduling.model.Load;
import gridscheduling.model.Packing;
import gridscheduling.model.Progress;
import gridscheduling.model.Restricted;
import gridscheduling.notation.Spelling;
import gridscheduling.online.Algorithm;
import gridscheduling.online.RuleChooser;
import gridscheduling.online.rule.Rule;
import gridscheduling.parameter.Limits;
import gridscheduling.parameter.Settings;
import gridscheduling.question.Registry;
import gridscheduling.question.RunQuestion;
import gridscheduling.question.SetupQuestion;
import gridscheduling.question.SweepQuestion;
import gridscheduling.question.WorstCaseQuestion;
import gridscheduling.scenario.Catalogue;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import gridscheduling.search.Budget;
import gridscheduling.search.WorstCase;
import gridscheduling.work.Cache;
import gridscheduling.work.Question;
import gridscheduling.work.Worker;
import java.util.List;
import java.util.stream.IntStream;

/** Short ways from a query to what a test is about. */
public final class Samples {
    public static final Budget BUDGET = new Budget(100_000_000, 1 << 30);

    private Samples() {}

    public record Input(Instance instance, Bins bins) {
        public Restricted problem() {
            return instance.restricted().orElseThrow();
        }

        public Run run(Algorithm algorithm) {
            return Run.of(instance, algorithm, () -> bins);
        }

        public Query query() {
            return ScenarioWriter.write(Scenario.of(instance).sizes()).with(BINS, Spelling.of(bins));
        }

        @Override
        public String toString() {
            return spell(query());
        }
    }

    public static Query query(String text) {
        return Registry.STANDARD.vocabulary().ofLink(text);
    }

    public static String spell(Query query) {
        return Registry.STANDARD.vocabulary().spell(query);
    }

    public static Worker worker(Limits limits) {
        return Worker.direct(limits, Progress.NONE);
    }

    public static LinkReader reader(Limits limits) {
        return new LinkReader(Registry.STANDARD.vocabulary(), new Cache<>(Long.MAX_VALUE), worker(limits));
    }

    public static Link link(Query query) {
        return reader(Limits.DEFAULT).open(query);
    }

    public static Link link(String query) {
        return link(query(query));
    }

    public static Scenario scenario(String query) {
        return link(query).scenario();
    }

    public static <A> A ask(Question<A> question) {
        return worker(Limits.DEFAULT).ask(question);
    }

    public static WorstCase worst(String query) {
        return ask(
                new WorstCaseQuestion(setup(query).instance(), scenario(query).algorithm()));
    }

    public static Algorithm algorithm(String id) {
        return Catalogue.STANDARD
                .algorithm(id)
                .with(Settings.USUAL.with(RuleChooser.RULE, Rule.parse(RuleChooser.SAMPLE, Limits.DEFAULT)));
    }

    public static Setup setup(String query) {
        return ask(new SetupQuestion(scenario(query)));
    }

    public static Run run(Query query, Limits limits) {
        return worker(limits)
                .ask(new RunQuestion(reader(limits).open(query).scenario()))
                .run();
    }

    public static Link sweep(String query, Limits limits) {
        return reader(limits).open(SweepQuestion.ENDPOINT.defaults().apply(query(query)));
    }

    public static Run run(Scenario scenario) {
        return ask(new RunQuestion(scenario)).run();
    }

    public static Run run(Query query) {
        return run(query, Limits.DEFAULT);
    }

    public static Run run(String query) {
        return run(query(query));
    }

    public static List<Load> loads(Packing packing) {
        return IntStream.range(0, packing.length()).mapToObj(packing::load).toList();
    }
}

package gridscheduling;

import static gridscheduling.link.Parameters.BINS;

import gridscheduling.adversary.Run;
import gridscheduling.link.Link;
import gridscheduling.link.Links;
import gridscheduling.link.Queries;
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
import gridscheduling.parameter.Query;
import gridscheduling.parameter.Settings;
import gridscheduling.question.Inquiry;
import gridscheduling.question.Question;
import gridscheduling.question.Registry;
import gridscheduling.question.RunQuestion;
import gridscheduling.question.Worker;
import gridscheduling.scenario.Setup;
import gridscheduling.search.Budget;
import java.util.HashMap;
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
            return Queries.of(instance).with(BINS, Spelling.of(bins));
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

    public static Links links(Limits limits) {
        return Registry.STANDARD.links(limits, new HashMap<>(), Worker.direct(Progress.NONE));
    }

    public static Link link(Query query) {
        return links(Limits.DEFAULT).of(query);
    }

    public static Inquiry inquiry(Query query, Limits limits) {
        return new Inquiry(links(limits).asGiven(query), Worker.direct(Progress.NONE));
    }

    public static <A> A ask(String query, Question<A> question) {
        return inquiry(query(query), Limits.DEFAULT).ask(question);
    }

    public static Algorithm algorithm(String id) {
        return links(Limits.DEFAULT)
                .catalogue()
                .algorithm(id)
                .with(Settings.USUAL.with(RuleChooser.RULE, Rule.parse(RuleChooser.SAMPLE, Limits.DEFAULT)));
    }

    public static Setup setup(String query) {
        return inquiry(query(query), Limits.DEFAULT).setup();
    }

    public static Run run(Query query) {
        return inquiry(query, Limits.DEFAULT).ask(new RunQuestion()).run();
    }

    public static Run run(String query) {
        return run(query(query));
    }

    public static List<Load> loads(Packing packing) {
        return IntStream.range(0, packing.length()).mapToObj(packing::load).toList();
    }
}

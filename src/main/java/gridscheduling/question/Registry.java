package gridscheduling.question;

import gridscheduling.adversary.Construction;
import gridscheduling.adversary.Constructions;
import gridscheduling.link.Links;
import gridscheduling.link.Vocabulary;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Algorithms;
import gridscheduling.parameter.Limits;
import gridscheduling.scenario.Catalogue;
import java.util.List;
import java.util.Map;

/** All that the playground offers. The pages, the API and the command line are made from it. */
public final class Registry {
    public static final Registry STANDARD = new Registry(
            Algorithms.ALL,
            Constructions.ALL,
            List.of(
                    new RunQuestion(),
                    new WorstCaseQuestion(),
                    new GameQuestion(),
                    new LadderQuestion(),
                    new SweepQuestion(),
                    new CoinQuestion(),
                    new CheckQuestion(),
                    new ClaimsQuestion()));

    private final Catalogue catalogue;
    private final List<Question<?>> questions;
    private final Vocabulary vocabulary;

    public Registry(List<Algorithm> algorithms, List<Construction> constructions, List<Question<?>> questions) {
        this.catalogue = new Catalogue(algorithms, constructions);
        this.questions = questions;
        this.vocabulary = new Vocabulary(
                catalogue,
                questions.stream()
                        .flatMap(question -> question.parameters().stream())
                        .toList());
    }

    public List<Question<?>> questions() {
        return questions;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public Links links(Limits limits, Map<String, String> bulks, Worker worker) {
        return new Links(
                vocabulary, catalogue, limits, bulks, characters -> worker.need(MemoryEstimate.ofText(characters)));
    }
}

package gridscheduling.web.play;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LANE;
import static gridscheduling.link.Parameters.LARGE_SIZE;
import static gridscheduling.link.Parameters.MODE;
import static gridscheduling.link.Parameters.MOVES;
import static gridscheduling.link.Parameters.OPPONENT;

import gridscheduling.adversary.Adversary;
import gridscheduling.adversary.Constructions;
import gridscheduling.adversary.Ladder;
import gridscheduling.adversary.LadderSizes;
import gridscheduling.adversary.TheoremOne;
import gridscheduling.link.Link;
import gridscheduling.link.Queries;
import gridscheduling.model.Instance;
import gridscheduling.model.Items;
import gridscheduling.model.Restricted;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Algorithms;
import gridscheduling.online.TwoKinds;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Query;
import gridscheduling.question.GameQuestion;
import gridscheduling.question.Inquiry;
import gridscheduling.question.LadderQuestion;
import gridscheduling.scenario.Setup;
import gridscheduling.search.Guarantee;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Whom a person plays against, as the algorithm.
 *
 * @param inquiry about the items, with the M that this opponent needs
 * @param adversaries a fresh one for each run
 */
record Opposition(String id, Inquiry inquiry, Supplier<Adversary> adversaries) {
    private static final String WHAT = "Being the algorithm";

    static Opposition of(Inquiry asked) {
        Link link = asked.link();
        Instance instance = asked.about(link.without(ALG, LANE)).setup().instance();
        String id = link.query().has(OPPONENT) || !suitsLadder(instance) ? link.value(OPPONENT) : "ladder";
        if (id.equals("ladder")) {
            Inquiry inquiry = LadderQuestion.of(asked);
            TwoKinds.require(instance, ITEMS.name(), WHAT);
            Ladder ladder = new Ladder(inquiry.setup().instance());
            return new Opposition(id, inquiry, () -> ladder);
        }
        Restricted problem = instance.requireRestricted(ITEMS.name(), WHAT + " against this opponent");
        return new Opposition(
                id,
                asked,
                id.equals("perfect") ? new GameQuestion().playable(asked)::opponent : () -> new TheoremOne(problem));
    }

    private static boolean suitsLadder(Instance instance) {
        return instance.items().kinds() == 2
                && LadderSizes.objection(instance.items()).isEmpty();
    }

    Setup setup() {
        return inquiry.setup();
    }

    /** The algorithm to measure oneself against. */
    Algorithm rival() {
        return id.equals("ladder") ? Algorithms.PROPORTIONAL : Algorithms.TWO_PHASE;
    }

    Optional<Guarantee> guarantee() {
        return id.equals("ladder") ? Optional.of(inquiry.ask(new LadderQuestion())) : Optional.empty();
    }

    /** A new game against an opponent, with the large size changed if that one needs another. */
    Link against(String other, Link link) {
        if (other.equals("ladder") == id.equals("ladder")) {
            return link.without(MOVES).with(OPPONENT, other);
        }
        Items items = setup().instance().items();
        long S = Math.max(2, Math.min(items.size(0), link.links().limits().get(Limit.SMALL_SIZE)));
        Restricted numbers =
                setup().instance().restricted().orElseGet(() -> new Restricted(S, items.count(0), items.count(1)));
        Query query = other.equals("ladder")
                ? Queries.of(numbers).with(LARGE_SIZE, "3S").with(CONSTRUCTION, Constructions.LADDER.id())
                : Queries.of(numbers);
        return link.links().of(query.with(MODE, "algorithm").with(OPPONENT, other));
    }
}

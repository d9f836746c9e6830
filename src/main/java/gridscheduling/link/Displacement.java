package gridscheduling.link;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.BINS;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LANE;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.LARGE_COUNT;
import static gridscheduling.link.Parameters.LARGE_SIZE;
import static gridscheduling.link.Parameters.SCALE;
import static gridscheduling.link.Parameters.SHUFFLE;
import static gridscheduling.link.Parameters.SMALL_COUNT;
import static gridscheduling.link.Parameters.SMALL_SIZE;

import gridscheduling.adversary.Constructions;
import gridscheduling.model.Instance;
import gridscheduling.model.Scope;
import gridscheduling.online.Algorithms;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import gridscheduling.scenario.Catalogue;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Which parameter gives way to which, wherever newer ones meet older: flags over a link, a form over the last page, files over both. */
public final class Displacement {
    private Displacement() {}

    /** The newer parameters, and those of the older that still mean what they did. */
    public static Query over(Query older, Query newer) {
        Query kept = older;
        if (newer.has(ITEMS)) {
            kept = kept.without(SMALL_SIZE, SMALL_COUNT, LARGE_COUNT, LARGE_SIZE);
        } else if (newer.has(SMALL_SIZE, SMALL_COUNT, LARGE_COUNT) && older.has(ITEMS)) {
            // An M that went with items of any sizes does not carry over to the paper's two.
            kept = kept.without(ITEMS, LARGEST_BIN);
        }
        if (newer.has(ITEMS, SMALL_SIZE, LARGE_SIZE)) {
            kept = kept.without(SCALE);
        }
        if (newer.has(CONSTRUCTION)) {
            kept = kept.without(BINS, SHUFFLE);
        } else if (newer.has(BINS)) {
            kept = kept.without(CONSTRUCTION);
        }
        return kept.with(newer);
    }

    /** When the items change, whatever is not meant for the new ones gives way. */
    public static Link suitedTo(Instance instance, Link link) {
        Catalogue catalogue = link.links().catalogue();
        Query query = link.query();
        if (query.has(ALG)
                && !catalogue.algorithm(query.text(ALG)).spec().scope().includes(instance)) {
            query = query.with(ALG, Algorithms.FIRST_FIT_DECREASING.spec().id());
        }
        if (query.has(CONSTRUCTION)
                && !catalogue.construction(query.text(CONSTRUCTION)).scope().includes(instance)) {
            query = query.with(CONSTRUCTION, Constructions.RANDOM.id());
        }
        return link.at(Scope.PAPER.includes(instance) ? query : query.without(LANE));
    }

    /** The M that a link's construction brought stays when the construction gives way, unless the items change too. */
    static Query keepingM(Link older, Query meant) {
        Query query = older.query();
        Predicate<Parameter<?>> sizes = List.of(SMALL_SIZE, LARGE_SIZE, ITEMS)::contains;
        boolean brought = !query.has(LARGEST_BIN)
                && older.links().catalogue().constructions().stream()
                        .anyMatch(one -> older.isAgainst(one) && one.usualM(1).isPresent());
        if (!brought
                || meant.has(LARGEST_BIN)
                || meant.get(CONSTRUCTION).equals(query.get(CONSTRUCTION))
                || !meant.only(sizes).equals(query.only(sizes))) {
            return meant;
        }
        return meant.with(
                LARGEST_BIN,
                Objects.requireNonNull(older.links()
                        .read(older.plain())
                        .sizes()
                        .letters()
                        .sizes()
                        .get('m')));
    }
}

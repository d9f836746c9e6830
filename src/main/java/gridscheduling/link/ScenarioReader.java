package gridscheduling.link;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.BINS;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.EFFORT;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LANE;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.LARGE_COUNT;
import static gridscheduling.link.Parameters.LARGE_SIZE;
import static gridscheduling.link.Parameters.SCALE;
import static gridscheduling.link.Parameters.SHUFFLE;
import static gridscheduling.link.Parameters.SMALL_COUNT;
import static gridscheduling.link.Parameters.SMALL_SIZE;
import static gridscheduling.link.Parameters.THRIFTY;
import static gridscheduling.link.Parameters.VERSION;

import gridscheduling.adversary.Construction;
import gridscheduling.adversary.Constructions;
import gridscheduling.model.BadInput;
import gridscheduling.model.Restricted;
import gridscheduling.model.Stock;
import gridscheduling.model.Words;
import gridscheduling.notation.Notation;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Algorithms;
import gridscheduling.online.Thrifty;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import gridscheduling.parameter.Settings;
import gridscheduling.scenario.Catalogue;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Sizes;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;

/** The one place where parameters in plain form become a {@link Scenario}. */
public record ScenarioReader(Catalogue catalogue, Limits limits) {
    /** The items that an empty query means. */
    public static final Restricted OPENING = new Restricted(10, 12, 6);

    public Scenario read(Query given) {
        requireKnownVersion(given);
        if (given.has(CONSTRUCTION) && !given.text(BINS).isBlank()) {
            throw new BadInput(BINS.name(), "Give either bins or a construction, not both.");
        }
        Query query = withCounts(given.only(Parameter.Role.SCENARIO).without(VERSION));
        Sizes sizes = sizes(query);

        Query written = usual(query, sizes).with(query.has(CONSTRUCTION) ? query.without(BINS) : query);
        Optional<Construction> construction = written.get(CONSTRUCTION).map(catalogue::construction);
        Optional<Notation> bins = construction.isPresent()
                ? Optional.empty()
                : Optional.of(new Notation(BINS.name(), written.text(BINS), sizes.letters(), limits, Limit.BINS));
        Settings settings = Settings.read(written, catalogue.settings(), limits);
        Algorithm named = catalogue.algorithm(written.text(ALG)).with(settings);
        Algorithm algorithm =
                written.read(THRIFTY, limits).orElseThrow() && !named.spec().isThrifty() ? new Thrifty(named) : named;
        int effort = written.read(EFFORT, limits).orElseThrow().intValue();
        boolean showsR = written.read(LANE, limits).orElseThrow().equals("R");
        written.read(SCALE, limits);
        Optional<Long> shuffle = written.read(SHUFFLE, limits);
        if (shuffle.isPresent() && construction.isPresent()) {
            throw new BadInput(
                    SHUFFLE.name(), "A construction decides the order of its bins. Shuffle a sequence of your own.");
        }
        // A construction deals about a bin for each item.
        limits.check(Limit.BINS, CONSTRUCTION.name(), construction.isPresent() ? sizes.count() : 0);
        return new Scenario(sizes, bins, shuffle, construction, algorithm, settings, effort, showsR, limits, written);
    }

    static void requireKnownVersion(Query query) {
        if (!query.get(VERSION).orElse("1").strip().matches("1(\\.0)?")) {
            throw new BadInput(
                    VERSION.name(),
                    "This link has format " + Words.quote(query.text(VERSION))
                            + ", and this release reads format 1. Open it with a newer release.");
        }
    }

    private static Query usual(Query query, Sizes sizes) {
        Query usual = Query.of(
                ALG,
                (sizes.isRestricted() ? Algorithms.TWO_PHASE : Algorithms.FIRST_FIT_DECREASING)
                        .spec()
                        .id());
        return sizes.isRestricted() && !query.has(BINS)
                ? usual.with(CONSTRUCTION, Constructions.THEOREM_1.id())
                : usual;
    }

    private Query withCounts(Query query) {
        Optional<Stock> counts =
                query.get(CONSTRUCTION).map(catalogue::construction).flatMap(Construction::counts);
        if (query.has(ITEMS) || (counts.isEmpty() && query.has(SMALL_SIZE, SMALL_COUNT, LARGE_COUNT))) {
            return query;
        }
        return Queries.of(counts.map(stock -> OPENING.with(stock.small(), stock.large()))
                        .orElse(OPENING))
                .with(query);
    }

    private Sizes sizes(Query query) {
        return query.has(ITEMS) ? anySizes(query) : twoSizes(query);
    }

    private Sizes twoSizes(Query query) {
        long S = required(query, query.has(LARGE_SIZE) ? SMALL_SIZE.atLeast(1) : SMALL_SIZE, "S, the small size,");
        long s = required(query, SMALL_COUNT, "s, the number of small items,");
        long l = required(query, LARGE_COUNT, "ℓ, the number of large items,");
        limits.check(Limit.ITEMS, (s >= l ? SMALL_COUNT : LARGE_COUNT).name(), (double) (s + l));
        if (s + l == 0) {
            throw new BadInput(SMALL_COUNT.name(), "There is nothing to pack: s and ℓ are both 0.");
        }
        long L = size(query, LARGE_SIZE.atLeast(S + 1), Map.of('s', S)).orElse(2 * S - 1);
        return new Sizes.Two(S, (int) s, L, (int) l, largestBin(query, S, L).orElse(Math.max(4 * S - 3, L)));
    }

    private long required(Query query, Parameter<Long> parameter, String what) {
        return query.read(parameter, limits)
                .orElseThrow(() -> new BadInput(
                        parameter.name(), what + " is missing. Give all of S, s and ℓ, or items instead."));
    }

    private Sizes anySizes(Query query) {
        if (query.has(SMALL_SIZE, SMALL_COUNT, LARGE_COUNT, LARGE_SIZE)) {
            throw new BadInput(ITEMS.name(), "Give either items or S, s and ℓ, not both.");
        }
        Notation items = query.read(ITEMS, limits).orElseThrow();
        if (items.count() == 0) {
            throw new BadInput(ITEMS.name(), "There is nothing to pack. Give some sizes, as in 4x7, 12, 5.");
        }
        LongSummaryStatistics sizes = items.extremes();
        long kinds = Math.min(sizes.getCount(), sizes.getMax() - sizes.getMin() + 1);
        return new Sizes.Any(
                items, sizes.getMin(), sizes.getMax(), kinds, largestBin(query, sizes.getMin(), sizes.getMax()));
    }

    /** A number, or a size that follows others, such as 3S. */
    private Optional<Long> size(Query query, Parameter<Long> parameter, Map<Character, Long> letters) {
        String text = query.text(parameter);
        if (!text.matches("[^,;x(]*[SLＳＬ][^,;x(]*")) {
            return query.read(parameter, limits);
        }
        Notation sizes =
                new Notation(parameter.name(), text, new Notation.Letters(letters, Map.of()), limits, Limit.BINS);
        if (sizes.count() != 1) {
            throw new BadInput(
                    parameter.name(),
                    parameter.name() + " is one size, such as 30 or 3S; " + Words.quote(text) + " is not.");
        }
        return Query.of(parameter, sizes.sizes()[0]).read(parameter, limits);
    }

    private Optional<Long> largestBin(Query query, long smallestItem, long largestItem) {
        Optional<Long> M = size(query, LARGEST_BIN, Map.of('s', smallestItem, 'l', largestItem));
        if (M.isPresent() && M.get() < largestItem) {
            throw new BadInput(
                    LARGEST_BIN.name(),
                    "M must be at least " + largestItem + ", or the largest item would fit no bin.");
        }
        return M.or(() ->
                query.get(CONSTRUCTION).map(catalogue::construction).flatMap(chosen -> chosen.usualM(largestItem)));
    }
}

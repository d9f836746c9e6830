package gridscheduling.scenario;

import gridscheduling.adversary.Construction;
import gridscheduling.model.BadInput;
import gridscheduling.model.Bins;
import gridscheduling.model.Instance;
import gridscheduling.model.Items;
import gridscheduling.model.SplitMix;
import gridscheduling.model.Words;
import gridscheduling.notation.Notation;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Algorithms;
import gridscheduling.online.Thrifty;
import gridscheduling.online.rule.Rule;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A query, checked against every limit but not yet expanded. The page, the API and the command line all begin here. */
public final class Scenario {
    /** The run that an empty query means. */
    public static final Query OPENING = Query.parse("S=10&s=12&l=6");

    private final Query query;
    private final Limits limits;
    private final Sizes sizes;
    private final Optional<Notation> bins;
    private final Optional<Construction> construction;
    private final Algorithms.Settings settings;

    private sealed interface Sizes {}

    private record Two(long S, int s, long L, int l, long M) implements Sizes {
        boolean isRestricted() {
            return S >= 2 && L == 2 * S - 1 && M == 4 * S - 3;
        }
    }

    private record Any(Notation items, Optional<Long> M) implements Sizes {}

    /** @param given parameters in plain form; see {@link Link#plain} */
    public Scenario(Query given, Limits limits) {
        this.limits = limits;
        requireKnownVersion(given);
        Query named = given.only(Parameter.Role.SCENARIO);
        Query full = named.has("items") ? named : withCounts(named);
        this.sizes = full.has("items") ? anySizes(full, limits) : twoSizes(full, limits);
        boolean restricted = sizes instanceof Two two && two.isRestricted();
        if (full.has("construction") && !full.text("bins").isBlank()) {
            throw new BadInput("bins", "Give either bins or a construction, not both.");
        }
        if (restricted && !full.has("bins") && !full.has("construction")) {
            full = full.with("construction", Construction.THEOREM_1);
        }
        this.construction = full.get("construction").map(id -> Construction.named(id.strip()));
        this.bins = construction.isPresent()
                ? Optional.empty()
                : Optional.of(new Notation("bins", full.text("bins"), letters(sizes), limits, Limit.BINS));
        this.settings = settings(full, limits);
        this.query = (full.has("alg")
                        ? full
                        : full.with("alg", (restricted ? Algorithms.TWO_PHASE : Algorithms.FIRST_FIT_DECREASING).id()))
                .without(construction.isPresent() ? new String[] {"bins", "v"} : new String[] {"v"});
        checkTheRest();
    }

    static void requireKnownVersion(Query query) {
        if (!query.get("v").orElse("1").strip().matches("1(\\.0)?")) {
            throw new BadInput(
                    "v",
                    "This link has format " + Words.quote(query.text("v"))
                            + ", and this release reads format 1. Open it with a newer release.");
        }
    }

    private static Query withCounts(Query query) {
        boolean threeItems = query.text("construction").strip().equals(Construction.UNBOUNDED_M);
        if (threeItems) {
            return OPENING.with("s", 2).with("l", 1).with(query);
        }
        return query.has("S") || query.has("s") || query.has("l") ? query : OPENING.with(query);
    }

    private static Two twoSizes(Query query, Limits limits) {
        long S = query.whole("S", query.has("L") ? 1 : 2, limits, Limit.SMALL_SIZE)
                .orElseThrow(() -> missing("S", "S, the small size,"));
        long s = query.whole("s", 0, limits, Limit.ITEMS)
                .orElseThrow(() -> missing("s", "s, the number of small items,"));
        long l = query.whole("l", 0, limits, Limit.ITEMS)
                .orElseThrow(() -> missing("l", "ℓ, the number of large items,"));
        limits.check(Limit.ITEMS, s >= l ? "s" : "l", (double) (s + l));
        if (s + l == 0) {
            throw new BadInput("s", "There is nothing to pack: s and ℓ are both 0.");
        }
        long L = query.whole("L", S + 1, limits, Limit.SIZE).orElse(2 * S - 1);
        return new Two(S, (int) s, L, (int) l, greatest(query, L, limits).orElse(Math.max(4 * S - 3, L)));
    }

    private static BadInput missing(String field, String what) {
        return new BadInput(field, what + " is missing. Give all of S, s and ℓ, or items instead.");
    }

    private static Any anySizes(Query query, Limits limits) {
        if (Stream.of("S", "s", "l", "L").anyMatch(query::has)) {
            throw new BadInput("items", "Give either items or S, s and ℓ, not both.");
        }
        Notation items = new Notation("items", query.text("items"), Notation.Letters.NONE, limits, Limit.ITEMS);
        if (items.count() == 0) {
            throw new BadInput("items", "There is nothing to pack. Give some sizes, as in 4x7, 12, 5.");
        }
        return new Any(items, greatest(query, items.most(), limits));
    }

    private static Optional<Long> greatest(Query query, long largestItem, Limits limits) {
        Optional<Long> M = query.whole("M", 1, limits, Limit.SIZE);
        if (M.isPresent() && M.get() < largestItem) {
            throw new BadInput("M", "M must be at least " + largestItem + ", or the largest item would fit no bin.");
        }
        return M;
    }

    private static Algorithms.Settings settings(Query query, Limits limits) {
        Algorithms.Settings usual = Algorithms.Settings.DEFAULT;
        limits.check(Limit.RULE, "rule", query.text("rule").length());
        if (query.text("alg").strip().equals("rule") && !query.has("rule")) {
            throw new BadInput(
                    "rule",
                    "Write a rule that is true when a large item should be used, such as "
                            + Algorithms.Settings.DEFAULT_RULE + ".");
        }
        return new Algorithms.Settings(
                query.get("rule")
                        .map(text -> Rule.parse(text, (int) limits.get(Limit.NESTING)))
                        .orElse(usual.rule()),
                query.share("bias").orElse(usual.bias()),
                query.whole("seed", 0).orElse(usual.seed()),
                query.share("fraction").orElse(usual.fraction()));
    }

    private void checkTheRest() {
        algorithm();
        effort();
        showsR();
        query.whole("scale", 1);
        if (query.whole("shuffle", 0).isPresent() && construction.isPresent()) {
            throw new BadInput(
                    "shuffle", "A construction decides the order of its bins. Shuffle a sequence of your own.");
        }
        // A construction deals about a bin for each item.
        limits.check(Limit.BINS, "construction", construction.isPresent() ? itemCount() : 0);
    }

    /** The parameters in plain form, with the defaults written out. */
    public Query query() {
        return query;
    }

    public Limits limits() {
        return limits;
    }

    public Algorithms.Settings settings() {
        return settings;
    }

    public Algorithm algorithm() {
        Algorithm named = Algorithms.named(query.text("alg").strip(), settings);
        return query.flag("thrifty") && !named.isThrifty() ? new Thrifty(named) : named;
    }

    public Optional<Construction> construction() {
        return construction;
    }

    public int effort() {
        return query.whole("effort", 1, limits, Limit.EFFORT).orElse(1L).intValue();
    }

    public boolean showsR() {
        return query.oneOf("lane", "none", "R").equals("R");
    }

    public Notation.Letters letters() {
        return letters(sizes);
    }

    private static Notation.Letters letters(Sizes sizes) {
        if (sizes instanceof Two two) {
            return Notation.Letters.of(two.S, two.L, two.M, two.s, two.l);
        }
        Any any = (Any) sizes;
        Map<Character, Long> known = new HashMap<>(Map.of('s', any.items.least(), 'l', any.items.most()));
        any.M.ifPresent(M -> known.put('m', M));
        return new Notation.Letters(known, Map.of());
    }

    public int itemCount() {
        return sizes instanceof Two two ? two.s + two.l : ((Any) sizes).items.count();
    }

    /** An estimate from above of the bins that will be given. */
    public long binCount() {
        return bins.map(given -> (long) given.count()).orElse(2L * itemCount());
    }

    /** Whether OPT is sure to take linear time. */
    public boolean isRestricted() {
        return sizes instanceof Two two && two.isRestricted();
    }

    /** Builds the items and bins, which takes memory in proportion to their number. */
    public Setup expand() {
        Optional<long[]> given = bins.map(Notation::sizes);
        query.whole("shuffle", 0).ifPresent(seed -> new SplitMix(seed).shuffle(given.orElseThrow()));
        Instance instance;
        if (sizes instanceof Two two) {
            instance = new Instance(Items.ofTwoSizes(two.S, two.s, two.L, two.l), two.M);
        } else {
            Any any = (Any) sizes;
            Items items = Items.of(any.items.sizes());
            long largestBin = given.stream().flatMapToLong(Arrays::stream).max().orElse(0);
            instance = new Instance(items, any.M.orElse(Math.max(items.largest(), largestBin)));
        }
        return new Setup(this, instance, given.map(all -> new Bins(instance.M(), all)));
    }
}

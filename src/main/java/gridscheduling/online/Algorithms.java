package gridscheduling.online;

import gridscheduling.model.BadInput;
import gridscheduling.model.Fraction;
import gridscheduling.model.Words;
import gridscheduling.online.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The registry. An algorithm listed here appears on the page, in the API and in the shared test suite. */
public final class Algorithms {
    public static final Reasonable TWO_PHASE = new Reasonable(
            "two-phase",
            "2-Phase-Packer",
            "The paper’s optimal algorithm: it balances its choices, then spends the size in excess.",
            TwoPhasePacker.START);
    public static final Algorithm FIRST_FIT_DECREASING = new Fit(false, true);

    private Algorithms() {}

    /** What some algorithms can be told. */
    public record Settings(Rule rule, Fraction bias, long seed, Fraction fraction) {
        public static final String DEFAULT_RULE = "countL * s <= countS * l";
        public static final Settings DEFAULT =
                new Settings(Rule.parse(DEFAULT_RULE, 1), Fraction.of(1, 2), 1, Fraction.of(3, 4));

        public Settings withSeed(long other) {
            return new Settings(rule, bias, other, fraction);
        }
    }

    /** The paper's five, for two sizes. */
    public static List<Reasonable> ofThePaper() {
        return List.of(
                TWO_PHASE,
                new Reasonable(
                        "prefer-small",
                        "Prefer-small",
                        "Example 1: small items whenever it has a choice.",
                        new Cycle("S", 0)),
                new Reasonable(
                        "prefer-large",
                        "Prefer-large",
                        "Example 2: a large item whenever it has a choice.",
                        new Cycle("L", 0)),
                new Reasonable(
                        "alternate",
                        "Alternate",
                        "Example 3: a large item and small ones in turn.",
                        new Cycle("LS", 0)),
                new Reasonable(
                        "two-to-one",
                        "Two-to-one",
                        "Example 4: a large item twice, then small ones.",
                        new Cycle("LLS", 0)));
    }

    public static List<Algorithm> all(Settings settings) {
        List<Algorithm> all = new ArrayList<>(ofThePaper());
        all.add(new Reasonable(
                "coin", "Coin", "Tosses a seeded coin at each choice.", new Coin(settings.bias(), settings.seed(), 0)));
        all.add(new Reasonable(
                "rule",
                "Your rule",
                "A large item whenever your expression is true.",
                new RuleChooser(settings.rule(), 0, 0)));
        all.add(new Fit(false, false));
        all.add(FIRST_FIT_DECREASING);
        all.add(new Fit(true, false));
        all.add(new Fit(true, true));
        all.add(new BestFill());
        all.add(new Threshold(settings.fraction()));
        return all;
    }

    public static Algorithm named(String id, Settings settings) {
        List<Algorithm> all = all(settings);
        return all.stream()
                .filter(algorithm -> algorithm.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "alg",
                        "There is no algorithm " + Words.quote(id) + ". Choose one of "
                                + all.stream().map(Algorithm::id).collect(Collectors.joining(", ")) + "."));
    }
}

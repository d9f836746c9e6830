package gridscheduling.online;

import gridscheduling.model.Fraction;
import gridscheduling.model.Restricted;
import gridscheduling.model.SplitMix;
import gridscheduling.model.Words;
import java.util.List;
import java.util.Map;

/** Tosses a biased coin at each choice. The paper leaves randomised algorithms open, so nothing is guaranteed. */
record Coin(Fraction bias, long seed, int tosses) implements Chooser {

    private boolean heads() {
        return SplitMix.after(seed, tosses).between(1, bias.denominator().longValueExact())
                <= bias.numerator().longValueExact();
    }

    @Override
    public Choice choose(Question question) {
        return new Choice(heads(), new Coin(bias, seed, tosses + 1));
    }

    @Override
    public Explanation explain(Question question) {
        return new Explanation(
                "toss " + Words.number(tosses + 1L) + " with seed " + seed + " came up "
                        + (heads() ? "heads" : "tails"),
                heads() ? 0 : 1);
    }

    @Override
    public List<String> code(Restricted problem) {
        return List.of(
                "else if heads (chance " + Words.fraction(bias) + "): L, and S if it fits", "else: as many S as fit");
    }

    @Override
    public Map<String, Integer> counters() {
        return Map.of("tosses", tosses);
    }
}

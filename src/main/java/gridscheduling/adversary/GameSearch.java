package gridscheduling.adversary;

import gridscheduling.model.BadInput;
import gridscheduling.model.Fraction;
import gridscheduling.model.Instance;
import gridscheduling.model.Restricted;
import gridscheduling.offline.Frontier;
import java.util.stream.LongStream;

/** Solves a {@link Game}: finds the c at which perfect play makes ALG − c·OPT exactly 0. */
public record GameSearch(Restricted problem, Budget budget) {
    /** A position is a few objects, and as slow as this many states of the worst-case search. */
    public static final int BYTES_A_POSITION = 400;

    private static final int STATES_A_POSITION = 200;
    // All bin sizes are tried while that stays small. This does not depend on the budget, so answers agree everywhere.
    private static final int LARGEST_EXACT_S = 10;
    private static final int MOST_EXACT_POSITIONS = 100_000;
    // The search recurses once for each bin.
    private static final int MOST_ITEMS = 300;

    /** Refuses at once what is plainly too large for the budget. */
    public static GameSearch of(Instance instance, Budget budget) {
        GameSearch search = new GameSearch(instance.requireRestricted("items", "Perfect play"), budget);
        if (!search.fits(guess(search.problem) / 3)) {
            throw budget.refusal(search.problem, search::likelyFits);
        }
        if (instance.items().count() > MOST_ITEMS) {
            throw BadInput.pastLimit(
                    "s",
                    "Perfect play has a limit of " + MOST_ITEMS + " items. "
                            + Budget.advice(search.problem, search::likelyFits));
        }
        return search;
    }

    /** A fit to counted positions. They grow exponentially with the number of choices that can go either way. */
    private static double guess(Restricted p, double growth) {
        double width = Math.min(p.s() / 2.0, p.l());
        return 6 * Math.pow(growth, width)
                + (p.l() - width) * 3 * Math.pow(1.75 * growth, width)
                + (p.s() - 2 * width) * 4 * (width + 1) * (width + 1);
    }

    private static double guess(Restricted p) {
        return guess(p, triesAllSizes(p) ? growthWithAllSizes(p) : 3.2);
    }

    private static double growthWithAllSizes(Restricted p) {
        return 2.4 + p.S() / 2.0;
    }

    private static boolean triesAllSizes(Restricted p) {
        return p.S() <= LARGEST_EXACT_S && guess(p, growthWithAllSizes(p)) <= MOST_EXACT_POSITIONS;
    }

    private boolean fits(double positions) {
        return budget.covers(positions * STATES_A_POSITION, positions * BYTES_A_POSITION);
    }

    private boolean likelyFits(Restricted p) {
        return p.s() + p.l() <= MOST_ITEMS && fits(3 * guess(p));
    }

    private long[] sizes() {
        return triesAllSizes(problem)
                ? LongStream.rangeClosed(problem.S(), problem.M()).toArray()
                : problem.cornerSizes();
    }

    public Game run(Progress progress) {
        long[] sizes = sizes();
        // The value falls as c rises, piecewise linearly: Newton's steps, kept inside a bracket that holds the root.
        Fraction low = Fraction.of(1, 2);
        Fraction high = Fraction.of(4);
        Fraction c = problem.bound();
        for (int pass = 1; ; pass++) {
            String stage = "Pass " + pass + " over the game’s positions";
            Minimax minimax = new Minimax(problem, sizes, c, positions -> {
                progress.report(stage, positions, 0);
                if (!fits(positions)) {
                    throw budget.ranOut(problem, this::likelyFits);
                }
            });
            Minimax.Line line = minimax.best(problem.stock(), Frontier.of(problem.stock()));
            Fraction ratio = Fraction.of(line.alg(), line.opt());
            if (ratio.equals(c)) {
                minimax.keep();
                return new Game(problem, c, sizes.length == problem.M() - problem.S() + 1, minimax);
            }
            low = ratio.exceeds(c) ? c : low;
            high = ratio.exceeds(c) ? high : c;
            c = ratio.exceeds(low) && high.exceeds(ratio) ? ratio : between(low, high);
        }
    }

    /** A fraction near the middle, with small terms. */
    private static Fraction between(Fraction low, Fraction high) {
        Fraction middle = low.plus(high).over(Fraction.of(2));
        Fraction scale = Fraction.of(4).over(high.minus(low)).ceil();
        return middle.times(scale).floor().over(scale);
    }
}

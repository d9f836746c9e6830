package gridscheduling.search;

import gridscheduling.model.BadInput;
import gridscheduling.model.Fraction;
import gridscheduling.model.Instance;
import gridscheduling.model.Progress;
import gridscheduling.model.Restricted;
import java.util.stream.LongStream;

/**
 * Solves a {@link Game}: finds the c at which perfect play makes ALG − c·OPT exactly 0. The paper's algorithm is optimal
 * only in the limit; this is the best ratio that any algorithm can guarantee on these very numbers.
 *
 * <p>A <em>position</em> is the algorithm's stock beside every stock that OPT could have. The constants here only decide
 * which searches are tried, and whether with every bin size. None of them affects a value that is reported.
 */
public record GameSearch(Restricted problem, Budget budget) {
    /** What a position takes in the memo: its key, a few of OPT's stocks, and the best line from there. */
    public static final int BYTES_A_POSITION = 400;

    // A position is as slow as this many states of the worst-case search, so one budget serves both.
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

    /**
     * Estimates the positions; the coefficients are a fit to counted ones. The <em>width</em> is the number of choices that
     * can go either way, each trading L for S S, and each multiplies the positions by {@code growth}. The other two terms
     * are for the large items, and the small ones, that are left over beyond those. The fit is good to a factor of three,
     * which is why a search is refused at a third of it and recommended at three times.
     */
    private static double guess(Restricted p, double growth) {
        double width = Math.min(p.s() / 2.0, p.l());
        return 6 * Math.pow(growth, width)
                + (p.l() - width) * 3 * Math.pow(1.75 * growth, width)
                + (p.s() - 2 * width) * 4 * (width + 1) * (width + 1);
    }

    /** With only the eight sizes at the ends of the rows, the growth does not depend on S. */
    private static double guess(Restricted p) {
        return guess(p, triesAllSizes(p) ? growthWithAllSizes(p) : 3.2);
    }

    /** More bin sizes give OPT's stocks more distinct costs, and so make more positions. */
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
        // No ratio is below 1, and none reaches 4, because a bin that is used holds at least S of at most 4S−3.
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

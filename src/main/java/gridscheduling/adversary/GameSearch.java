package gridscheduling.adversary;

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
    private static final int LARGEST_EXACT_S = 10;

    /** Refuses at once what is plainly too large for the budget. */
    public static GameSearch of(Instance instance, Budget budget) {
        GameSearch search = new GameSearch(instance.requireRestricted("items", "Perfect play"), budget);
        if (!search.fits(guess(search.problem, search.problem.cornerSizes().length) / 20)) {
            throw budget.refusal(search.problem, search::likelyFits);
        }
        return search;
    }

    /** A generous fit to measured counts of positions. */
    private static double guess(Restricted p, int sizes) {
        return Math.pow(p.s() + 1.0, 2) * Math.pow(p.l() + 1.0, 2) * sizes;
    }

    private boolean fits(double positions) {
        return budget.covers(positions * STATES_A_POSITION, positions * BYTES_A_POSITION);
    }

    private boolean likelyFits(Restricted p) {
        return fits(guess(p, p.cornerSizes().length));
    }

    private long[] sizes() {
        boolean all =
                problem.S() <= 5 || (problem.S() <= LARGEST_EXACT_S && fits(guess(problem, 3 * (int) problem.S())));
        return all ? LongStream.rangeClosed(problem.S(), problem.M()).toArray() : problem.cornerSizes();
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

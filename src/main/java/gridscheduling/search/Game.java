package gridscheduling.search;

import gridscheduling.adversary.Adversary;
import gridscheduling.model.Bins;
import gridscheduling.model.Fraction;
import gridscheduling.model.Load;
import gridscheduling.model.Restricted;
import gridscheduling.model.Stock;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** Perfect play: the strict ratio of the best deterministic online algorithm, and an adversary that forces it. */
public final class Game {
    private final Restricted problem;
    private final Value value;
    private final Minimax minimax;

    /** @param isExact false if the adversary had only the eight corner sizes, which makes the ratio a lower bound */
    public record Value(Fraction ratio, boolean isExact, int positions) {}

    Game(Restricted problem, Fraction ratio, boolean exact, Minimax minimax) {
        this.problem = problem;
        this.value = new Value(ratio, exact, minimax.positions());
        this.minimax = minimax;
    }

    public Value value() {
        return value;
    }

    /** A perfect adversary for one run. */
    public Opponent opponent() {
        return new Opponent();
    }

    /** Deals each bin after seeing the last load. */
    public final class Opponent implements Adversary {
        private Stock stock = problem.stock();
        private Frontier frontier = Frontier.of(stock);
        private OptionalInt firstSlip = OptionalInt.empty();
        private long bin;
        private long paid;
        private int step;

        private Opponent() {}

        @Override
        public Bins opening() {
            return new Bins(problem.M());
        }

        @Override
        public OptionalLong next(Load last) {
            paid += last.isEmpty() ? 0 : bin;
            stock = problem.after(stock, last);
            frontier = frontier.after(problem.row(bin), bin);
            // Play can reach positions that the search pruned, and they are added to the memo that all players share.
            synchronized (minimax) {
                Minimax.Line line = minimax.best(stock, frontier);
                if (firstSlip.isEmpty() && minimax.sign(paid + line.alg(), line.opt()) > 0) {
                    firstSlip = OptionalInt.of(step);
                }
                bin = line.bin();
            }
            step++;
            return bin == 0 ? OptionalLong.empty() : OptionalLong.of(bin);
        }

        public Value value() {
            return value;
        }

        /** The step after which it could force more than the game's ratio. */
        public OptionalInt firstSlip() {
            return firstSlip;
        }
    }
}

package gridscheduling.search;

import gridscheduling.model.Bins;
import gridscheduling.model.Fraction;
import gridscheduling.model.Load;
import gridscheduling.model.Restricted;
import gridscheduling.model.Stock;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Packer;
import java.util.OptionalInt;
import java.util.stream.LongStream;

/** Perfect play: the strict ratio of the best deterministic online algorithm, and an adversary that forces it. */
public final class Game {
    private final Restricted problem;
    private final Value value;
    private final Minimax minimax;

    /** @param firstSlip the step after which the adversary could force more than the game's ratio */
    public record Playout(Bins bins, OptionalInt firstSlip) {}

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

    /** The bins that the perfect adversary deals to this algorithm, one at a time. */
    public synchronized Playout against(Algorithm algorithm) {
        Packer packer = algorithm.start(problem.instance());
        Stock stock = problem.stock();
        Frontier frontier = Frontier.of(stock);
        LongStream.Builder dealt = LongStream.builder();
        OptionalInt firstSlip = OptionalInt.empty();
        long paid = 0;
        for (int step = 0; ; step++) {
            Minimax.Line line = minimax.best(stock, frontier);
            if (firstSlip.isEmpty() && minimax.sign(paid + line.alg(), line.opt()) > 0) {
                firstSlip = OptionalInt.of(step);
            }
            if (line.bin() == 0) {
                return new Playout(new Bins(problem.M(), dealt.build().toArray()), firstSlip);
            }
            dealt.add(line.bin());
            Load load = packer.pack(line.bin());
            paid += load.isEmpty() ? 0 : line.bin();
            stock = problem.after(stock, load);
            frontier = frontier.after(problem.row(line.bin()), line.bin());
        }
    }
}

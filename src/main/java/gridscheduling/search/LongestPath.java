package gridscheduling.search;

import gridscheduling.model.Fraction;
import gridscheduling.model.Restricted;
import gridscheduling.model.Row;
import gridscheduling.model.Stock;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * The greatest ALG − c·OPT from every state, where the adversary picks OPT's loads as well as the bins. Within a row
 * the objective is linear in the bin's size, so each edge takes one end of its row.
 */
final class LongestPath {
    private static final int ALG_PAYS = 1;
    private static final int OPT_PAYS = 2;

    /** A path's bins, and what each side pays for them. */
    record Path(List<Long> bins, long alg, long opt) {}

    private final Restricted problem;
    private final StateSpace space;
    private final Scores scores;
    private final int[] lightestFirst;
    // By edge: 4·row + who pays.
    private final long[] sizes;
    private final BigInteger[] weights;

    private interface EdgeVisitor {
        void visit(int edge, int node, int small, int large);
    }

    LongestPath(Restricted problem, StateSpace space) {
        this.problem = problem;
        this.space = space;
        this.scores = Scores.of((int) space.states(), largestScore(problem));
        this.lightestFirst = IntStream.range(0, space.nodes())
                .mapToLong(node -> (long) space.stock(node).weight() << 32 | node)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        this.sizes = new long[4 * space.rowCount()];
        this.weights = new BigInteger[sizes.length];
    }

    /** A cost times a term of c, which is itself a cost or a term of the bound. */
    static BigInteger largestScore(Restricted problem) {
        BigInteger cost = BigInteger.valueOf(Math.max(6, problem.M()))
                .multiply(BigInteger.valueOf(problem.s() + (long) problem.l()));
        return cost.multiply(cost);
    }

    /** Scores every state with q·ALG − p·OPT, for c = p/q. */
    void solve(Fraction c, LongConsumer progress) {
        for (int edge = 0; edge < sizes.length; edge++) {
            BigInteger rate = ((edge & ALG_PAYS) == 0 ? BigInteger.ZERO : c.denominator())
                    .subtract((edge & OPT_PAYS) == 0 ? BigInteger.ZERO : c.numerator());
            Row row = space.row(edge / 4);
            sizes[edge] = rate.signum() > 0 ? problem.largest(row) : problem.smallest(row);
            weights[edge] = rate.multiply(BigInteger.valueOf(sizes[edge]));
        }
        scores.weigh(weights);
        Relaxer relaxer = new Relaxer();
        for (int node : lightestFirst) {
            space.forEachOptStock(node, opt -> relaxer.relax(node, opt));
            progress.accept(relaxer.done);
        }
    }

    private final class Relaxer implements EdgeVisitor {
        private int state;
        private boolean first;
        private long done;

        void relax(int node, Stock opt) {
            state = space.state(node, opt.small(), opt.large());
            first = true;
            done++;
            forEachEdge(node, opt, this);
        }

        @Override
        public void visit(int edge, int node, int small, int large) {
            scores.offer(state, edge, space.state(node, small, large), first);
            first = false;
        }
    }

    private void forEachEdge(int node, Stock opt, EdgeVisitor visitor) {
        for (int row = 0; row < space.rowCount(); row++) {
            int next = space.successor(node, row);
            int algPays = next == node ? 0 : ALG_PAYS;
            Stock after = opt.after(space.row(row), true);
            int pays = algPays | (after.weight() == opt.weight() ? 0 : OPT_PAYS);
            if (pays != 0) {
                visitor.visit(4 * row + pays, next, after.small(), after.large());
            }
            if (opt.hasChoice(space.row(row))) {
                visitor.visit(4 * row + pays, next, opt.small() - space.row(row).slots(), opt.large());
            }
        }
    }

    BigInteger score(Stock opt) {
        return score(0, opt);
    }

    private BigInteger score(int node, Stock opt) {
        return scores.get(space.state(node, opt.small(), opt.large()));
    }

    private record Move(int edge, int node, Stock opt) {}

    /** A longest path from the first node and this stock of OPT's, until both sides have packed everything. */
    Path trace(Stock opt) {
        List<Long> bins = new ArrayList<>();
        long algCost = 0;
        long optCost = 0;
        Move at = new Move(0, 0, opt);
        while (!space.stock(at.node()).isEmpty() || !at.opt().isEmpty()) {
            BigInteger score = score(at.node(), at.opt());
            List<Move> moves = new ArrayList<>();
            forEachEdge(
                    at.node(),
                    at.opt(),
                    (edge, node, small, large) -> moves.add(new Move(edge, node, new Stock(small, large))));
            at = moves.stream()
                    .filter(move -> weights[move.edge()]
                            .add(score(move.node(), move.opt()))
                            .equals(score))
                    .findFirst()
                    .orElseThrow();
            long size = sizes[at.edge()];
            bins.add(size);
            algCost += (at.edge() & ALG_PAYS) == 0 ? 0 : size;
            optCost += (at.edge() & OPT_PAYS) == 0 ? 0 : size;
        }
        return new Path(bins, algCost, optCost);
    }
}

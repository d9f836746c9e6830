package gridscheduling.search;

import gridscheduling.model.Restricted;
import gridscheduling.model.Row;
import gridscheduling.model.Stock;
import gridscheduling.online.Chooser;
import gridscheduling.online.Position;
import gridscheduling.online.rule.Undefined;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Numbers every pair of an algorithm's position (a <em>node</em>) and a stock that OPT can have beside it.
 *
 * <p>While the algorithm has both sizes, OPT has the same weight, or has run out of a size and is no lighter. That is
 * at most s + ℓ + 2 stocks for a node. Only the s + ℓ + 1 nodes with one size left need the whole grid of stocks.
 */
final class StateSpace {
    /** A node as objects in a hash map, while the graph is being found. */
    static final int BYTES_A_NODE = 200;

    private final Restricted problem;
    private final Row[] rows;
    private final List<Stock> stocks = new ArrayList<>();
    private int[] successors = new int[64];
    // A node's states begin at its offset.
    private int[] offsets = new int[16];
    private int[] weights = {};
    private long states;

    /** Calls {@code check} as the space grows, so that it can stop the search. */
    StateSpace(Restricted problem, Position start, int binsSoFar, Consumer<StateSpace> check) {
        this.problem = problem;
        this.rows = problem.rows().toArray(Row[]::new);
        Map<Position, Integer> numbers = new HashMap<>();
        Deque<Position> queue = new ArrayDeque<>();
        Function<Position, Integer> add = position -> {
            queue.add(position);
            return add(position.stock());
        };
        numbers.put(start, add.apply(start));
        for (int node = 0, depth = binsSoFar + 1, levelEnd = 1; !queue.isEmpty(); node++) {
            if (node == levelEnd) {
                depth++;
                levelEnd = nodes();
            }
            Position position = queue.remove();
            for (int row = 0; row < rows.length; row++) {
                Position next = step(position, rows[row], depth);
                Stock stock = next.stock();
                // With one size left no question is asked, so the chooser's state no longer matters.
                Chooser chooser = stock.hasBothSizes() ? next.chooser().simplified(problem, stock) : start.chooser();
                int successor = numbers.computeIfAbsent(new Position(stock, chooser), add);
                successors[node * rows.length + row] = successor;
            }
            check.accept(this);
        }
        weights = stocks.stream()
                .mapToInt(stock -> stock.hasBothSizes() ? stock.weight() : -1)
                .toArray();
    }

    private Position step(Position position, Row row, int depth) {
        try {
            return position.after(problem, row);
        } catch (Undefined undefined) {
            throw undefined.atBin(depth, problem.smallest(row));
        }
    }

    private int add(Stock stock) {
        int node = stocks.size();
        stocks.add(stock);
        if (node == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * node);
        }
        if (successors.length < (node + 1) * rows.length) {
            successors = Arrays.copyOf(successors, 2 * successors.length);
        }
        offsets[node] = (int) states;
        int w = stock.weight();
        states += stock.hasBothSizes()
                ? equalCount(w) + heavierSmallCount(w) + Math.max(0, problem.l() - w / 2)
                : (problem.s() + 1L) * (problem.l() + 1);
        return node;
    }

    private int fewestLarge(int weight) {
        return Math.max(0, (weight - problem.s() + 1) / 2);
    }

    private int equalCount(int weight) {
        return Math.min(problem.l(), weight / 2) - fewestLarge(weight) + 1;
    }

    private int heavierSmallCount(int weight) {
        return Math.max(0, problem.s() - weight);
    }

    int nodes() {
        return stocks.size();
    }

    long states() {
        return states;
    }

    int rowCount() {
        return rows.length;
    }

    Row row(int row) {
        return rows[row];
    }

    Stock stock(int node) {
        return stocks.get(node);
    }

    int successor(int node, int row) {
        return successors[node * rows.length + row];
    }

    int state(int node, int small, int large) {
        int w = weights[node];
        if (w < 0) {
            return offsets[node] + small * (problem.l() + 1) + large;
        }
        if (small + 2 * large == w) {
            return offsets[node] + large - fewestLarge(w);
        }
        return offsets[node] + equalCount(w) + (large == 0 ? small - w : heavierSmallCount(w) + large - w / 2) - 1;
    }

    /** Visits OPT's stocks for a node. Where the node can stand still, a stock comes after those that it leads to. */
    void forEachOptStock(int node, Consumer<Stock> visit) {
        int w = weights[node];
        if (w < 0) {
            for (int small = 0; small <= problem.s(); small++) {
                for (int large = 0; large <= problem.l(); large++) {
                    visit.accept(new Stock(small, large));
                }
            }
            return;
        }
        for (int large = fewestLarge(w); large <= problem.l(); large++) {
            visit.accept(new Stock(Math.max(0, w - 2 * large), large));
        }
        for (int small = w + 1; small <= problem.s(); small++) {
            visit.accept(new Stock(small, 0));
        }
    }
}

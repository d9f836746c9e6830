package gridscheduling.search;

import gridscheduling.model.Instance;
import gridscheduling.model.Items;
import gridscheduling.online.Strategy;

/**
 * The size of a worst-case search, counted or estimated, and what it costs. Doubles, since estimates can be vast.
 *
 * @param work in states: the states themselves, their edges, or asking the algorithm, whichever is the most
 */
record Extent(double work, double bytes) {
    // The paper's case has about this many, so one budget serves both.
    private static final int EDGES_A_STATE = 8;
    // No budget holds a bit for every pair of so many stocks, so an estimate does not go on to list their sums.
    private static final int MOST_STOCKS = 200_000;

    private static int bytesAState(Instance instance) {
        return Scores.isWide(LongestPath.largestScore(instance)) ? 16 : 8;
    }

    static Extent onPaper(Instance instance, Strategy strategy, double nodes, double states) {
        // Asking a long rule about every node can be the larger part of the work.
        return new Extent(
                Math.max(states, nodes * strategy.work() / 4),
                states * bytesAState(instance) + nodes * Nodes.BYTES_A_NODE);
    }

    static Extent of(
            Instance instance,
            Strategy strategy,
            double ranges,
            double nodes,
            double moves,
            double states,
            double edges) {
        double stocks = Stocks.count(instance.items());
        return new Extent(
                Math.max(Math.max(states, edges / EDGES_A_STATE), nodes * ranges * (strategy.work() + 20) / 20),
                states * bytesAState(instance)
                        + nodes * (Nodes.BYTES_A_NODE + 10 * ranges + (stocks + Long.SIZE) * ReachedStates.BYTES_A_PAIR)
                        + stocks * Stocks.BYTES_A_STOCK
                        + moves * Moves.BYTES_A_MOVE
                        + ranges * 400);
    }

    /** What any such search takes at least. Bins that hold one item each give a node for every item. */
    static Extent least(Instance instance, Strategy strategy, boolean onPaper) {
        double stocks = Stocks.count(instance.items());
        double nodes = instance.items().count() + 1.0;
        return onPaper
                ? onPaper(instance, strategy, stocks, stocks * nodes)
                : of(instance, strategy, 1, nodes, stocks, nodes, 0);
    }

    /** What it cannot exceed. */
    static Extent most(Instance instance, Strategy strategy, boolean onPaper) {
        Items items = instance.items();
        double stocks = Stocks.count(items);
        double nodes = stocks * strategy.perStock();
        if (onPaper) {
            return onPaper(instance, strategy, nodes, stocks * (items.count() + 1.0) + nodes * (items.count() + 2.0));
        }
        if (stocks > MOST_STOCKS) {
            return new Extent(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        double loads = 1;
        double widest = 1;
        for (int kind = 0; kind < items.kinds(); kind++) {
            double counts = Math.min(items.count(kind), instance.M() / items.size(kind)) + 1.0;
            loads *= counts;
            widest = Math.max(widest, counts);
        }
        int ranges = Ranges.of(new Stocks(items), instance.M(), strategy::turns).count();
        // In a thrifty load, the counts of all other sizes decide that of the last.
        return of(
                instance,
                strategy,
                ranges,
                nodes,
                stocks * loads,
                nodes * stocks,
                nodes * stocks * ranges * loads / widest);
    }

    boolean isWithin(Budget budget) {
        return budget.covers(work, bytes);
    }
}

package gridscheduling.search;

import java.util.function.IntConsumer;

/** Numbers the <em>states</em> of a longest path: an algorithm's node beside a stock that OPT can have then. */
sealed interface States permits ReachedStates, PaperStates {

    long count();

    int of(int node, int opt);

    /** Visits OPT's stocks for a node. Where the node can stand still, a stock comes after those that it leads to. */
    void forEachOpt(int node, IntConsumer visit);
}

package gridscheduling.search;

import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * The states that some bins lead to, found by one pass forward. Most pairs of a node and a stock are never reached, so
 * each pair gets only a bit, and a state's number is the count of set bits before its own.
 */
final class ReachedStates implements States {
    /** A bit, and a share of the count that each word of bits has. */
    static final double BYTES_A_PAIR = 12.0 / Long.SIZE;

    private final int wordsANode;
    private final long[] words;
    private final int[] before;
    private long count;
    private long edges;

    /** @param grown is called as the counts grow, so that it can stop the search */
    ReachedStates(Graph graph, Frontier start, Consumer<ReachedStates> grown) {
        this.wordsANode = (graph.moves().stocks().size() + Long.SIZE - 1) / Long.SIZE;
        this.words = new long[Math.multiplyExact(graph.nodes().count(), wordsANode)];
        this.before = new int[words.length];
        for (int entry = 0; entry < start.size(); entry++) {
            reach(0, start.stock(entry));
        }
        Graph.Visitor visitor = (edge, node, opt) -> {
            reach(node, opt);
            edges++;
        };
        for (int node : graph.nodes().inOrder()) {
            Graph.From from = graph.from(node);
            // Fullest first, since a node that stands still reaches more of its own states.
            for (int word = wordsANode - 1; word >= 0; word--) {
                for (long done = 0; words[node * wordsANode + word] != done; count++) {
                    long bit = Long.highestOneBit(words[node * wordsANode + word] & ~done);
                    from.forEachEdge(word * Long.SIZE + Long.numberOfTrailingZeros(bit), visitor);
                    done |= bit;
                }
            }
            grown.accept(this);
        }
        for (int word = 1; word < words.length; word++) {
            before[word] = before[word - 1] + Long.bitCount(words[word - 1]);
        }
    }

    private void reach(int node, int opt) {
        words[node * wordsANode + opt / Long.SIZE] |= 1L << opt;
    }

    long edges() {
        return edges;
    }

    @Override
    public long count() {
        return count;
    }

    @Override
    public int of(int node, int opt) {
        int word = node * wordsANode + opt / Long.SIZE;
        return before[word] + Long.bitCount(words[word] & ((1L << opt) - 1));
    }

    @Override
    public void forEachOpt(int node, IntConsumer visit) {
        for (int word = 0; word < wordsANode; word++) {
            for (long bits = words[node * wordsANode + word]; bits != 0; bits &= bits - 1) {
                visit.accept(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
            }
        }
    }
}

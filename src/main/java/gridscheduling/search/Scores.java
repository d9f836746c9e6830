package gridscheduling.search;

import java.math.BigInteger;
import java.util.Arrays;

/** The value of each state of a longest-path search, in as few bits as is exact. */
sealed interface Scores {

    /** Scores whose absolute values never pass {@code largest}. */
    static Scores of(int states, BigInteger largest) {
        return isWide(largest) ? new Wide(states) : new Narrow(states);
    }

    static boolean isWide(BigInteger largest) {
        return largest.bitLength() > 62;
    }

    void weigh(BigInteger[] edges);

    /** Makes the state worth the edge plus the next state, if that is more or this is its first edge. */
    void offer(int state, int edge, int next, boolean first);

    BigInteger get(int state);

    final class Narrow implements Scores {
        private final long[] values;
        private long[] weights = {};

        private Narrow(int states) {
            values = new long[states];
        }

        @Override
        public void weigh(BigInteger[] edges) {
            weights = Arrays.stream(edges).mapToLong(BigInteger::longValueExact).toArray();
        }

        @Override
        public void offer(int state, int edge, int next, boolean first) {
            long value = weights[edge] + values[next];
            values[state] = first ? value : Math.max(value, values[state]);
        }

        @Override
        public BigInteger get(int state) {
            return BigInteger.valueOf(values[state]);
        }
    }

    /** Two digits in base 2⁶², for when S is so large that a cost times a cost overflows. */
    final class Wide implements Scores {
        private static final int BITS = 62;
        private static final long LOW = (1L << BITS) - 1;

        private final long[] high;
        private final long[] low;
        private long[] highWeights = {};
        private long[] lowWeights = {};

        private Wide(int states) {
            high = new long[states];
            low = new long[states];
        }

        @Override
        public void weigh(BigInteger[] edges) {
            highWeights = Arrays.stream(edges)
                    .mapToLong(edge -> edge.shiftRight(BITS).longValueExact())
                    .toArray();
            lowWeights = Arrays.stream(edges)
                    .mapToLong(edge -> edge.longValue() & LOW)
                    .toArray();
        }

        @Override
        public void offer(int state, int edge, int next, boolean first) {
            long sum = lowWeights[edge] + low[next];
            long upper = highWeights[edge] + high[next] + (sum >>> BITS);
            if (first || upper > high[state] || (upper == high[state] && (sum & LOW) > low[state])) {
                high[state] = upper;
                low[state] = sum & LOW;
            }
        }

        @Override
        public BigInteger get(int state) {
            return BigInteger.valueOf(high[state]).shiftLeft(BITS).add(BigInteger.valueOf(low[state]));
        }
    }
}

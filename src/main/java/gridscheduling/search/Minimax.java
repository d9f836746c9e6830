package gridscheduling.search;

import gridscheduling.model.Fraction;
import gridscheduling.model.Restricted;
import gridscheduling.model.Row;
import gridscheduling.model.Stock;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;

/**
 * The value of ALG − c·OPT when both sides play perfectly from a position on. The adversary cannot commit to OPT's
 * loads here, so a position holds OPT's whole {@link Frontier}. The algorithm may take any legal load.
 */
final class Minimax {
    /** What each side pays on the best line of play, and the line's first bin, or 0 at its end. */
    record Line(long alg, long opt, long bin) {
        Line after(long algPaid, long optPaid, long firstBin) {
            return new Line(alg + algPaid, opt + optPaid, firstBin);
        }
    }

    private record Key(Stock stock, Frontier frontier) {}

    private final Restricted problem;
    private final long[] sizes;
    private final long p;
    private final long q;
    private IntConsumer grown;
    private final Map<Key, Line> known = new HashMap<>();

    Minimax(Restricted problem, long[] sizes, Fraction c, IntConsumer grown) {
        this.problem = problem;
        this.sizes = sizes;
        this.p = c.numerator().longValueExact();
        this.q = c.denominator().longValueExact();
        this.grown = grown;
    }

    /** The search is over. Positions met in play from now on count against no budget. */
    void keep() {
        grown = positions -> {};
    }

    int positions() {
        return known.size();
    }

    /** The sign of alg − c·opt, in 128 bits. */
    int sign(long alg, long opt) {
        int high = Long.compare(Math.multiplyHigh(q, alg), Math.multiplyHigh(p, opt));
        return high != 0 ? high : Long.compareUnsigned(q * alg, p * opt);
    }

    private boolean beats(Line line, Line other) {
        return sign(line.alg() - other.alg(), line.opt() - other.opt()) > 0;
    }

    /** The algorithm's cost counts from here on, and OPT's from the start. */
    Line best(Stock stock, Frontier frontier) {
        if (stock.hasBothSizes()) {
            Line line = remembered(stock, frontier.relative());
            return line.after(0, frontier.cheapest(), line.bin());
        }
        // The algorithm has no more choices, so the adversary may as well commit to one of OPT's stocks.
        Line best = null;
        for (Frontier.Entry entry : frontier.entries()) {
            Line rest = remembered(stock, Frontier.of(entry.stock()));
            Line line = rest.after(0, entry.cost(), rest.bin());
            best = best == null || beats(line, best) ? line : best;
        }
        return Objects.requireNonNull(best);
    }

    private Line remembered(Stock stock, Frontier frontier) {
        Key key = new Key(stock, frontier);
        Line line = known.get(key);
        if (line == null) {
            line = stock.isEmpty() ? exactFits(frontier.entries().get(0).stock()) : bestBin(stock, frontier);
            known.put(key, line);
            grown.accept(known.size());
        }
        return line;
    }

    private Line exactFits(Stock opt) {
        return new Line(0, problem.volume(opt), opt.isEmpty() ? 0 : opt.small() > 0 ? problem.S() : problem.L());
    }

    private Line bestBin(Stock stock, Frontier frontier) {
        Line best = null;
        for (long bin : sizes) {
            Row row = problem.row(bin);
            Frontier next = frontier.after(row, bin);
            Line reply = null;
            for (Stock option : stock.legalOptions(row)) {
                boolean skips = option.equals(stock);
                if (!skips || !next.equals(frontier)) {
                    Line line = best(option, next).after(skips ? 0 : bin, 0, bin);
                    reply = reply == null || beats(reply, line) ? line : reply;
                }
                // The algorithm already has an answer that makes this bin no better than an earlier one.
                if (reply != null && best != null && !beats(reply, best)) {
                    break;
                }
            }
            best = best == null || (reply != null && beats(reply, best)) ? reply : best;
        }
        return Objects.requireNonNull(best);
    }
}

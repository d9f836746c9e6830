package gridscheduling.search;

import gridscheduling.model.Row;
import gridscheduling.model.Stock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Every stock that OPT might have after some bins, each with its cheapest cost. A stock is dropped if another has no
 * more items and cost no more: a subset of the items never costs more to finish.
 */
public record Frontier(List<Entry> entries) {
    private static final Comparator<Entry> ORDER = Comparator.comparingLong(Entry::cost)
            .thenComparingInt(entry -> entry.stock().small())
            .thenComparingInt(entry -> entry.stock().large());

    public record Entry(Stock stock, long cost) {}

    public static Frontier of(Stock stock) {
        return new Frontier(List.of(new Entry(stock, 0)));
    }

    public Frontier after(Row row, long bin) {
        List<Entry> reached = new ArrayList<>();
        for (Entry entry : entries) {
            for (Stock stock : entry.stock().options(row)) {
                reached.add(new Entry(stock, entry.cost() + (stock.equals(entry.stock()) ? 0 : bin)));
            }
        }
        reached.sort(ORDER);
        List<Entry> kept = new ArrayList<>();
        for (Entry entry : reached) {
            if (!covers(kept, entry.stock())) {
                kept.add(entry);
            }
        }
        return new Frontier(List.copyOf(kept));
    }

    private static boolean covers(List<Entry> cheaper, Stock stock) {
        for (Entry entry : cheaper) {
            if (entry.stock().small() <= stock.small() && entry.stock().large() <= stock.large()) {
                return true;
            }
        }
        return false;
    }

    public long cheapest() {
        return entries.get(0).cost();
    }

    /** The same frontier with costs counted from its cheapest, so that equal futures look equal. */
    public Frontier relative() {
        return new Frontier(entries.stream()
                .map(entry -> new Entry(entry.stock(), entry.cost() - cheapest()))
                .toList());
    }
}

package gridscheduling.offline;

import gridscheduling.model.Bins;
import gridscheduling.model.Fullest;
import gridscheduling.model.Items;
import gridscheduling.model.Load;
import gridscheduling.model.Packing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A lower bound on OPT. It lets items flow like a liquid, except that a bin holds no more than its fullest real load.
 * Every real packing follows a {@link Plan} that passes this test, so the cheapest such plan bounds OPT from below.
 * The passing plans are also the ones worth trying to pack.
 */
final class LiquidBound {
    private static final long WORK_A_FILL = 200_000;
    private static final int SIZES_COUNTED = 64;
    private static final int MAX_PLANS = 2_000;

    private final Items items;
    private final Bins bins;
    private final long toBeat;
    private final Allowance allowance;
    // below[k] is the volume of kinds under k.
    private final long[] below;
    private final Map<Fill, Long> fills = new HashMap<>();
    private List<Plan> finished = new ArrayList<>();
    private long lowerBound;

    private record Fill(long bin, int floor) {}

    private LiquidBound(Packing known, Allowance allowance) {
        this.items = known.items();
        this.bins = known.bins();
        this.toBeat = known.cost();
        this.allowance = allowance;
        this.below = new long[items.kinds() + 1];
        for (int kind = 0; kind < items.kinds(); kind++) {
            below[kind + 1] = below[kind] + items.size(kind) * items.count(kind);
        }
    }

    static LiquidBound cheaperThan(Packing known, Allowance allowance) {
        LiquidBound plans = new LiquidBound(known, allowance);
        plans.sweep(plans.fewestBins());
        return plans;
    }

    long lowerBound() {
        return lowerBound;
    }

    /** Cheapest first, each with more capacity than the one before. */
    List<Plan> plans() {
        return finished;
    }

    private void sweep(int fewestBins) {
        Map<Integer, List<Plan>> open = Map.of(0, List.of(new Plan(0, 0, 0, new Plan.Rise(0, 0, null))));
        for (int bin = 0; !open.isEmpty() && !allowance.isSpent(); bin++) {
            Map<Integer, List<Plan>> next = new TreeMap<>();
            for (List<Plan> plans : open.values()) {
                for (Plan plan : plans) {
                    extend(plan, bin, fewestBins, next);
                }
            }
            next.replaceAll((floor, plans) -> undominated(plans));
            open = next;
        }
        // Plans still open when the allowance ran out cost at least what they promise.
        lowerBound = Stream.concat(finished.stream(), open.values().stream().flatMap(List::stream))
                .mapToLong(plan -> plan.cost() + missing(plan.capacity()))
                .reduce(toBeat, Math::min);
        finished = undominated(finished);
    }

    private void extend(Plan plan, int bin, int fewestBins, Map<Integer, List<Plan>> next) {
        allowance.spend(20);
        Consumer<Plan> keep = kept -> next.computeIfAbsent(kept.rise().floor(), floor -> new ArrayList<>())
                .add(kept);
        long size = bins.size(bin);
        int floor = plan.rise().floor();
        if (size < items.size(floor)) {
            keep.accept(plan);
            return;
        }
        int higher = items.kindAtMost(size) + 1;
        if (higher < items.kinds() && plan.capacity() >= below[higher]) {
            keep.accept(new Plan(bin + 1, plan.cost(), plan.capacity(), new Plan.Rise(bin, higher, plan.rise())));
        }
        if (size < toBeat - plan.cost()) {
            Plan used = new Plan(bin + 1, plan.cost() + size, plan.capacity() + fill(size, floor), plan.rise());
            if (missing(used.capacity()) < toBeat - used.cost()) {
                keep.accept(used);
                if (missing(used.capacity()) == 0 && used.length() >= fewestBins) {
                    finish(used);
                }
            }
        }
    }

    private void finish(Plan plan) {
        finished.add(plan);
        if (finished.size() > 2 * MAX_PLANS) {
            List<Plan> kept = undominated(finished);
            finished = new ArrayList<>(kept.subList(0, Math.min(MAX_PLANS, kept.size())));
        }
    }

    private long missing(long capacity) {
        return Math.max(0, items.volume() - capacity);
    }

    /** Drops each plan that costs no less than another and holds no more. */
    private static List<Plan> undominated(List<Plan> plans) {
        plans.sort(Comparator.comparingLong(Plan::cost).thenComparingLong(plan -> -plan.capacity()));
        List<Plan> kept = new ArrayList<>();
        for (Plan plan : plans) {
            if (kept.isEmpty() || plan.capacity() > kept.get(kept.size() - 1).capacity()) {
                kept.add(plan);
            }
        }
        return kept;
    }

    /** At least the fullest load of kinds from {@code floor} up. The bin's own size stands in when that is unknown. */
    private long fill(long bin, int floor) {
        int top = items.kindAtMost(bin);
        if (top - floor > WORK_A_FILL / 100 || allowance.isSpent()) {
            return bin;
        }
        return fills.computeIfAbsent(new Fill(bin, floor), key -> {
            List<Load.Part> parts = new ArrayList<>();
            for (int kind = top; kind >= floor; kind--) {
                parts.add(new Load.Part(items.size(kind), items.count(kind)));
            }
            Fullest fullest = Fullest.of(Load.of(parts), bin, Math.min(WORK_A_FILL, allowance.left() / 100));
            allowance.spend(100 + 10L * parts.size() + fullest.work());
            return fullest.proven() ? fullest.load().volume() : bin;
        });
    }

    /** For each of the largest sizes: the bins must have places and room for all items of that size or more. */
    private int fewestBins() {
        int fewest = 0;
        long count = 0;
        for (int kind = items.kinds() - 1; kind >= Math.max(0, items.kinds() - SIZES_COUNTED); kind--) {
            count += items.count(kind);
            long places = count;
            long room = items.volume() - below[kind];
            int bin = 0;
            for (; places > 0 || room > 0; bin++) {
                long size = bins.size(bin);
                places -= size / items.size(kind);
                room -= size >= items.size(kind) ? size : 0;
            }
            fewest = Math.max(fewest, bin);
        }
        return fewest;
    }
}

package gridscheduling.offline;

import gridscheduling.model.Bins;
import gridscheduling.model.Instance;
import gridscheduling.model.Inventory;
import gridscheduling.model.Items;
import gridscheduling.model.Load;
import gridscheduling.model.Packing;
import gridscheduling.model.PackingCheck;
import java.util.Optional;

/** The offline optimum of any instance, by the best method that applies to it. */
public final class Opt {
    /** The work that one unit of effort buys: about a second's. */
    private static final long WORK = 100_000_000;

    private Opt() {}

    /** @param effort how long to search where the problem is hard; it counts work, so every machine gets one answer */
    public static Optimum of(Instance instance, Bins bins, int effort) {
        Optimum found = instance.withinRestricted()
                .<Optimum>map(problem -> new Optimum.Proven(TwoSizes.optimal(problem, bins)))
                .orElseGet(() -> search(instance.items(), bins, effort * WORK));
        PackingCheck.require(found.packing(), true);
        return found;
    }

    /** A search that ran out can lose to a known feasible packing, which then takes its place. */
    public static Optimum atMost(Optimum found, Packing known) {
        if (found.packing().cost() <= known.cost()) {
            return found;
        }
        return claim(
                found.lowerBound(),
                PackingCheck.require(Inventory.repair(known.items(), known.bins(), known::load), true));
    }

    /** The optimum by trying every thrifty load, with none of the paper's lemmas on two sizes. For small inputs. */
    public static Packing exhaustive(Items items, Bins bins) {
        return StockSearch.optimum(greedy(items, bins), new Allowance(Long.MAX_VALUE))
                .orElseThrow();
    }

    private static Packing greedy(Items items, Bins bins) {
        return Inventory.repair(items, bins, bin -> Load.EMPTY);
    }

    private static Optimum search(Items items, Bins bins, long work) {
        Packing best = greedy(items, bins);
        LiquidBound plans = LiquidBound.cheaperThan(best, new Allowance(work / 4));
        long lowerBound = plans.lowerBound();
        best = PlanPacker.improve(best, plans.plans(), new Allowance(work / 20));
        if (best.cost() > lowerBound) {
            Optional<Packing> proven = StockSearch.optimum(best, new Allowance(work / 2));
            if (proven.isPresent()) {
                return new Optimum.Proven(proven.get());
            }
            best = PlanPacker.improve(best, plans.plans(), new Allowance(work));
        }
        return claim(lowerBound, best);
    }

    private static Optimum claim(long lowerBound, Packing best) {
        if (lowerBound > best.cost()) {
            throw new IllegalStateException("a packing beats the lower bound");
        }
        return lowerBound == best.cost() ? new Optimum.Proven(best) : new Optimum.Bounded(lowerBound, best);
    }
}

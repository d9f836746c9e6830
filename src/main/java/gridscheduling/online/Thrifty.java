package gridscheduling.online;

import gridscheduling.model.Instance;
import gridscheduling.model.Inventory;
import gridscheduling.model.Load;
import java.util.List;
import java.util.Locale;

/**
 * Section 7's wrapper, which makes any algorithm thrifty online. The algorithm runs on an imaginary stock of its own;
 * each real bin gets those of its items that are still there, and is topped up. It uses a subset of the algorithm's bins.
 */
public record Thrifty(Algorithm inner) implements Algorithm {

    @Override
    public String id() {
        return inner.id();
    }

    @Override
    public String name() {
        return "Thrifty " + inner.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String summary() {
        return inner.summary() + " The wrapper then tops each bin up.";
    }

    @Override
    public List<String> code(Instance instance) {
        return List.of(
                Notes.SKIP,
                "ask " + inner.name() + ", on its own imaginary stock:",
                "  take its load, if that is all here and nothing more fits",
                "  else take what is still here, and top up, largest first");
    }

    @Override
    public long work(Instance instance) {
        return inner.work(instance);
    }

    @Override
    public Packer start(Instance instance) {
        Packer imaginary = inner.start(instance);
        Inventory stock = new Inventory(instance.items());
        Notes changed = new Notes();
        return Packer.of(journalOf(changed), bin -> {
            Load wanted = imaginary.pack(bin);
            Load real = stock.takeAndTopUp(wanted, bin);
            changed.add(real.equals(wanted) ? 0 : 1);
            return real;
        });
    }

    private Journal journalOf(Notes changed) {
        return (packing, step) -> {
            if (!packing.uses(step - 1)) {
                return Notes.NOTHING_FITS;
            }
            return changed.at(step) == 0
                    ? new Explanation("that is what " + inner.name() + " wants, and nothing more fits", 2)
                    : new Explanation(
                            "it takes what is still here of the load that " + inner.name()
                                    + " wants, and tops the bin up",
                            3);
        };
    }
}

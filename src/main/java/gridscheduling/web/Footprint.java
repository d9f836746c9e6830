package gridscheduling.web;

import gridscheduling.adversary.Run;
import gridscheduling.model.Bins;
import gridscheduling.model.Packing;
import gridscheduling.online.Reasonable;
import gridscheduling.online.Thrifty;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import gridscheduling.web.view.RunScreen;
import java.util.stream.Stream;

/** Estimates from above, in bytes, of the memory that work takes while it runs and of what it leaves in a cache. */
final class Footprint {
    private static final long MB = 1 << 20;

    private Footprint() {}

    /** Text is decoded, copied and deflated before anything is made of it. */
    static long ofText(long characters) {
        return 8 * characters;
    }

    static long toExpand(Scenario scenario) {
        return 3 * scenario.query().length()
                + 8 * scenario.binCount()
                + (scenario.query().has("items") ? 50L * scenario.itemCount() : 0);
    }

    static long toRun(Scenario scenario) {
        long bins = scenario.binCount() + scenario.itemCount();
        long lanes =
                scenario.showsR() || scenario.algorithm() instanceof Thrifty ? 5 * bins + 8L * scenario.itemCount() : 0;
        // A long rule is slow rather than large, and this makes it count as heavy work.
        long rule = Math.min(MB, (long) scenario.query().text("rule").length() * scenario.itemCount());
        return 2 * scenario.query().length()
                + 8 * scenario.binCount()
                + 14 * bins
                + 24L * scenario.itemCount()
                + lanes
                + rule
                + (scenario.isRestricted() ? 0 : hardOpt(scenario));
    }

    /** The search over stocks is largest for a middling number of items: few have few stocks, and with very many it gives up early. */
    private static long hardOpt(Scenario scenario) {
        long items = scenario.itemCount();
        if (items <= 12) {
            return 2 * MB;
        }
        return 10 * items + (items <= 100_000 ? 40 * MB : 4 * MB) + 20 * MB * scenario.effort();
    }

    static long kept(Setup setup) {
        return 2_000
                + 2 * setup.scenario().query().length()
                + 8L * setup.bins().map(Bins::given).orElse(0)
                + 20L * setup.instance().items().runs();
    }

    static long kept(Run run) {
        // A two-size algorithm keeps a position for every 32 bins; the others keep a note for each.
        long journal =
                (run.algorithm() instanceof Reasonable ? 1L : 5L) * run.alg().length();
        return 8_000 + 8L * run.bins().given() + kept(run.alg()) + kept(run.opt()) + journal;
    }

    static long kept(Packing packing) {
        return 5L * packing.length()
                + 8L
                        * Math.min(
                                packing.items().count(),
                                (long) packing.length() * packing.items().kinds());
    }

    static long kept(RunScreen screen) {
        Setup setup = screen.scenario();
        return kept(setup)
                - 8L * setup.bins().map(Bins::given).orElse(0)
                + kept(screen.run())
                + Stream.concat(screen.R().stream(), screen.unwrapped().stream())
                        .mapToLong(Footprint::kept)
                        .sum();
    }
}

package gridscheduling.web;

import gridscheduling.adversary.Construction;
import gridscheduling.analysis.Comparison;
import gridscheduling.model.BadInput;
import gridscheduling.model.Bins;
import gridscheduling.model.Restricted;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Queries;
import gridscheduling.scenario.Query;
import gridscheduling.scenario.Setup;
import gridscheduling.web.view.CompareView;
import gridscheduling.web.view.Frame;
import gridscheduling.web.view.Screen;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every algorithm, and the sweeps. */
final class ComparePage implements Page {
    private record Compared(Comparison comparison, Optional<Link> fixed) {}

    @Override
    public Frame frame(Link link) {
        return CompareView.frame(link);
    }

    @Override
    public Screen show(Visit visit, Work work) {
        Link link = visit.link().without("step");
        Setup setup = work.setup();
        boolean adapts =
                setup.scenario().construction().filter(Construction::isAdaptive).isPresent();
        boolean wantsOwn = link.query().has("mode")
                ? link.query().oneOf("mode", "same", "own").equals("own")
                : setup.adaptive().equals(setup.scenario().construction());
        Optional<Construction> own = setup.adaptive().filter(construction -> wantsOwn);
        Compared compared = work.derived(
                "compare",
                setup,
                Query.EMPTY.with("mode", own.isPresent()),
                () -> {
                    // A dozen runs are heavy even where one is not.
                    visit.need(Math.min(1 << 20, 6 * Footprint.toRun(setup.scenario())));
                    if (own.isPresent()) {
                        return new Compared(setup.againstOwn(own.get()), Optional.empty());
                    }
                    Bins dealt = setup.dealt(work.searcher(setup));
                    return new Compared(
                            setup.onSameBins(dealt),
                            adapts ? Optional.of(Queries.withBins(setup.scenario(), dealt)) : Optional.empty());
                },
                value -> 60_000);
        Link base = own.map(construction -> link.against(construction.id()))
                .or(compared::fixed)
                .orElse(link.scenario());
        List<CompareView.Swept> sweeps =
                setup.instance().restricted().map(p -> sweeps(work, setup, p)).orElse(List.of());
        return CompareView.screen(link, setup, own.isPresent(), compared.comparison(), base, sweeps);
    }

    /** The page's sweeps keep the scenario's proportion, at sizes that are quick and show the limit. */
    private static List<CompareView.Swept> sweeps(Work work, Setup setup, Restricted p) {
        Query own = setup.scenario().query().without("items", "L", "M", "lane", "scale", "effort");
        Restricted few = Queries.atMost(p, 36);
        Restricted small = new Restricted(Math.min(p.S(), 100), few.s(), few.l());
        Restricted many = Queries.atMost(p, 720);
        int times = Math.max(1, 360 / (many.s() + many.l()));
        Map<String, Restricted> bases = new LinkedHashMap<>();
        bases.put("proportion", new Restricted(Math.max(p.S(), 1000), 240, 120));
        if (p.s() > 1 && p.l() > 0) {
            bases.put("k", new Restricted(Math.max(p.S(), 1000), many.s() * times, many.l() * times));
            bases.put("scale", small);
        }
        return bases.entrySet().stream()
                .map(base -> {
                    Query query = own.with(Queries.of(base.getValue())).with("over", base.getKey());
                    try {
                        return work.sweep(query);
                    } catch (BadInput refused) {
                        // A rule can fail at other numbers. The paper's algorithms still make the chart.
                        return work.sweep(query.without("alg", "rule"));
                    }
                })
                .toList();
    }
}

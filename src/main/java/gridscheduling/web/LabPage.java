package gridscheduling.web;

import gridscheduling.notation.Spelling;
import gridscheduling.online.Algorithms;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Query;
import gridscheduling.scenario.Setup;
import gridscheduling.web.view.ClaimsView;
import gridscheduling.web.view.Frame;
import gridscheduling.web.view.InspectionView;
import gridscheduling.web.view.LabView;
import gridscheduling.web.view.Screen;
import java.util.List;
import java.util.Optional;

/** The lab's tools. */
final class LabPage implements Page {
    @Override
    public Frame frame(Link link) {
        return LabView.frame(link);
    }

    @Override
    public Screen show(Visit visit, Work work) {
        String tool = Query.EMPTY
                .with("tool", LabView.tool(visit.link()))
                .oneOf("tool", "worst", "game", "coin", "packing", "claims");
        Link link = visit.link().without("step").with("tool", tool);
        if (tool.equals("claims")) {
            return ClaimsView.screen(link, work.claims());
        }
        Setup setup = work.setup();
        return switch (tool) {
            case "worst" ->
                LabView.worst(
                        link, setup, work.worstCase(setup, setup.scenario().algorithm(), List.of()));
            case "game" ->
                LabView.game(
                        link, setup, work.gameValue(setup), work.worstCase(setup, Algorithms.TWO_PHASE, List.of()));
            case "coin" -> LabView.coin(link, setup, work.spread(setup), fixed(link, setup, work));
            default -> {
                Optional<String> entered = visit.plain().get("packing");
                yield InspectionView.screen(link, setup, work.inspection(setup, entered), entered.isPresent());
            }
        };
    }

    /** A construction depends on the algorithm or the seed, so its bins are written out. */
    private static Link fixed(Link link, Setup setup, Work work) {
        return setup.bins().isPresent()
                ? link.scenario()
                : work.bench()
                        .link(work.derived(
                                "fixed",
                                setup,
                                Query.EMPTY,
                                () -> setup.scenario()
                                        .query()
                                        .without("construction")
                                        .with("bins", Spelling.of(setup.dealt(work.searcher(setup)))),
                                query -> 1_000 + query.length()));
    }
}

package gridscheduling.web;

import gridscheduling.adversary.Run;
import gridscheduling.model.Progress;
import gridscheduling.parameter.Limits;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Query;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import gridscheduling.web.view.Layout;
import gridscheduling.web.view.RunScreen;
import gridscheduling.web.view.SetupForm;
import gridscheduling.web.view.Utf8;
import java.util.concurrent.CompletableFuture;

/** Makes the server's own parts on another thread while Jetty starts, and loads the first page's classes by drawing it. */
final class WarmUp {
    private WarmUp() {}

    static CompletableFuture<Pages> pages(Hosting hosting) {
        return CompletableFuture.supplyAsync(
                () -> {
                    Pages pages = new Pages(new Workbench(hosting), new Assets());
                    pages.bench()
                            .once(
                                    new Topic("warm-up", Query.EMPTY),
                                    () -> firstPage(pages.assets()).length,
                                    length -> 0);
                    return pages;
                },
                task -> new Thread(task, "warm-up").start());
    }

    private static byte[] firstPage(Assets assets) {
        Setup setup = new Scenario(Query.EMPTY, Limits.DEFAULT).expand();
        Run run = setup.run(search -> search.run(Progress.NONE));
        RunScreen screen = RunScreen.of(setup, run).at(Link.of(setup.scenario().query()), 0);
        Layout layout = new Layout(RunScreen.FRAME, screen, SetupForm.of(RunScreen.FRAME, screen, Query.EMPTY));
        return Utf8.of(layout.document(assets::address, ""));
    }
}

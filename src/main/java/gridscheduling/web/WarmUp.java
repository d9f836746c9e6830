package gridscheduling.web;

import gridscheduling.adversary.Progress;
import gridscheduling.adversary.Run;
import gridscheduling.scenario.Limits;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Query;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import gridscheduling.web.view.Layout;
import gridscheduling.web.view.RunScreen;
import gridscheduling.web.view.SetupForm;
import gridscheduling.web.view.Utf8;

/** Draws the first page once while the server starts, so that its classes are loaded when the first visitor comes. */
final class WarmUp {
    private WarmUp() {}

    static void begin() {
        Thread thread = new Thread(
                () -> {
                    Setup setup = new Scenario(Query.EMPTY, Limits.DEFAULT).expand();
                    Run run = setup.run(search -> search.run(Progress.NONE));
                    RunScreen screen =
                            RunScreen.of(setup, run).at(Link.of(setup.scenario().query()), 0);
                    Layout layout =
                            new Layout(RunScreen.FRAME, screen, SetupForm.of(RunScreen.FRAME, screen, Query.EMPTY));
                    Utf8.of(layout.document(name -> name, ""));
                },
                "warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}

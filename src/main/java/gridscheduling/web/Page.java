package gridscheduling.web;

import gridscheduling.scenario.Link;
import gridscheduling.web.view.Frame;
import gridscheduling.web.view.Screen;

/** A page: its frame, and the screen for a visit. */
interface Page {
    Frame frame(Link link);

    /** Applies the visit's operations, and shows the result. */
    Screen show(Visit visit, Work work);
}

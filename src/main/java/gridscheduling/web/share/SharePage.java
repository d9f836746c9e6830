package gridscheduling.web.share;

import static gridscheduling.link.Parameters.PAGE;

import gridscheduling.link.Link;
import gridscheduling.question.SetupQuestion;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Page;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import gridscheduling.web.parts.Visit;
import java.util.Locale;

/** Ways to take a scenario away. */
public final class SharePage implements Page {

    @Override
    public Frame frame(Link link) {
        return Frame.bare(Section.SHARE, "Share");
    }

    @Override
    public Screen show(Visit visit) {
        Section from = Section.valueOf(visit.link().get(PAGE).toUpperCase(Locale.ROOT));
        return ShareView.screen(
                visit.link(),
                from,
                visit.worker().ask(new SetupQuestion(visit.link().scenario())),
                visit.base().get());
    }
}

package gridscheduling.web.guide;

import gridscheduling.link.Link;
import gridscheduling.question.RunQuestion;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Page;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import gridscheduling.web.parts.Visit;

/** The guide, whose numbers come from real runs. */
public final class GuidePage implements Page {
    @Override
    public Section section() {
        return Section.GUIDE;
    }

    @Override
    public Frame frame(Link link) {
        return Frame.bare(Section.GUIDE, "Grid Scheduling in five minutes");
    }

    @Override
    public Screen show(Visit visit) {
        Link link = visit.link();
        return GuideView.screen(
                link.scenario(),
                query -> visit.inquiry()
                        .about(link.links().parse(query))
                        .ask(new RunQuestion())
                        .run());
    }
}

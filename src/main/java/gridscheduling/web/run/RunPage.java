package gridscheduling.web.run;

import static gridscheduling.link.Parameters.EMBED;
import static gridscheduling.link.Parameters.OP;
import static gridscheduling.link.Parameters.STEP;

import gridscheduling.link.Link;
import gridscheduling.question.Inquiry;
import gridscheduling.question.RunQuestion;
import gridscheduling.question.Walkthrough;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Page;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import gridscheduling.web.parts.Visit;
import java.util.List;

/** The stepper. A step is a pure function of the scenario and a number; operations only move that number. */
public final class RunPage implements Page {
    @Override
    public Section section() {
        return Section.RUN;
    }

    @Override
    public Frame frame(Link link) {
        return RunScreen.FRAME;
    }

    @Override
    public Link after(Inquiry inquiry, List<String> ops) {
        if (ops.isEmpty()) {
            return inquiry.link();
        }
        Walkthrough walk = inquiry.ask(new RunQuestion());
        int step = step(inquiry.link(), walk);
        for (String op : ops) {
            step = switch (op) {
                case "first" -> 0;
                case "back" -> Math.max(0, step - 1);
                case "next" -> Math.min(walk.length(), step + 1);
                case "last" -> walk.length();
                case "event" ->
                    step >= walk.run().length()
                            ? walk.length()
                            : walk.timeline().nextEvent(step);
                default -> walk.step(OP.name(), op);
            };
        }
        return inquiry.link().with(STEP, step);
    }

    @Override
    public Screen show(Visit visit) {
        Link link = visit.link();
        Walkthrough walk = visit.inquiry().ask(new RunQuestion());
        int step = step(link, walk);
        return new RunScreen(
                link.scenario().with(EMBED, link.value(EMBED) ? "1" : "").with(STEP, step), walk, step);
    }

    private static int step(Link link, Walkthrough walk) {
        return walk.step(STEP.name(), link.query().get(STEP).orElse("0"));
    }
}

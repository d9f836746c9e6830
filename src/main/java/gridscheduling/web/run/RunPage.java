package gridscheduling.web.run;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.EMBED;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.OP;
import static gridscheduling.link.Parameters.PRESENT;
import static gridscheduling.link.Parameters.STEP;

import gridscheduling.analysis.Resizing;
import gridscheduling.link.Link;
import gridscheduling.model.BadInput;
import gridscheduling.model.Bins;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import gridscheduling.question.Inquiry;
import gridscheduling.question.RunQuestion;
import gridscheduling.question.Walkthrough;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Page;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import gridscheduling.web.parts.Visit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The stepper. A step is a pure function of the scenario and a number; operations move that number, or resize a bin. */
public final class RunPage implements Page {
    private static final Pattern RESIZE = Pattern.compile("size:([1-9][0-9]{0,8}):([1-9][0-9]{0,17})");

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
        if (ops.stream().filter(op -> op.startsWith("size")).count() > 1) {
            throw new BadInput(OP.name(), "Each change of size takes a new run, so send one at a time.");
        }
        Link link = inquiry.link();
        Walkthrough walk = inquiry.ask(new RunQuestion());
        int step = step(link, walk);
        for (String op : ops) {
            if (op.startsWith("size")) {
                link = resized(link, walk, op);
                walk = inquiry.about(link).ask(new RunQuestion());
                step = Math.min(step, walk.length());
            } else {
                step = walk.after(step, op);
            }
        }
        return link.with(STEP, step);
    }

    /** After {@code size:bin:size}. The bins become the user's own, whoever dealt them. */
    private static Link resized(Link link, Walkthrough walk, String op) {
        Matcher matcher = RESIZE.matcher(op);
        Bins bins = walk.run().bins();
        if (!matcher.matches()
                || Integer.parseInt(matcher.group(1)) > walk.length()
                || Long.parseLong(matcher.group(2)) > bins.M()) {
            throw new BadInput(
                    OP.name(),
                    "To resize, give a bin from 1 to " + walk.length() + " and a size from 1 to " + bins.M()
                            + ", as in size:1:" + bins.M() + ".");
        }
        Link own = link.against(
                Resizing.with(bins, Integer.parseInt(matcher.group(1)) - 1, Long.parseLong(matcher.group(2))));
        // With items of any sizes, M and the algorithm may have followed from the bins.
        Query written = walk.setup().scenario().written();
        Link pinned = written.has(ITEMS) ? own.with(LARGEST_BIN, bins.M()).with(ALG, written.text(ALG)) : own;
        return link.links().of(pinned.address().query().with(link.query().only(Parameter.Role.VIEW)));
    }

    @Override
    public Screen show(Visit visit) {
        Link link = visit.link();
        Walkthrough walk = visit.inquiry().ask(new RunQuestion());
        int step = step(link, walk);
        return new RunScreen(
                link.scenario()
                        .with(EMBED, link.value(EMBED) ? "1" : "")
                        .with(PRESENT, link.value(PRESENT) ? "1" : "")
                        .with(STEP, step),
                walk,
                step);
    }

    static int step(Link link, Walkthrough walk) {
        return walk.step(STEP.name(), link.query().get(STEP).orElse("0"));
    }
}

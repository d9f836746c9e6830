package gridscheduling.web;

import gridscheduling.model.BadInput;
import gridscheduling.model.Words;
import gridscheduling.scenario.Link;
import gridscheduling.web.view.Frame;
import gridscheduling.web.view.RunScreen;

/** The stepper. A step is a pure function of the scenario and a number; operations only move that number. */
final class RunPage implements Page {
    @Override
    public Frame frame(Link link) {
        return RunScreen.FRAME;
    }

    @Override
    public RunScreen show(Visit visit, Work work) {
        return at(visit, work, "0");
    }

    /** @param usual the step if the link names none */
    static RunScreen at(Visit visit, Work work, String usual) {
        Link link = visit.link();
        RunScreen start = work.stepper(link);
        int step = step("step", link.query().get("step").orElse(usual).strip(), start.length());
        for (String op : visit.ops()) {
            step = switch (op) {
                case "first" -> 0;
                case "back" -> Math.max(0, step - 1);
                case "next" -> Math.min(start.length(), step + 1);
                case "last" -> start.length();
                case "event" ->
                    step >= start.run().length()
                            ? start.length()
                            : start.timeline().nextEvent(step);
                default -> step("op", op, start.length());
            };
        }
        return start.at(link.query().flag("embed") ? link.scenario().with("embed", 1) : link.scenario(), step);
    }

    /** A step past the end means the end, so that a link survives a change to its numbers. */
    private static int step(String field, String text, int length) {
        String digits = text.replace(",", "");
        if (!text.equals("end") && (digits.isEmpty() || !digits.chars().allMatch(c -> c >= '0' && c <= '9'))) {
            throw new BadInput(
                    field,
                    "There is no bin " + Words.quote(text) + ". Give a number from 0 to " + length + ", or end.");
        }
        return text.equals("end") || digits.length() > 18 ? length : (int) Math.min(length, Long.parseLong(digits));
    }
}

package gridscheduling.web.guide;

import static gridscheduling.link.Parameters.FIGURES;
import static gridscheduling.link.Parameters.MOVES;
import static gridscheduling.link.Parameters.OP;

import gridscheduling.link.Link;
import gridscheduling.model.Words;
import gridscheduling.question.RunQuestion;
import gridscheduling.question.Walkthrough;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Page;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import gridscheduling.web.parts.Visit;
import gridscheduling.work.Worker;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** The guide, whose numbers come from real runs. Its link holds the step of every figure, and the reader's first choice. */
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
    public boolean usesScenario(Link link) {
        return false;
    }

    /** An operation is a figure's id, a colon, and either the stepper's operation or a choice. */
    @Override
    public Link after(Link before, List<String> ops, Worker worker) {
        Link link = before;
        for (String op : ops) {
            String id = Words.oneOf(
                    OP.name(),
                    op.split(":", 2)[0],
                    Figure.ALL.stream().map(Figure::id).toList());
            String what = op.substring(op.indexOf(':') + 1);
            boolean chooses = what.matches("[LS]");
            link = chooses ? link.with(MOVES, what) : link;
            StringJoiner steps = new StringJoiner(",");
            for (Figure figure : Figure.ALL) {
                FigureView view = view(link, figure, worker);
                boolean waits = figure.extras().contains(Figure.Extra.CHOICE) && view.step() == 0;
                int step = !figure.id().equals(id)
                        ? view.step()
                        : chooses ? 1 : waits ? 0 : view.walk().after(view.step(), what);
                steps.add(Integer.toString(step));
            }
            link = link.with(FIGURES, steps.toString());
        }
        return link;
    }

    private static FigureView view(Link link, Figure figure, Worker worker) {
        String choice = link.find(MOVES).filter("S"::equals).orElse("L");
        Walkthrough walk = worker.ask(new RunQuestion(figure.scenario(choice)));
        String step = Arrays.stream(link.find(FIGURES).orElse("0").split(",", Figure.ALL.size()))
                .skip(Figure.ALL.indexOf(figure))
                .findFirst()
                .orElse("0");
        return new FigureView(link, figure, walk, walk.step(FIGURES.name(), step), choice);
    }

    @Override
    public Screen show(Visit visit) {
        Link asked = visit.link();
        Link link = asked.bare()
                .with(FIGURES, asked.find(FIGURES).orElse(""))
                .with(MOVES, asked.find(MOVES).orElse(""));
        return GuideView.screen(
                link,
                scenario -> visit.worker().ask(new RunQuestion(scenario)).run(),
                figure -> view(link, figure, visit.worker()).render());
    }
}

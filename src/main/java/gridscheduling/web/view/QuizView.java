package gridscheduling.web.view;

import static j2html.TagCreator.b;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;

import gridscheduling.adversary.Run;
import gridscheduling.analysis.Quiz;
import gridscheduling.model.Words;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Setup;
import gridscheduling.scenario.Spelling;
import j2html.tags.DomContent;
import java.util.Map;

/** The game in which a person predicts an algorithm's loads. */
public final class QuizView {
    private QuizView() {}

    public static Screen screen(Link link, Setup setup, Quiz quiz) {
        Run run = quiz.run();
        int done = quiz.guesses().size();
        String name = run.algorithm().name();
        Lanes.Lane lane = new Lanes.Lane("alg", name, run.alg());
        int current = quiz.isOver() ? done : done + 1;
        Map<String, Integer> counters = run.duel().journal().counters(run.alg(), done);
        return Screen.of(
                link,
                setup,
                "Predict " + name,
                "Say what the algorithm will do with each bin, and see the line that decides.",
                Html.board(
                        PlayView.moves(
                                link,
                                done > 0,
                                Html.when(
                                        !quiz.isOver(),
                                        () -> quiz.options().stream()
                                                .map(load -> Html.op(
                                                        "guess:" + Spelling.of(load),
                                                        Spelling.inWords(load, run.instance()))))),
                        PlayView.prompt(
                                Html.when(done > 0, () -> feedback(quiz, done)),
                                b(
                                        quiz.isOver()
                                                ? "That was the last bin."
                                                : Narration.arrival(run.bins(), current) + " What will " + name
                                                        + " put in?")),
                        (quiz.isOver()
                                        ? Lanes.whole(run.instance(), current, lane)
                                        : Lanes.inPlay(run.instance(), done, current, lane))
                                .render(),
                        p(
                                        span(
                                                text("Right: "),
                                                Html.value("score", quiz.score(), Words.number(quiz.score())),
                                                text(" of "),
                                                Html.value("guesses", done, Words.number(done))),
                                        Html.when(
                                                quiz.isOver(),
                                                () -> Html.anchor(
                                                        "See this run beside OPT",
                                                        link.scenario()
                                                                .with("step", "end")
                                                                .to("./"))))
                                .withClass("status")),
                Html.card(
                        "wide",
                        done == 0 ? name + ", for each bin" : "The line that decided bin " + Words.number(done),
                        Html.when(
                                !counters.isEmpty(),
                                () -> dl(each(counters.entrySet().stream()
                                                .map(counter -> Html.stat(
                                                        counter.getKey(), b(Words.number(counter.getValue()))))))
                                        .withClass("counters")),
                        RunScreen.listing(
                                run,
                                done == 0
                                        ? -1
                                        : run.duel()
                                                .journal()
                                                .explain(run.alg(), done)
                                                .line())));
    }

    private static DomContent feedback(Quiz quiz, int step) {
        boolean right = quiz.isRight(step - 1);
        return span(
                        strong(
                                right
                                        ? "Right. "
                                        : "Not quite: you said "
                                                + Spelling.inWords(
                                                        quiz.guesses().get(step - 1),
                                                        quiz.run().instance()) + ". "),
                        text("In bin " + Words.number(step) + ", " + Narration.algorithm(quiz.run(), step) + " "))
                .withClass(right ? "feedback right" : "feedback wrong")
                .attr("data-testid", "feedback");
    }
}

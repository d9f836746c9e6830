package gridscheduling.web.play;

import static gridscheduling.link.Parameters.GUESSES;
import static gridscheduling.link.Parameters.OP;

import gridscheduling.analysis.Quiz;
import gridscheduling.link.Link;
import gridscheduling.model.Items;
import gridscheduling.model.Load;
import gridscheduling.notation.Spelling;
import gridscheduling.question.RunQuestion;
import gridscheduling.question.Walkthrough;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Screen;
import gridscheduling.work.Worker;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A person predicts each of an algorithm's loads. */
record Predicting() implements Mode {
    @Override
    public String id() {
        return "predict";
    }

    @Override
    public String label() {
        return "Predict";
    }

    @Override
    public Set<Frame.Fields> fields() {
        return Set.of(Frame.Fields.ITEMS, Frame.Fields.BINS, Frame.Fields.ALGORITHM);
    }

    @Override
    public Link after(Link link, String op, Worker worker) {
        Walkthrough walk = worker.ask(new RunQuestion(link.scenario()));
        List<Load> made = quiz(link, walk, worker).guesses();
        Stream<Load> guesses = op.equals("undo")
                ? Mode.undone(made).stream()
                : Stream.concat(made.stream(), walk.setup().loads(OP.name(), op.replaceFirst("^guess:", "")).stream());
        return link.with(GUESSES, Spelling.ofLoads(guesses));
    }

    private static Quiz quiz(Link link, Walkthrough walk, Worker worker) {
        Items items = walk.run().instance().items();
        worker.need(10L * items.kinds() + 20L * items.count());
        return new Quiz(
                walk.run(),
                walk.setup().loads(GUESSES.name(), link.find(GUESSES).orElse("")));
    }

    @Override
    public Screen show(Link link, Worker worker) {
        Walkthrough walk = worker.ask(new RunQuestion(link.scenario()));
        Quiz quiz = quiz(link, walk, worker);
        return QuizView.screen(link.with(GUESSES, Spelling.ofLoads(quiz.guesses().stream())), walk.setup(), quiz);
    }
}

package gridscheduling.web.play;

import static gridscheduling.link.Parameters.GUESSES;
import static gridscheduling.link.Parameters.OP;

import gridscheduling.analysis.Quiz;
import gridscheduling.link.Link;
import gridscheduling.model.Items;
import gridscheduling.model.Load;
import gridscheduling.notation.Spelling;
import gridscheduling.question.Inquiry;
import gridscheduling.question.RunQuestion;
import gridscheduling.question.Walkthrough;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Screen;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A person predicts each of an algorithm's loads. */
record Predicting() implements Mode {
    @Override
    public Set<Frame.Fields> fields() {
        return Set.of(Frame.Fields.ITEMS, Frame.Fields.BINS, Frame.Fields.ALGORITHM);
    }

    @Override
    public Link after(Inquiry inquiry, String op) {
        List<Load> made = quiz(inquiry).guesses();
        Stream<Load> guesses = op.equals("undo")
                ? Mode.undone(made).stream()
                : Stream.concat(
                        made.stream(), inquiry.setup().loads(OP.name(), op.replaceFirst("^guess:", "")).stream());
        return inquiry.link().with(GUESSES, Spelling.ofLoads(guesses));
    }

    private static Quiz quiz(Inquiry inquiry) {
        Walkthrough walk = inquiry.ask(new RunQuestion());
        Items items = walk.run().instance().items();
        inquiry.worker().need(10L * items.kinds() + 20L * items.count());
        return new Quiz(
                walk.run(),
                walk.setup().loads(GUESSES.name(), inquiry.link().query().text(GUESSES)));
    }

    @Override
    public Screen show(Inquiry inquiry) {
        Quiz quiz = quiz(inquiry);
        return QuizView.screen(
                inquiry.link().with(GUESSES, Spelling.ofLoads(quiz.guesses().stream())), inquiry.setup(), quiz);
    }
}

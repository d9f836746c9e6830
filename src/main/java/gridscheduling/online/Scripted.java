package gridscheduling.online;

import gridscheduling.question.Question;
import java.util.List;
import java.util.function.IntPredicate;

/** Gives answers decided elsewhere: a player's moves, or a sweep's k. */
public record Scripted(IntPredicate large, int asked) implements Chooser {

    /** An algorithm whose n-th choice, counted from 0, takes a large item if {@code large} says so. */
    public static Reasonable algorithm(String name, IntPredicate large) {
        return new Reasonable("scripted", name, "Follows a list of answers.", new Scripted(large, 0));
    }

    @Override
    public Choice choose(Question question) {
        return new Choice(large.test(asked), new Scripted(large, asked + 1));
    }

    @Override
    public Explanation explain(Question question) {
        return new Explanation("that was the answer given to choice " + (asked + 1), 0);
    }

    @Override
    public List<String> code(TwoKinds problem) {
        return List.of("else: the answer given");
    }
}

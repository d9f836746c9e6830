package gridscheduling.web.play;

import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.MOVES;
import static gridscheduling.link.Parameters.OP;
import static gridscheduling.link.Parameters.OPPONENT;

import gridscheduling.adversary.Adversary;
import gridscheduling.adversary.Run;
import gridscheduling.adversary.TheoremOne;
import gridscheduling.analysis.Attempt;
import gridscheduling.link.Link;
import gridscheduling.model.BadInput;
import gridscheduling.model.Restricted;
import gridscheduling.model.Words;
import gridscheduling.online.Algorithms;
import gridscheduling.parameter.Parameter;
import gridscheduling.question.Footprint;
import gridscheduling.question.GameQuestion;
import gridscheduling.question.Inquiry;
import gridscheduling.scenario.Setup;
import gridscheduling.search.Game;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Screen;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;

/** A person chooses each load, against an adversary. */
record AsAlgorithm() implements Mode {
    @Override
    public Set<Frame.Fields> fields() {
        return Set.of(Frame.Fields.ITEMS);
    }

    @Override
    public Link after(Inquiry inquiry, String op) {
        if (!op.equals("undo")) {
            return inquiry.link().with(MOVES, inquiry.link().query().text(MOVES) + letters(OP, op));
        }
        // Moves past the end of the game were never made.
        String made = attempt(inquiry, opponent(inquiry).get()).moves();
        return inquiry.link().with(MOVES, made.substring(0, Math.max(0, made.length() - 1)));
    }

    private static String letters(Parameter<?> field, String text) {
        if (!text.chars().allMatch(c -> c == 'L' || c == 'S')) {
            throw new BadInput(
                    field.name(),
                    "Moves are written L for a large item and S for small ones, as in LSL; " + Words.quote(text)
                            + " has something else.");
        }
        return text;
    }

    private static Restricted problem(Inquiry inquiry) {
        return inquiry.setup().instance().requireRestricted(ITEMS.name(), "Being the algorithm");
    }

    private static Supplier<Adversary> opponent(Inquiry inquiry) {
        Restricted problem = problem(inquiry);
        return inquiry.link().value(OPPONENT).equals("perfect")
                ? new GameQuestion().playable(inquiry)::opponent
                : () -> new TheoremOne(problem);
    }

    private static Attempt attempt(Inquiry inquiry, Adversary opponent) {
        Setup setup = inquiry.setup();
        String moves = letters(MOVES, inquiry.link().query().text(MOVES));
        inquiry.worker()
                .need(2 * Footprint.toRun(setup.scenario())
                        + 4L
                                * moves.length()
                                * Math.min(setup.scenario().sizes().count(), 10_000));
        return Attempt.of(problem(inquiry).instance(), moves, opponent);
    }

    @Override
    public Screen show(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Supplier<Adversary> opponents = opponent(inquiry);
        Adversary opponent = opponents.get();
        Attempt attempt = attempt(inquiry, opponent);
        Link link = inquiry.link().with(MOVES, attempt.moves());
        if (attempt.asked().isPresent()) {
            return AttemptView.asking(
                    link, setup, problem(inquiry), attempt, attempt.asked().getAsInt());
        }
        Optional<Game.Opponent> perfect =
                Optional.of(opponent).filter(Game.Opponent.class::isInstance).map(Game.Opponent.class::cast);
        return AttemptView.over(
                link,
                setup,
                problem(inquiry),
                attempt,
                new AttemptView.Review(
                        Run.of(setup.instance(), Algorithms.TWO_PHASE, opponents.get()),
                        attempt.regret(opponents),
                        perfect.map(Game.Opponent::value),
                        perfect.map(Game.Opponent::firstSlip).orElse(OptionalInt.empty())));
    }
}

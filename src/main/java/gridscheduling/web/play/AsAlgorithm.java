package gridscheduling.web.play;

import static gridscheduling.link.Parameters.MOVES;
import static gridscheduling.link.Parameters.OP;

import gridscheduling.adversary.Adversary;
import gridscheduling.adversary.Run;
import gridscheduling.analysis.Attempt;
import gridscheduling.link.Link;
import gridscheduling.model.BadInput;
import gridscheduling.model.Words;
import gridscheduling.parameter.Parameter;
import gridscheduling.question.Inquiry;
import gridscheduling.question.MemoryEstimate;
import gridscheduling.scenario.Setup;
import gridscheduling.search.Game;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Screen;
import j2html.tags.DomContent;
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
        Opposition opposition = Opposition.of(inquiry);
        // Moves past the end of the game were never made.
        String made = attempt(
                        inquiry, opposition.setup(), opposition.adversaries().get())
                .moves();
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

    private static Attempt attempt(Inquiry inquiry, Setup setup, Adversary opponent) {
        String moves = letters(MOVES, inquiry.link().query().text(MOVES));
        inquiry.worker()
                .need(2 * MemoryEstimate.toRun(setup.scenario())
                        + 4L
                                * moves.length()
                                * Math.min(setup.scenario().sizes().count(), 10_000));
        return Attempt.of(setup.instance(), moves, opponent);
    }

    @Override
    public Screen show(Inquiry inquiry) {
        Opposition opposition = Opposition.of(inquiry);
        Setup setup = opposition.setup();
        Supplier<Adversary> opponents = opposition.adversaries();
        Adversary opponent = opponents.get();
        Attempt attempt = attempt(inquiry, setup, opponent);
        Link link = inquiry.link().with(MOVES, attempt.moves());
        DomContent tabs = AttemptView.opponents(opposition.id(), other -> opposition.against(other, link));
        if (attempt.asked().isPresent()) {
            return AttemptView.asking(link, inquiry.setup(), tabs, attempt);
        }
        Optional<Game.Opponent> perfect =
                Optional.of(opponent).filter(Game.Opponent.class::isInstance).map(Game.Opponent.class::cast);
        return AttemptView.over(
                link,
                inquiry.setup(),
                tabs,
                attempt,
                new AttemptView.Review(
                        Run.of(setup.instance(), opposition.rival(), opponents.get()),
                        attempt.regret(opponents),
                        perfect.map(Game.Opponent::value),
                        perfect.map(Game.Opponent::firstSlip).orElse(OptionalInt.empty()),
                        opposition.guarantee()));
    }
}

package gridscheduling.web.play;

import static gridscheduling.link.Parameters.MOVES;
import static j2html.TagCreator.b;
import static j2html.TagCreator.p;
import static j2html.TagCreator.text;

import gridscheduling.adversary.Run;
import gridscheduling.analysis.Attempt;
import gridscheduling.draw.Lanes;
import gridscheduling.link.Link;
import gridscheduling.model.Words;
import gridscheduling.notation.Spelling;
import gridscheduling.report.Narration;
import gridscheduling.scenario.Setup;
import gridscheduling.search.Game;
import gridscheduling.search.Guarantee;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.LanesView;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import j2html.tags.DomContent;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The game in which a person is the algorithm. */
public final class AttemptView {
    private static final String TITLE = "Be the algorithm";
    private static final String DESCRIPTION =
            "Choose each load against an adversary that watches you, and see how close you come to the optimum.";

    private AttemptView() {}

    /**
     * How the game is judged.
     *
     * @param rival a good algorithm against the same opponent
     * @param perfect the game's value and the step after which it was out of reach, against the perfect adversary
     */
    public record Review(
            Run rival,
            Optional<Attempt.Regret> regret,
            Optional<Game.Value> perfect,
            OptionalInt firstSlip,
            Optional<Guarantee> guarantee,
            Optional<String> caveat) {}

    static Screen asking(Link link, Setup setup, DomContent opponents, Attempt attempt) {
        Run run = attempt.run();
        int asked = attempt.asked().orElseThrow();
        Function<Boolean, DomContent> choice =
                large -> Html.op(large ? "L" : "S", Spelling.inWords(attempt.option(large), setup.instance()))
                        .withClass(large ? "large" : "small");
        int forced = asked - 1 - Math.max(0, run.duel().journal().choices().previousSetBit(asked - 1));
        return Screen.of(
                link,
                setup,
                TITLE,
                DESCRIPTION,
                Html.board(
                        opponents,
                        PlayView.moves(link, !attempt.moves().isEmpty(), choice.apply(true), choice.apply(false)),
                        PlayView.prompt(
                                forced == 0 ? "" : Words.count(forced, "bin") + " left you no choice. ",
                                b(Narration.arrival(run.bins(), asked) + " What goes in?"),
                                " You have ",
                                Narration.left(run.alg(), setup.instance(), asked - 1),
                                " left. You pay each used bin’s size, and the adversary picks the next bins after seeing what you did."),
                        new LanesView(Lanes.inPlay(
                                        setup.instance(), asked - 1, asked, new Lanes.Lane("alg", "You", run.alg())))
                                .render()));
    }

    static Screen over(Link link, Setup setup, DomContent opponents, Attempt attempt, Review review) {
        Run run = attempt.run();

        return Screen.of(
                link,
                setup,
                TITLE,
                DESCRIPTION,
                Html.board(
                        opponents,
                        PlayView.moves(link, !attempt.moves().isEmpty()),
                        PlayView.prompt(
                                b("You paid " + Words.number(run.alg().cost()) + "; OPT paid "
                                        + Words.number(run.opt().cost()) + ", a ratio of " + Words.exact(run.ratio())
                                        + ". "),
                                standing(run, review)),
                        new LanesView(Lanes.ofEnd(run)).render()),
                Html.card(
                        "wide verdict",
                        "The result",
                        Html.stats(
                                Html.stat("Your ratio", "ratio", run.ratio()),
                                Html.stat(
                                        review.rival().algorithm().name() + "’s",
                                        review.rival().algorithm().spec().id() + "-ratio",
                                        review.rival().ratio()),
                                review.perfect()
                                        .map(value -> Html.stat(
                                                value.isExact() ? "Perfect play" : "Perfect play, at least",
                                                "game-ratio",
                                                value.ratio())),
                                review.guarantee()
                                        .map(best -> Html.stat("The best possible", "guarantee", best.ratio())),
                                run.bound().map(bound -> Html.stat("The bound", "play-bound", bound))),
                        run.duel().answer().map(answer -> Html.mix(p(Narration.answer(answer)), Html.reasons(answer))),
                        p(punished(link, attempt, review)).attr("data-testid", "punished"),
                        review.guarantee()
                                .map(
                                        best -> Html.note(
                                                "The best possible is a finite guarantee for these items, not a competitive ratio.")),
                        review.caveat().map(Html::note)));
    }

    private static String standing(Run run, Review review) {
        if (review.guarantee().isPresent()) {
            Guarantee best = review.guarantee().get();
            return run.ratio().exceeds(best.ratio())
                    ? "Keeping " + Words.number(best.left().get(0)) + " small and "
                            + Words.count(best.left().get(1), "large item") + " through the opening does better."
                    : "No algorithm does better against the ladder.";
        }
        int against = run.ratio().compareTo(review.rival().ratio());
        String rival = review.rival().algorithm().name();
        return against < 0
                ? "You beat " + rival
                        + ". Even the best algorithm is best only up to an additive constant, so on small inputs that can be done."
                : against == 0
                        ? "You did exactly as well as " + rival + "."
                        : rival + " does better against this opponent.";
    }

    private static DomContent punished(Link link, Attempt attempt, Review review) {
        Run run = attempt.run();
        IntFunction<String> decision = step -> "bin " + Words.number(step) + ", where you packed "
                + Spelling.inWords(run.alg().load(step - 1), run.instance());
        if (review.firstSlip().isPresent()) {
            return text("The adversary punished "
                    + decision.apply(review.firstSlip().getAsInt())
                    + ". Until then you could still have matched perfect play.");
        }
        if (review.regret().isPresent()) {
            Attempt.Regret regret = review.regret().get();
            return Html.mix(
                    "The adversary punished ",
                    decision.apply(regret.step()),
                    ". With the other load there, your ratio would have been ",
                    Words.exact(regret.ratio()),
                    ". ",
                    Html.anchor(
                            "See that game", link.with(MOVES, regret.moves()).to(Section.PLAY.path())));
        }
        OptionalInt differs = attempt.firstDifference();
        return text(
                differs.isEmpty()
                        ? "You made every choice as OPT did."
                        : "The adversary punished " + decision.apply(differs.getAsInt())
                                + " and OPT did not. But that alone was no mistake: it has an answer to the other load too.");
    }
}

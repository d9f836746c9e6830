package gridscheduling.web.guide;

import static j2html.TagCreator.b;
import static j2html.TagCreator.div;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.p;
import static j2html.TagCreator.text;

import gridscheduling.adversary.Adversary;
import gridscheduling.adversary.Run;
import gridscheduling.draw.Lanes;
import gridscheduling.draw.RunPicture;
import gridscheduling.link.Link;
import gridscheduling.model.Words;
import gridscheduling.notation.Spelling;
import gridscheduling.question.Walkthrough;
import gridscheduling.report.Narration;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.LanesView;
import gridscheduling.web.parts.Pseudocode;
import gridscheduling.web.parts.Section;
import j2html.TagCreator;
import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Optional;

/**
 * A figure at one step. On paper, where nothing can be pressed, it shows its last.
 *
 * @param choice the reader's first load, L or S
 */
record FigureView(Link link, Figure figure, Walkthrough walk, int step, String choice) {
    private Run run() {
        return walk.run();
    }

    private boolean has(Figure.Extra extra) {
        return figure.extras().contains(extra);
    }

    private boolean asks() {
        return has(Figure.Extra.CHOICE) && step == 0;
    }

    DomContent render() {
        DomContent printed = div(new LanesView(lanes(walk.length()), figure.id() + "-printed").tracks(), p(outcome()))
                .withClass("printed");
        DomContent live = div(
                        controls(),
                        p(story()).withClass("story").attr("tabindex", 0).attr("aria-live", "polite"),
                        new LanesView(lanes(step), figure.id() + "-lanes").render(),
                        Html.when(has(Figure.Extra.COUNTERS), new Pseudocode(run(), step)::counters))
                .withClass("live");
        DomContent caption = figcaption(
                text(figure.caption() + " "),
                Html.anchor(
                        "Open in full",
                        link.of(figure.scenario(choice)).at(step).to("./")));
        return TagCreator.figure(live, printed, caption).withId(figure.id()).withClass("card");
    }

    private Lanes lanes(int at) {
        Lanes lanes = new RunPicture(walk, at).lanes();
        if (!has(Figure.Extra.CHOICE)) {
            return lanes;
        }
        List<Lanes.Lane> sides =
                List.of(new Lanes.Lane("alg", "You", run().alg()), lanes.lanes().get(1));
        // Until the choice is made, even the number of bins is open.
        return new Lanes(
                lanes.instance(), sides, at, Math.max(1, at), lanes.known(), at == 0 ? 4 : lanes.length(), at == 0);
    }

    private DomContent controls() {
        DomContent choices = Html.when(
                has(Figure.Extra.CHOICE),
                () -> Html.mix(choice("L", "The large item", "large"), choice("S", "Both small items", "small")));
        return Html.operations(
                        Section.GUIDE,
                        link,
                        "actions choices",
                        choices,
                        op("back", "Back", step == 0),
                        op("next", "Next", asks() || step == walk.length()).withClass("primary"),
                        Html.when(has(Figure.Extra.END), () -> op("last", "To the end", step == walk.length())))
                .withAction(Section.GUIDE.path() + "#" + figure.id());
    }

    private DomContent choice(String letter, String label, String look) {
        return op(letter, label, false)
                .withClass(look)
                .attr("aria-pressed", Boolean.toString(!asks() && choice.equals(letter)));
    }

    // A disabled button would lose the focus.
    private ContainerTag<?> op(String op, String label, boolean idle) {
        ContainerTag<?> button = Html.op(figure.id() + ":" + op, label);
        button.condAttr(idle, "aria-disabled", "true");
        return button;
    }

    private DomContent story() {
        if (step == 0) {
            return asks() ? b(figure.invitation()) : text(figure.invitation());
        }
        String did = !has(Figure.Extra.CHOICE)
                ? Narration.algorithm(run(), step)
                : run().alg().uses(step - 1)
                        ? "You pack " + Spelling.inWords(run().alg().load(step - 1), run().instance()) + "."
                        : "Nothing that you have left fits.";
        Optional<String> news = step == walk.length()
                ? Optional.of(outcome())
                : run().duel().answer().filter(answer -> answer.step() == step).map(Adversary.Answer::why);
        // The adversary's reasons are long, and take the place of what it watched.
        DomContent what = Html.when(
                news.isEmpty() || step == walk.length() || has(Figure.Extra.CHOICE),
                () -> Html.mix(Html.lighting("alg", did), " ", Html.lighting("opt", Narration.opt(run(), step))));
        return Html.mix(b(Narration.arrival(run().bins(), step)), " ", what, " ", news.map(TagCreator::mark));
    }

    private String outcome() {
        return has(Figure.Extra.CHOICE)
                ? "You pay " + Words.number(run().alg().cost()) + " where "
                        + Words.number(run().opt().cost()) + " was enough. Would the other choice do better?"
                : Narration.outcome(run());
    }
}

package gridscheduling.web.lab;

import static j2html.TagCreator.p;

import gridscheduling.adversary.Constructions;
import gridscheduling.adversary.Run;
import gridscheduling.draw.Lanes;
import gridscheduling.link.Link;
import gridscheduling.model.Scope;
import gridscheduling.model.Words;
import gridscheduling.online.Coin;
import gridscheduling.online.RuleChooser;
import gridscheduling.online.rule.Rule;
import gridscheduling.parameter.Limits;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import gridscheduling.scenario.Sizes;
import gridscheduling.search.WorstCase;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.LanesView;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import j2html.tags.DomContent;
import java.util.Optional;

/** An algorithm's exact worst case, and a sequence that attains it. */
final class WorstCaseView {

    private WorstCaseView() {}

    /** The scenario's algorithm, within a sentence. */
    static String name(Scenario scenario) {
        return switch (scenario.algorithm().spec().id()) {
            case "coin" -> "the coin with seed " + scenario.settings().get(Coin.SEED);
            case "rule" -> "your rule";
            default -> scenario.algorithm().name();
        };
    }

    static Screen screen(Link link, Setup setup, WorstCase worst) {
        Run witness = worst.ratioWitness();
        Optional<WorstCase.Excess> excess = worst.excess();
        String name = name(setup.scenario());
        String summary = "Over all sequences of bins up to M = "
                + Words.number(setup.instance().M()) + ", " + name + " never pays more than "
                + Words.exact(worst.ratio()) + " times OPT for these items, and one sequence makes it pay just that.";
        Scenario scenario = link.scenario();
        long papersM = 2 * setup.instance().items().largest() - 1;
        Rule rule = scenario.settings()
                .find(RuleChooser.RULE)
                .orElseGet(() -> Rule.parse(RuleChooser.SAMPLE, Limits.DEFAULT));
        Link ownRule = link.with(scenario.with(RuleChooser.RULE, rule).with(RuleChooser.ALGORITHM));
        DomContent stats = Html.stats(
                Html.stat("Worst ratio", "worst-ratio", worst.ratio()),
                excess.map(most -> Html.mix(
                                Html.stat(
                                        "The bound", "lab-bound", most.problem().bound()),
                                Html.stat("Worst ALG − bound·OPT", "worst-excess", most.value())))
                        .orElseGet(() -> Html.mix(
                                Html.stat("It pays", "worst-alg", witness.alg().cost()),
                                Html.stat("OPT pays", "worst-opt", witness.opt().cost()))));
        DomContent actions = Html.actions(
                Html.primary(
                        "Step through the worst ratio",
                        link.of(scenario.against(Constructions.WORST_CASE)).to("./")),
                excess.map(most -> Html.action(
                        "Step through the worst excess",
                        link.of(scenario.against(Constructions.WORST_EXCESS)).to("./"))),
                Html.when(
                        !witness.algorithm().spec().id().equals("rule") && Scope.TWO.includes(setup.instance()),
                        () -> Html.action("Write your own rule", ownRule.to(Section.LAB.path()))),
                // With L given and M not, M stays near the paper's 4S − 3, which few would expect.
                Html.when(
                        scenario.sizes() instanceof Sizes.Two two
                                && !two.M().isGiven()
                                && two.M().value() < papersM,
                        () -> Html.action(
                                "Try M = 2L−1, as in the paper",
                                link.with(scenario.withM(papersM)).to(Section.LAB.path()))));
        String searched = " The search covered " + Words.count(worst.states(), "state") + ", and "
                + (excess.isPresent() ? "both witnesses were" : "the witness was")
                + " replayed by the ordinary runner.";
        DomContent note = excess.isPresent()
                ? Html.note(
                        "The bound is asymptotic, so a small input can exceed it. What counts is the excess, here beside M = ",
                        setup.instance().M(),
                        ": an algorithm meets the bound if its excess stays bounded as s and ℓ grow.",
                        searched)
                : Html.note(
                        "This is what a finite search shows. It is not a competitive ratio, which allows an additive constant and holds for any number of items. The paper’s bound does not apply to these sizes.",
                        searched);
        String title = "The exact worst case of " + name;
        return Screen.of(
                link,
                setup,
                title,
                summary,
                Html.card("wide", title, p(summary), stats, actions, note),
                Html.card("wide", "A sequence with that ratio", new LanesView(Lanes.ofEnd(witness)).render()));
    }
}

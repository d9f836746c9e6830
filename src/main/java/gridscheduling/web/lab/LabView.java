package gridscheduling.web.lab;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.MODE;
import static gridscheduling.link.Parameters.OPPONENT;
import static gridscheduling.link.Parameters.STEP;
import static j2html.TagCreator.b;
import static j2html.TagCreator.p;

import gridscheduling.adversary.Constructions;
import gridscheduling.adversary.Run;
import gridscheduling.analysis.Spread;
import gridscheduling.draw.Ink;
import gridscheduling.draw.Lanes;
import gridscheduling.draw.Plot;
import gridscheduling.link.Link;
import gridscheduling.model.Fraction;
import gridscheduling.model.Words;
import gridscheduling.online.Coin;
import gridscheduling.online.RuleChooser;
import gridscheduling.scenario.Setup;
import gridscheduling.search.Game;
import gridscheduling.search.WorstCase;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.LanesView;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Exact answers for finite inputs. */
public final class LabView {
    private LabView() {}

    public static Screen worst(Link link, Setup setup, WorstCase worst) {
        Run witness = worst.ratioWitness();
        String name = switch (witness.algorithm().id()) {
            case "coin" -> "the coin with seed " + setup.scenario().settings().get(Coin.SEED);
            case "rule" -> "your rule";
            default -> witness.algorithm().name();
        };
        String summary = "Over all bin sequences, " + name + " never pays more than " + Words.exact(worst.ratio())
                + " times OPT, and one sequence makes it pay just that.";
        Link ownRule = link.with(ALG, "rule")
                .with(
                        RuleChooser.RULE,
                        setup.scenario().written().get(RuleChooser.RULE).orElse(RuleChooser.SAMPLE));
        DomContent stats = Html.stats(
                Html.stat("Worst ratio", "worst-ratio", worst.ratio()),
                Html.stat("The bound", "lab-bound", worst.problem().bound()),
                Html.stat("Worst ALG − bound·OPT", "worst-excess", worst.excess()));
        DomContent actions = Html.actions(
                Html.primary(
                        "Step through the worst ratio",
                        link.against(Constructions.WORST_CASE).to("./")),
                Html.action(
                        "Step through the worst excess",
                        link.against(Constructions.WORST_EXCESS).to("./")),
                witness.algorithm().id().equals("rule")
                        ? ""
                        : Html.action("Write your own rule", ownRule.to(Section.LAB.path())));
        DomContent note = Html.note(
                "The bound is asymptotic, so a small input can exceed it. What counts is the excess, here beside M = ",
                worst.problem().M(),
                ": an algorithm meets the bound if its excess stays bounded as s and ℓ grow. The search covered ",
                Words.count(worst.states(), "state"),
                ", and both witnesses were replayed by the ordinary runner.");
        String title = "The exact worst case of " + name;
        return Screen.of(
                link,
                setup,
                title,
                summary,
                Html.card("wide", title, p(summary), stats, actions, note),
                Html.card("wide", "A sequence with that ratio", new LanesView(Lanes.ofEnd(witness)).render()));
    }

    public static Screen game(Link link, Setup setup, Game.Value value, WorstCase twoPhase) {
        String summary = value.isExact()
                ? "The best possible deterministic online algorithm guarantees exactly " + Words.exact(value.ratio())
                        + " for these items, over all bin sizes."
                : "No deterministic online algorithm guarantees less than " + Words.exact(value.ratio())
                        + " for these items. This is a lower bound: the adversary was held to eight bin sizes.";
        DomContent stats = Html.stats(
                Html.stat(value.isExact() ? "Perfect play" : "Perfect play, at least", "game-ratio", value.ratio()),
                Html.stat("2-Phase-Packer’s worst case", "worst-ratio", twoPhase.ratio()),
                Html.stat("The bound", "lab-bound", twoPhase.problem().bound()));
        Link play = link.scenario().with(MODE, "algorithm").with(OPPONENT, "perfect");
        DomContent actions = Html.actions(
                Html.primary("Play against the perfect adversary", play.to(Section.PLAY.path())),
                value.isExact() ? "" : Html.action("An exact case: S = 5, s = 6, ℓ = 4", "lab?S=5&s=6&l=4&tool=game"));
        DomContent note = Html.note(
                "These are strict ratios, with no additive constant, so both can differ from the bound. 2-Phase-Packer is optimal only in the limit, and is often beaten on small inputs. The search held ",
                Words.count(value.positions(), "position"),
                ".");
        return Screen.of(
                link,
                setup,
                "Perfect play",
                summary,
                Html.card("wide", "Perfect play", p(summary), stats, actions, note));
    }

    /** @param fixed the link to the sequence that every seed meets */
    public static Screen coin(Link link, Setup setup, Spread spread, Link fixed) {
        int seeds = spread.costs().size();
        String summary = "The coin takes a large item with chance "
                + Words.fraction(setup.scenario().settings().get(Coin.BIAS))
                + ". Here it meets one fixed sequence with each of the seeds 1 to " + Words.number(seeds) + ".";
        Optional<String> whose = setup.scenario()
                .construction()
                .filter(c -> setup.scenario().adapts())
                .map(c -> " It is the sequence dealt to "
                        + setup.scenario().algorithm().name() + ", the same for every seed.");

        DomContent stats = Html.stats(
                Html.stat("Mean ratio", "mean", spread.mean()),
                Html.stat("Standard deviation", b("≈ " + spread.deviation())),
                Html.stat("Least", "least", spread.ratio(spread.bestSeed())),
                Html.stat("Most", "most", spread.ratio(spread.worstSeed())));
        IntFunction<Link> stepper = seed ->
                fixed.with(ALG, Coin.ALGORITHM.id()).with(Coin.SEED, seed).with(STEP, "end");
        DomContent actions = Html.actions(
                Html.opens("The luckiest seed", "", stepper.apply(spread.bestSeed()), Section.RUN),
                Html.opens("The unluckiest seed", "", stepper.apply(spread.worstSeed()), Section.RUN));
        DomContent note = Html.note(
                "The paper leaves randomised algorithms open. The mean is exact for these seeds, and only an estimate of the expected ratio.");
        return Screen.of(
                link,
                setup,
                "The coin over " + Words.count(seeds, "seed"),
                summary,
                Html.card("wide", "A randomised algorithm", Html.para(summary, whose), stats, actions, note),
                bySeed(spread));
    }

    private static DomContent bySeed(Spread spread) {
        int seeds = spread.costs().size();
        Plot plot =
                Plot.ofRatios(460, 240, seeds, spread.ratio(spread.worstSeed()).toDouble(), "seed");
        Plot.ticks(seeds).forEach(seed -> plot.xTick((double) seed, Long.toString(seed)));
        plot.line(
                IntStream.of(0, seeds)
                        .mapToObj(seed -> plot.at(seed, spread.mean().toDouble())),
                Ink.TWO);
        IntStream.rangeClosed(1, seeds)
                .forEach(seed -> plot.dot(plot.at(seed, spread.ratio(seed).toDouble()), 2, Ink.ONE));

        Stream<List<?>> rows = spread.tally().entrySet().stream()
                .map(entry -> List.of(
                        Words.exact(Fraction.of(entry.getKey(), spread.opt())), entry.getKey(), entry.getValue()));
        return Html.card(
                "wide",
                "Each seed’s ratio",
                Html.chart(plot, "The ratio for each seed, and their mean"),
                Html.key(Stream.of(Map.entry(Ink.TWO, "the mean"))),
                Html.asTable("coin-table", "ratios over the seeds", List.of("Ratio", "Cost", "Seeds"), rows));
    }
}

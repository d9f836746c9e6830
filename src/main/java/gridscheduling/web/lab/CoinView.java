package gridscheduling.web.lab;

import static j2html.TagCreator.b;

import gridscheduling.analysis.Spread;
import gridscheduling.draw.Ink;
import gridscheduling.draw.Plot;
import gridscheduling.link.Link;
import gridscheduling.model.Fraction;
import gridscheduling.model.Words;
import gridscheduling.online.Coin;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The coin on one sequence, over many seeds. */
final class CoinView {

    private CoinView() {}

    /** @param fixed with the sequence that every seed meets */
    static Screen screen(Link link, Setup setup, Spread spread, Scenario fixed) {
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
                link.of(fixed.with(Coin.ALGORITHM).with(Coin.SEED, (long) seed)).atEnd();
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
                Html.card(
                        "wide",
                        "A randomised algorithm",
                        Html.para(summary, whose, spread.caveat().map(caveat -> " " + caveat)),
                        stats,
                        actions,
                        note),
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

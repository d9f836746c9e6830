package gridscheduling.question;

import static gridscheduling.link.Parameters.ITEMS;

import gridscheduling.analysis.Spread;
import gridscheduling.model.Fraction;
import gridscheduling.model.Words;
import gridscheduling.offline.Opt;
import gridscheduling.online.TwoKinds;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Parameter;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import java.util.List;
import java.util.stream.Stream;

/** The coin on one sequence, over many seeds. */
public record CoinQuestion() implements Question<Spread> {

    public static final Parameter<Long> SEEDS = Parameter.whole("seeds", 1, Limit.POINTS)
            .usually("100")
            .as(Parameter.Role.VIEW)
            .called("Seeds to try", "The number of seeds of the coin's spread.");

    record Fields(
            long opt,
            boolean exact,
            List<Long> costs,
            Fraction mean,
            Fraction variance,
            Fraction least,
            Fraction most) {}

    @Override
    public String id() {
        return "coin";
    }

    @Override
    public String description() {
        return "Gives the coin's mean and spread over seeds.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SEEDS);
    }

    @Override
    public Task<Spread> task(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Scenario scenario = setup.scenario();
        TwoKinds.require(setup.instance(), ITEMS.name(), "The coin");
        int seeds = inquiry.link().value(SEEDS).intValue();
        inquiry.limits()
                .check(
                        Limit.WORK,
                        SEEDS.name(),
                        10.0 * seeds * Math.max(scenario.sizes().count(), scenario.binCount()));
        // Many runs are heavy work even where one is not.
        return Task.quick(
                Math.max(500_000, MemoryEstimate.toRun(scenario)),
                progress -> Spread.of(
                        setup.instance(),
                        setup.bins()
                                .map(bins -> Opt.of(setup.instance(), bins, scenario.effort()))
                                .orElseGet(() -> inquiry.duel(setup).optimum(scenario.effort())),
                        scenario.settings(),
                        seeds),
                spread -> 1_000 + 30L * seeds);
    }

    @Override
    public Reply reply(Inquiry inquiry) {
        Spread spread = inquiry.ask(this);
        Fields json = new Fields(
                spread.opt(),
                spread.isExact(),
                spread.costs(),
                spread.mean(),
                spread.variance(),
                spread.ratio(spread.bestSeed()),
                spread.ratio(spread.worstSeed()));
        return Reply.of(
                json,
                () -> Stream.of(
                        "Over the seeds 1 to " + json.costs().size() + ", the coin’s mean ratio is "
                                + Words.exact(json.mean()) + ", with variance " + Words.exact(json.variance()) + ".",
                        "Least: " + Words.exact(json.least()) + " (seed " + spread.bestSeed() + "). Most: "
                                + Words.exact(json.most()) + " (seed " + spread.worstSeed() + ")."
                                + spread.caveat().map(caveat -> " " + caveat).orElse("")));
    }
}

package gridscheduling.web;

import gridscheduling.analysis.Inspection;
import gridscheduling.analysis.Spread;
import gridscheduling.analysis.Sweep;
import gridscheduling.claims.Claim;
import gridscheduling.claims.Claims;
import gridscheduling.model.Progress;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Algorithms;
import gridscheduling.scenario.FormInput;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Queries;
import gridscheduling.scenario.Query;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.Setup;
import gridscheduling.scenario.Sweeps;
import gridscheduling.search.Budget;
import gridscheduling.search.Game;
import gridscheduling.search.GameSearch;
import gridscheduling.search.WorstCase;
import gridscheduling.search.WorstCaseSearch;
import gridscheduling.web.view.CompareView;
import gridscheduling.web.view.RunScreen;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** The computations that pages and the API ask for, each cached, admitted by the gate or sent to the search pool. */
record Work(Workbench bench, Visit visit) {
    private Topic key(String kind, Link link) {
        return new Topic(kind, link.scenario().query());
    }

    private Scenario scenario(Link link) {
        return new Scenario(visit.plain(link), visit.limits());
    }

    Setup setup() {
        return setup(visit.link());
    }

    Setup setup(Link link) {
        return bench.once(
                key("setup", link),
                () -> {
                    Scenario scenario = scenario(link);
                    visit.need(Footprint.toExpand(scenario));
                    return scenario.expand();
                },
                Footprint::kept);
    }

    /** The link, with whatever does not apply to its items replaced. */
    Link applicable(Link link) {
        boolean restricted = setup(link.without("alg", "construction", "lane"))
                .instance()
                .restricted()
                .isPresent();
        return restricted ? link : FormInput.withoutRestricted(link);
    }

    /** The run, at step 0. */
    RunScreen stepper(Link link) {
        return bench.once(
                key("run", link),
                () -> {
                    Scenario scenario = scenario(link);
                    visit.need(Footprint.toRun(scenario));
                    Setup setup = scenario.expand();
                    return RunScreen.of(setup, setup.run(searcher(setup)));
                },
                Footprint::kept);
    }

    /** A value that takes about as much memory to compute as the scenario's run. */
    <T> T derived(String kind, Setup setup, Query further, Supplier<T> compute, ToLongFunction<T> bytes) {
        return bench.once(
                new Topic(kind, visit.link().scenario().query().with(further)),
                () -> {
                    visit.need(Footprint.toRun(setup.scenario()) + Footprint.ofText(4 * further.length()));
                    return compute.get();
                },
                bytes);
    }

    Setup.Searcher searcher(Setup setup) {
        return search -> worstCase(setup, search);
    }

    WorstCase worstCase(Setup setup, Algorithm algorithm, List<Long> dealt) {
        return worstCase(setup, setup.worstCase(algorithm, dealt));
    }

    private WorstCase worstCase(Setup setup, WorstCaseSearch search) {
        Query settings = setup.scenario()
                .query()
                .without("items", "bins", "construction", "shuffle", "lane", "effort", "L", "M", "scale");
        Topic key = new Topic(
                "worst",
                settings.with(Queries.of(search.problem()))
                        .with("alg", search.algorithm().id())
                        .with("dealt", search.dealt()));
        ToLongFunction<WorstCase> bytes =
                worst -> Footprint.kept(worst.ratioWitness()) + Footprint.kept(worst.excessWitness());
        if (search.isQuick()) {
            return bench.once(
                    key,
                    () -> {
                        visit.need(search.quickBytes());
                        return search.run(Progress.NONE);
                    },
                    bytes);
        }
        return search(key, search::run, bytes);
    }

    private <T> T search(Topic key, Function<Progress, T> search, ToLongFunction<T> bytes) {
        return bench.searches().ask(key, visit.client(), search, bytes);
    }

    Game.Value gameValue(Setup setup) {
        GameSearch search = setup.game();
        return search(
                new Topic("value", Queries.of(search.problem())),
                progress -> search.run(progress).value(),
                value -> 1_000);
    }

    /** The whole game, to play against. It stays in memory, so it gets a smaller budget than its value alone. */
    Game game(Setup setup) {
        Budget budget = Budget.of(visit.limits());
        GameSearch search = GameSearch.of(
                setup.instance(), new Budget(budget.states(), Math.min(budget.bytes(), Workbench.KEPT_SEARCH)));
        return search(
                new Topic("game", Queries.of(search.problem())),
                search::run,
                game -> (long) GameSearch.BYTES_A_POSITION * game.value().positions());
    }

    List<Claim.Finding> claims() {
        return search(
                new Topic("claims", Query.EMPTY),
                progress -> Claims.check(Algorithms.TWO_PHASE, progress),
                findings -> 200_000);
    }

    CompareView.Swept sweep(Query plain) {
        Query query = plain.without("bins", "construction", "shuffle", "step", "mode", "detail");
        return bench.once(
                new Topic("sweep", query),
                () -> {
                    Sweep sweep = Sweeps.read(query, visit.limits());
                    visit.need((long) (100 * sweep.mostItems() + sweep.work() / 10));
                    return new CompareView.Swept(sweep, sweep.run(Progress.NONE), Link.of(query));
                },
                swept -> 2_000 + 300L * swept.points().size());
    }

    Spread spread(Setup setup) {
        Query seeds = Query.EMPTY.with("seeds", visit.link().query().text("seeds"));
        return derived(
                "spread",
                setup,
                seeds,
                () -> {
                    visit.need(500_000);
                    return setup.spread(seeds, searcher(setup));
                },
                spread -> 1_000 + 30L * spread.costs().size());
    }

    Inspection inspection(Setup setup, Optional<String> entered) {
        return derived(
                "inspection",
                setup,
                Query.EMPTY.with("packing", entered.orElse("")),
                () -> setup.inspect(entered, searcher(setup)),
                inspection -> Footprint.kept(setup)
                        + 8L * inspection.packing().bins().given()
                        + Footprint.kept(inspection.packing())
                        + 2 * Footprint.kept(inspection.repaired()));
    }

    /** For callers that cannot poll. They give back their memory while they wait. */
    <T> T patiently(Supplier<T> question) {
        return bench.patiently(question, visit::close);
    }
}

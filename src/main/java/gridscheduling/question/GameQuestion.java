package gridscheduling.question;

import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.LARGE_COUNT;
import static gridscheduling.link.Parameters.LARGE_SIZE;
import static gridscheduling.link.Parameters.SMALL_COUNT;
import static gridscheduling.link.Parameters.SMALL_SIZE;

import gridscheduling.model.Fraction;
import gridscheduling.model.Words;
import gridscheduling.parameter.Query;
import gridscheduling.scenario.Setup;
import gridscheduling.search.Budget;
import gridscheduling.search.Game;
import gridscheduling.search.GameSearch;
import java.util.List;
import java.util.stream.Stream;

/** What the best possible online algorithm guarantees. */
public record GameQuestion() implements Question<Game.Value> {

    /** The most that a game may keep in order to be played against. */
    public static final long PLAYABLE_BYTES = Runtime.getRuntime().maxMemory() / 40;

    record Fields(Fraction ratio, boolean exact, int positions, int binSizes) {}

    @Override
    public String id() {
        return "game";
    }

    @Override
    public String description() {
        return "Finds the ratio of perfect play.";
    }

    @Override
    public Query subject(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        return setup.scenario()
                .written()
                .only(List.of(SMALL_SIZE, SMALL_COUNT, LARGE_COUNT, LARGE_SIZE, ITEMS)::contains)
                .with(LARGEST_BIN, setup.instance().M());
    }

    @Override
    public Task<Game.Value> task(Inquiry inquiry) {
        GameSearch search = GameSearch.of(inquiry.setup().instance(), Budget.of(inquiry.limits()));
        return Task.search(progress -> search.run(progress).value(), value -> 1_000);
    }

    /** The whole game, to play against. It stays in memory, so it gets a smaller budget than its value alone. */
    public Game playable(Inquiry inquiry) {
        Budget budget = Budget.of(inquiry.limits());
        return inquiry.worker()
                .answer(
                        new Topic("playable", subject(inquiry)),
                        () -> Task.search(
                                GameSearch.of(
                                        inquiry.setup().instance(),
                                        new Budget(budget.states(), Math.min(budget.bytes(), PLAYABLE_BYTES)))::run,
                                game -> (long) GameSearch.BYTES_A_POSITION
                                        * game.value().positions()));
    }

    @Override
    public Reply reply(Inquiry inquiry) {
        Game.Value value = inquiry.ask(this);
        return Reply.of(
                new Fields(value.ratio(), value.isExact(), value.positions(), value.sizes()),
                () -> Stream.of(
                        value.isExact()
                                ? "Perfect play guarantees exactly " + Words.exact(value.ratio())
                                        + ", over all bin sizes."
                                : "No deterministic online algorithm guarantees a ratio below "
                                        + Words.exact(value.ratio())
                                        + " on these items. This is a lower bound, from "
                                        + Words.count(value.sizes(), "bin size") + "."));
    }
}

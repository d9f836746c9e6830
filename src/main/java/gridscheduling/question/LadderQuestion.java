package gridscheduling.question;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LANE;

import gridscheduling.adversary.Constructions;
import gridscheduling.adversary.Ladder;
import gridscheduling.model.Fraction;
import gridscheduling.model.Items;
import gridscheduling.model.Words;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Query;
import gridscheduling.search.Guarantee;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The ratio that the ladder forces on every algorithm. */
public record LadderQuestion() implements Question<Guarantee> {
    private static final double QUICK = 300_000;

    record Fields(Fraction guarantee, int opening, List<Integer> left) {}

    @Override
    public String id() {
        return "ladder";
    }

    @Override
    public String description() {
        return "Finds the ratio that the ladder forces on every algorithm.";
    }

    /** The same items against the ladder. The algorithm does not matter. */
    public static Inquiry of(Inquiry inquiry) {
        return inquiry.about(inquiry.link().without(ALG, LANE).against(Constructions.LADDER));
    }

    @Override
    public Query subject(Inquiry inquiry) {
        return of(inquiry).link().query();
    }

    @Override
    public Task<Guarantee> task(Inquiry inquiry) {
        Ladder ladder = new Ladder(of(inquiry).setup().instance());
        Items items = ladder.items();
        double stocks = Guarantee.stocks(items);
        if (stocks > inquiry.limits().get(Limit.STATES)) {
            throw inquiry.limits()
                    .refusal(
                            Limit.STATES,
                            ITEMS.name(),
                            "The guarantee tries every stock that the opening can leave, so it needs fewer items or fewer sizes; a run against the ladder does not. ");
        }
        ToLongFunction<Guarantee> keeps = guarantee -> 1_000 + 100L * ladder.answers() + 8L * items.runs();
        return stocks * ladder.answers() <= QUICK
                ? Task.quick(0, progress -> Guarantee.of(ladder, progress), keeps)
                : Task.search(progress -> Guarantee.of(ladder, progress), keeps);
    }

    @Override
    public Reply reply(Inquiry inquiry) {
        Guarantee guarantee = inquiry.ask(this);
        return Reply.of(
                new Fields(guarantee.ratio(), guarantee.ladder().openingLength(), guarantee.left()),
                () -> Stream.of(
                        "On these items, the ladder makes every deterministic algorithm pay at least "
                                + Words.exact(guarantee.ratio()) + " times OPT.",
                        "One that keeps " + guarantee.ladder().inWords(guarantee.left()) + " after the opening of "
                                + Words.count(guarantee.ladder().openingLength(), "bin") + " pays just that.",
                        "This is a finite guarantee, not a competitive ratio. " + Ladder.STANDING));
    }
}

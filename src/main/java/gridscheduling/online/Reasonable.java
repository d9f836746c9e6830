package gridscheduling.online;

import gridscheduling.model.Instance;
import gridscheduling.model.Restricted;
import gridscheduling.model.Row;
import gridscheduling.model.Scope;
import gridscheduling.model.Stock;
import gridscheduling.model.Words;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Settings;
import java.util.List;
import java.util.stream.Stream;

/** An algorithm for the two-size problem that takes the forced load where there is one, and else asks a chooser. */
public record Reasonable(String id, String name, String summary, Chooser first) implements Algorithm {
    private static final List<String> FORCED = List.of(
            "if one size is left: as many as fit",
            "else if S ≤ size ≤ 2S−2: S",
            "else if size = 2S−1: L",
            "else if size = 3S−1: L S",
            "else if one small item is left: L, and S if it fits",
            "else if two are left and size ≥ 3S: L S");

    public Position opening(Restricted problem) {
        return new Position(problem.stock(), first);
    }

    @Override
    public List<String> code(Instance instance) {
        return Stream.concat(FORCED.stream(), first.code(problem(instance)).stream())
                .toList();
    }

    @Override
    public Packer start(Instance instance) {
        Restricted problem = problem(instance);
        return new ReasonablePacker(problem, opening(problem));
    }

    @Override
    public long work(Instance instance) {
        return (long) first.work() * instance.items().count();
    }

    @Override
    public Scope scope() {
        return Scope.PAPER;
    }

    @Override
    public List<Parameter<?>> settings() {
        return first.settings();
    }

    @Override
    public Reasonable with(Settings settings) {
        return new Reasonable(id, name, summary, first.with(settings));
    }

    private Restricted problem(Instance instance) {
        return instance.requireRestricted("alg", name);
    }

    static Explanation explain(Restricted problem, Position position, Row row) {
        Stock stock = position.stock();
        if (stock.hasChoice(row)) {
            return position.chooser().explain(position.question(problem, row)).shifted(FORCED.size());
        }
        if (stock.small() == 0 && !row.holdsLarge()) {
            return new Explanation("only large items are left, and they need " + Words.number(problem.L()), 0);
        }
        if (row == Row.TOO_SMALL) {
            return new Explanation("even a small item needs " + Words.number(problem.S()), -1);
        }
        if (!stock.hasBothSizes()) {
            String size = stock.small() == 0 ? "large" : "small";
            return new Explanation("only " + size + " items are left, so it takes as many as fit", 0);
        }
        return switch (row) {
            case ONE_SMALL ->
                new Explanation("a large item needs " + Words.number(problem.L()) + ", so there is no choice", 1);
            case ONE_LARGE -> new Explanation("a large item fills it exactly", 2);
            case LARGE_AND_SMALL -> new Explanation("one item of each size fills it exactly", 3);
            default ->
                stock.small() == 1
                        ? new Explanation("only one small item is left, too few to take a large one’s place", 4)
                        : new Explanation("only two small items are left, too few to fill its three slots", 5);
        };
    }
}

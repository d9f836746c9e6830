package gridscheduling.online;

import gridscheduling.model.Instance;
import gridscheduling.model.Load;
import gridscheduling.model.Scope;
import gridscheduling.model.Stock;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Settings;
import java.util.List;
import java.util.stream.Stream;

/** An algorithm for two sizes that takes the forced load where there is one, and else asks a chooser. */
public record Reasonable(String id, String name, String summary, Chooser first) implements Algorithm {

    @Override
    public List<String> code(Instance instance) {
        TwoKinds problem = problem(instance);
        return Stream.concat(Forced.code(problem).stream(), first.code(problem).stream())
                .toList();
    }

    @Override
    public Packer start(Instance instance) {
        TwoKinds problem = problem(instance);
        return new ReasonablePacker(problem, new Position(problem.stock(), first));
    }

    @Override
    public Strategy strategy(Instance instance) {
        return new Choosing(problem(instance), first, first);
    }

    private record Choosing(TwoKinds problem, Chooser first, Chooser now) implements Strategy {
        @Override
        public Move pack(Load packed, long bin) {
            Stock before = new Stock(problem.s() - packed.count(problem.S()), problem.l() - packed.count(problem.L()));
            Position after = new Position(before, now).after(problem, bin);
            // With one size left no question is asked, so the chooser's state no longer matters.
            Chooser next = after.stock().hasBothSizes() ? after.chooser().simplified(problem, after.stock()) : first;
            return new Move(problem.load(before, after.stock()), new Choosing(problem, first, next));
        }

        @Override
        public double perStock() {
            return first.statesPerStock(problem);
        }

        @Override
        public long work() {
            return first.work() * Math.max(1, Math.min(problem.l(), problem.M() / problem.L()));
        }
    }

    @Override
    public long work(Instance instance) {
        return (long) first.work() * instance.items().count();
    }

    @Override
    public Scope scope() {
        return first.scope();
    }

    @Override
    public List<Parameter<?>> settings() {
        return first.settings();
    }

    @Override
    public Reasonable with(Settings settings) {
        return new Reasonable(id, name, summary, first.with(settings));
    }

    private TwoKinds problem(Instance instance) {
        return scope() == Scope.PAPER
                ? TwoKinds.of(instance.requireRestricted("alg", name))
                : TwoKinds.require(instance, "alg", name);
    }
}

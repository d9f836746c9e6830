package gridscheduling.adversary;

import gridscheduling.model.Scope;
import java.util.Optional;

/** Offers the {@link Ladder}. */
record LadderConstruction() implements Construction {
    @Override
    public String id() {
        return "ladder";
    }

    @Override
    public String name() {
        return "The ladder";
    }

    @Override
    public String summary() {
        return "For sizes that each divide the next: sees what the algorithm kept, then punishes each size in turn. "
                + Ladder.STANDING;
    }

    @Override
    public Scope scope() {
        return Scope.ANY;
    }

    @Override
    public Dealing dealing() {
        return Dealing.ADAPTIVE;
    }

    @Override
    public Optional<Long> usualM(long largest) {
        return Optional.of(Ladder.usualM(largest));
    }

    @Override
    public Optional<String> usualL() {
        return Optional.of("3S");
    }

    @Override
    public Adversary adversary(Given given) {
        return new Ladder(given.instance());
    }
}

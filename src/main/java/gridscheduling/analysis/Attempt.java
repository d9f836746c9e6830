package gridscheduling.analysis;

import gridscheduling.adversary.Adversary;
import gridscheduling.adversary.Run;
import gridscheduling.model.Fraction;
import gridscheduling.model.Instance;
import gridscheduling.model.Items;
import gridscheduling.model.Load;
import gridscheduling.online.Scripted;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A person playing the algorithm. The moves are L for a large item and S for small ones, one for each real choice.
 *
 * @param run the moves, completed with large items; only the part before {@code asked} may be shown
 * @param asked the step whose choice comes next, or empty if the game is over
 */
public record Attempt(String moves, Run run, OptionalInt asked) {
    private static final long ITEMS_REPLAYED = 2_000_000;

    /** One decision taken the other way, and the ratio that would then have come out. */
    public record Regret(int step, String moves, Fraction ratio) {}

    public static Attempt of(Instance instance, String moves, Adversary opponent) {
        Run run = Run.of(instance, Scripted.algorithm("You", moves), opponent);
        BitSet choices = run.duel().journal().choices();
        return new Attempt(
                moves.substring(0, Math.min(moves.length(), choices.cardinality())),
                run,
                choices.stream().skip(moves.length()).findFirst());
    }

    /** The single change of mind that would have helped most, with the opponent free to react to it. */
    public Optional<Regret> regret(Supplier<Adversary> opponent) {
        int[] steps = run.duel().journal().choices().stream()
                .limit(Math.min(
                        moves.length(), ITEMS_REPLAYED / run.instance().items().count()))
                .toArray();
        return IntStream.range(0, steps.length)
                .mapToObj(move -> {
                    String changed = moves.substring(0, move)
                            + (moves.charAt(move) == 'L' ? 'S' : 'L')
                            + moves.substring(move + 1);
                    Attempt other = of(run.instance(), changed, opponent.get());
                    int unanswered = other.run().duel().journal().choices().cardinality()
                            - other.moves().length();
                    return new Regret(
                            steps[move],
                            other.moves() + "L".repeat(unanswered),
                            other.run().ratio());
                })
                .filter(regret -> run.ratio().exceeds(regret.ratio()))
                .min(Comparator.comparing(Regret::ratio));
    }

    /** The first choice that OPT, knowing the bins, made differently. */
    public OptionalInt firstDifference() {
        return run.duel().journal().choices().stream()
                .filter(step -> !run.alg().load(step - 1).equals(run.opt().load(step - 1)))
                .findFirst();
    }

    /** The load that an answer would put into the bin that is asked about. */
    public Load option(boolean large) {
        Items items = run.instance().items();
        int bin = asked.orElseThrow() - 1;
        Load packed = Load.of(IntStream.range(0, 2)
                .mapToObj(kind -> new Load.Part(
                        items.size(kind), items.count(kind) - run.alg().left(bin, kind)))
                .toList());
        return Scripted.algorithm("You", large ? "L" : "S")
                .strategy(run.instance())
                .pack(packed, run.bins().size(bin))
                .load();
    }
}

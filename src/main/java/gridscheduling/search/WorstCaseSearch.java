package gridscheduling.search;

import gridscheduling.adversary.Run;
import gridscheduling.model.BadInput;
import gridscheduling.model.Bins;
import gridscheduling.model.Fraction;
import gridscheduling.model.Instance;
import gridscheduling.model.Progress;
import gridscheduling.model.Restricted;
import gridscheduling.model.Words;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Position;
import gridscheduling.online.Reasonable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds a {@link WorstCase}. The longest path for c = the bound gives the excess; Dinkelbach's iteration, which sets c
 * to the ratio of the last path until no path beats it, gives the ratio.
 *
 * @param dealt bins that have come already; the search is over what may follow them
 */
public record WorstCaseSearch(Restricted problem, Reasonable algorithm, List<Long> dealt, Budget budget) {

    /** Refuses at once what the search cannot take or is plainly too large for the budget. */
    public static WorstCaseSearch of(Instance instance, Algorithm algorithm, List<Long> dealt, Budget budget) {
        Restricted problem = instance.requireRestricted("items", "The exact worst case");
        if (!(algorithm instanceof Reasonable reasonable)) {
            throw new BadInput(
                    "alg",
                    "The exact worst case is for algorithms that only ever ask “use a large item?”, and "
                            + algorithm.name() + " is not one of them. Choose one of the paper’s, the coin or a rule.");
        }
        WorstCaseSearch search = new WorstCaseSearch(problem, reasonable, dealt, budget);
        if (!search.fits(problem, fewestStates(problem), grid(problem))) {
            throw budget.refusal(problem, search::surelyFits);
        }
        return search;
    }

    private static double grid(Restricted p) {
        return (p.s() + 1.0) * (p.l() + 1.0);
    }

    private static double fewestStates(Restricted p) {
        return grid(p) * (p.s() + p.l() + 1.0);
    }

    private boolean fits(Restricted p, double states, double nodes) {
        int bytesAState = Scores.isWide(LongestPath.largestScore(p)) ? 16 : 8;
        // Asking a long rule about every node can be the larger part of the work.
        return budget.covers(
                Math.max(states, nodes * algorithm.first().work() / 4),
                states * bytesAState + nodes * StateSpace.BYTES_A_NODE);
    }

    private double mostNodes(Restricted p) {
        return grid(p) * algorithm.first().statesPerStock(p);
    }

    private double mostStates(Restricted p) {
        return fewestStates(p) + mostNodes(p) * (p.s() + p.l() + 2);
    }

    private boolean surelyFits(Restricted p) {
        return fits(p, mostStates(p), mostNodes(p));
    }

    /** Whether it is sure to end within a moment. */
    public boolean isQuick() {
        return mostStates(problem) + mostNodes(problem) * algorithm.first().work() < 2_000_000;
    }

    /** The most memory that a quick search takes. */
    public long quickBytes() {
        return (long) (16 * mostStates(problem) + mostNodes(problem) * StateSpace.BYTES_A_NODE);
    }

    public WorstCase run(Progress progress) {
        Position position = algorithm.opening(problem);
        Frontier frontier = Frontier.of(problem.stock());
        long paid = 0;
        for (int step = 1; step <= dealt.size(); step++) {
            long bin = dealt.get(step - 1);
            Position next = position.atBin(problem, step, bin);
            paid += next.stock().equals(position.stock()) ? 0 : bin;
            position = next;
            frontier = frontier.after(problem.row(bin), bin);
        }
        StateSpace space = new StateSpace(problem, position, dealt.size(), grown -> {
            progress.report("Listing the algorithm’s positions", grown.nodes(), 0);
            if (!fits(problem, (double) grown.states(), grown.nodes())) {
                throw budget.ranOut(problem, this::surelyFits);
            }
        });
        LongestPath paths = new LongestPath(problem, space);
        List<LongestPath.Path> found = new ArrayList<>();
        for (Fraction c = problem.bound(); ; ) {
            String stage = "Pass " + (found.size() + 1) + " over " + Words.number(space.states()) + " states";
            paths.solve(c, done -> progress.report(stage, done, space.states()));
            LongestPath.Path path = longest(paths, c, paid, frontier);
            found.add(path);
            Fraction ratio = Fraction.of(path.alg(), path.opt());
            if (ratio.equals(c)) {
                return new WorstCase(problem, replay(path), replay(found.get(0)), space.states());
            }
            c = ratio;
        }
    }

    private static LongestPath.Path longest(LongestPath paths, Fraction c, long paid, Frontier frontier) {
        Frontier.Entry start = Collections.max(
                frontier.entries(),
                Comparator.comparing(entry ->
                        paths.score(entry.stock()).subtract(c.numerator().multiply(BigInteger.valueOf(entry.cost())))));
        LongestPath.Path rest = paths.trace(start.stock());
        return new LongestPath.Path(rest.bins(), paid + rest.alg(), start.cost() + rest.opt());
    }

    private Run replay(LongestPath.Path path) {
        long[] sizes = Stream.concat(dealt.stream(), path.bins().stream())
                .mapToLong(Long::longValue)
                .toArray();
        Run run = Run.of(problem.instance(), algorithm, () -> new Bins(problem.M(), sizes));
        if (run.alg().cost() != path.alg() || run.opt().cost() != path.opt()) {
            throw new IllegalStateException("a witness does not replay");
        }
        return run;
    }
}

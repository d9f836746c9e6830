package gridscheduling.analysis;

import gridscheduling.adversary.Run;
import gridscheduling.model.BadInput;
import gridscheduling.online.Algorithm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Several algorithms on one instance. Runs are made one at a time and only their summaries are kept. */
public record Comparison(List<Entry> entries, List<Absent> absent) {
    private static final int STRETCHES = 36;

    /** One algorithm's result. */
    public record Entry(Algorithm algorithm, Score score, long waste, Profile profile) {}

    /** An algorithm that could not run, and why. */
    public record Absent(Algorithm algorithm, String why) {}

    /** @param runs makes each algorithm's run, or refuses with the reason */
    public static Comparison of(List<Algorithm> algorithms, Function<Algorithm, Run> runs) {
        List<Entry> entries = new ArrayList<>();
        List<Absent> absent = new ArrayList<>();
        for (Algorithm algorithm : algorithms) {
            try {
                Run run = runs.apply(algorithm);
                entries.add(new Entry(
                        algorithm, Score.of(run), run.alg().waste(), Profile.of(run.alg(), run.length(), STRETCHES)));
            } catch (BadInput refused) {
                absent.add(new Absent(algorithm, refused.getMessage()));
            }
        }
        entries.sort(Comparator.comparing(entry -> entry.score().ratioAtMost()));
        return new Comparison(entries, absent);
    }
}

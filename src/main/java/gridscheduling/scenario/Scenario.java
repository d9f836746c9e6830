package gridscheduling.scenario;

import gridscheduling.adversary.Construction;
import gridscheduling.model.Bins;
import gridscheduling.model.Instance;
import gridscheduling.model.SplitMix;
import gridscheduling.notation.Notation;
import gridscheduling.online.Algorithm;
import gridscheduling.parameter.Limits;
import gridscheduling.parameter.Query;
import gridscheduling.parameter.Settings;
import java.util.Arrays;
import java.util.Optional;

/**
 * What decides a run, checked against every limit but not yet expanded. It has either bins or a construction.
 *
 * @param written the text that it was read from, with the defaults filled in; only links and forms look at it
 */
public record Scenario(
        Sizes sizes,
        Optional<Notation> bins,
        Optional<Long> shuffle,
        Optional<Construction> construction,
        Algorithm algorithm,
        Settings settings,
        int effort,
        boolean showsR,
        Limits limits,
        Query written) {
    /** An estimate from above of the bins that will be given. */
    public long binCount() {
        return bins.map(given -> (long) given.count()).orElse(2L * sizes.count());
    }

    /** Whether the bins depend on the algorithm. */
    public boolean adapts() {
        return construction
                .filter(chosen -> chosen.dealing() != Construction.Dealing.FIXED)
                .isPresent();
    }

    /** Builds the items and bins, which takes memory in proportion to their number. */
    public Setup expand() {
        Optional<long[]> given = bins.map(Notation::sizes);
        shuffle.ifPresent(seed -> new SplitMix(seed).shuffle(given.orElseThrow()));
        Instance instance = sizes.expand(
                given.map(all -> Arrays.stream(all).max().orElse(0)).orElse(0L));
        return new Setup(this, instance, given.map(all -> new Bins(instance.M(), all)));
    }
}

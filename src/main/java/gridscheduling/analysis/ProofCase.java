package gridscheduling.analysis;

import gridscheduling.adversary.Run;
import gridscheduling.model.Scope;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The four cases in the proof of Theorem 2, by who first runs out of which size. A tie counts as OPT's. */
public enum ProofCase {
    OPT_OUT_OF_LARGE("OPT runs out of large items no later than the algorithm runs out of anything"),
    OPT_OUT_OF_SMALL("OPT runs out of small items no later than the algorithm runs out of anything"),
    ALG_OUT_OF_LARGE("the algorithm runs out of large items while OPT still has both sizes"),
    ALG_OUT_OF_SMALL("the algorithm runs out of small items while OPT still has both sizes");

    private final String meaning;

    ProofCase(String meaning) {
        this.meaning = meaning;
    }

    /** A case, and the step that settles it. */
    public record Settled(ProofCase which, int step) {}

    /** Empty unless a reasonable algorithm starts with both of the paper's sizes. */
    static Optional<Settled> of(Run run) {
        return run.instance()
                .restricted()
                .filter(p -> p.stock().hasBothSizes() && run.algorithm().spec().scope() != Scope.ANY)
                .flatMap(p -> Stream.of(
                                new Settled(OPT_OUT_OF_LARGE, run.opt().runsOut(p.L())),
                                new Settled(OPT_OUT_OF_SMALL, run.opt().runsOut(p.S())),
                                new Settled(ALG_OUT_OF_LARGE, run.alg().runsOut(p.L())),
                                new Settled(ALG_OUT_OF_SMALL, run.alg().runsOut(p.S())))
                        .min(Comparator.comparingInt(Settled::step).thenComparing(Settled::which)));
    }

    public int number() {
        return List.of(values()).indexOf(this) + 1;
    }

    public String meaning() {
        return meaning;
    }
}

package gridscheduling.adversary;

import gridscheduling.model.Bins;
import gridscheduling.model.Instance;
import gridscheduling.model.Packing;
import gridscheduling.model.PackingCheck;
import gridscheduling.offline.Opt;
import gridscheduling.offline.Optimum;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Journal;
import gridscheduling.online.Packer;
import java.util.Optional;

/** An algorithm's finished run against an adversary, before OPT has had its turn. */
public record Duel(
        Instance instance, Algorithm algorithm, Packing packing, Journal journal, Optional<Adversary.Answer> answer) {

    /** The one runner. The algorithm sees each bin only after it has packed the last. */
    public static Duel play(Instance instance, Algorithm algorithm, Adversary adversary) {
        Packer packer = algorithm.start(instance);
        Packing.Builder builder = new Packing.Builder(instance.items());
        Bins opening = adversary.opening();
        while (!builder.isComplete() && builder.length() < opening.given()) {
            builder.add(packer.pack(opening.size(builder.length())));
        }
        Optional<Adversary.Answer> answer = adversary.answer(() -> builder.build(opening));
        Bins bins = answer.map(given -> opening.then(given.batches())).orElse(opening);
        while (!builder.isComplete()) {
            builder.add(packer.pack(bins.size(builder.length())));
        }
        Packing packing = PackingCheck.require(builder.build(bins), algorithm.isThrifty());
        return new Duel(instance, algorithm, packing, packer.journal(), answer);
    }

    public Run judged(int effort) {
        return beside(Opt.of(instance, packing.bins(), effort));
    }

    /** For when several algorithms meet the same bins, and one search serves them all. */
    public Run beside(Optimum optimum) {
        return new Run(this, Opt.atMost(optimum, packing));
    }
}

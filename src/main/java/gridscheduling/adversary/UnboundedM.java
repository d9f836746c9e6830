package gridscheduling.adversary;

import gridscheduling.model.BadInput;
import gridscheduling.model.Bins;
import gridscheduling.model.Fraction;
import gridscheduling.model.Instance;
import gridscheduling.model.Items;
import gridscheduling.model.Packing;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Section 2's three items. Whatever goes into the first bin, the algorithm pays for a bin of size M and OPT does not. */
public record UnboundedM(long S, long M) implements Adversary {

    public static UnboundedM of(Instance instance) {
        Items items = instance.items();
        long S = items.size(0);
        if (items.kinds() != 2 || items.count(0) != 2 || items.count(1) != 1 || items.largest() != 2 * S - 1) {
            throw new BadInput(
                    "construction", "Section 2’s example has three items: s = 2 of size S and ℓ = 1 of size 2S−1.");
        }
        if (instance.M() < 2 * S) {
            throw new BadInput(
                    "M", "Section 2’s example opens with a bin of size 2S, so M must be at least " + 2 * S + ".");
        }
        return new UnboundedM(S, instance.M());
    }

    @Override
    public Bins opening() {
        return new Bins(M, 2 * S);
    }

    @Override
    public Optional<Answer> answer(Supplier<Packing> opening) {
        Bins.Batch last = new Bins.Batch(1, M);
        return Optional.of(
                opening.get().load(0).count(S) > 0
                        ? new Answer(
                                1,
                                "small",
                                1,
                                Fraction.ZERO,
                                "The large item was kept back, so two bins of size S follow, which it does not fit, and then one of size M.",
                                List.of(new Bins.Batch(2, S), last))
                        : new Answer(
                                1,
                                "large",
                                0,
                                Fraction.ZERO,
                                "Both small items were kept back, so a bin of size L follows, which holds only one, and then one of size M.",
                                List.of(new Bins.Batch(1, 2 * S - 1), last)));
    }
}

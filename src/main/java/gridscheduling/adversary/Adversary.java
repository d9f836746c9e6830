package gridscheduling.adversary;

import gridscheduling.model.Bins;
import gridscheduling.model.Fraction;
import gridscheduling.model.Packing;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Chooses the bins: an opening, and perhaps an answer to how the algorithm packed it. */
@FunctionalInterface
public interface Adversary {

    Bins opening();

    /** The adversary's switch, given the algorithm's packing of the opening. A fixed sequence has none. */
    default Optional<Answer> answer(Supplier<Packing> opening) {
        return Optional.empty();
    }

    /**
     * @param step the length of the opening
     * @param name the case of the proof
     * @param k how many bins of the opening got two small items
     * @param threshold the greatest k that counts as few
     * @param why the decision in a sentence, with its numbers
     */
    record Answer(int step, String name, int k, Fraction threshold, String why, List<Bins.Batch> batches) {}
}

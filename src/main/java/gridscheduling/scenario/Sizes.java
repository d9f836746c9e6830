package gridscheduling.scenario;

import gridscheduling.model.Instance;
import gridscheduling.model.Items;
import gridscheduling.notation.Notation;
import java.util.Map;
import java.util.Optional;

/** The items and M, checked but not yet expanded. */
public sealed interface Sizes {
    int count();

    /** An estimate from above of the distinct sizes. */
    long kinds();

    /** What the letters of the notation stand for. */
    Notation.Letters letters();

    /** @param largestBin of those given, or 0 */
    Instance expand(long largestBin);

    /** Whether this is the paper's problem, going by the numbers alone. */
    default boolean isRestricted() {
        return this instanceof Two two && two.S >= 2 && two.L == 2 * two.S - 1 && two.M == 4 * two.S - 3;
    }

    record Two(long S, int s, long L, int l, long M) implements Sizes {
        @Override
        public int count() {
            return s + l;
        }

        @Override
        public long kinds() {
            return 2;
        }

        @Override
        public Notation.Letters letters() {
            return Notation.Letters.of(S, L, M, s, l);
        }

        @Override
        public Instance expand(long largestBin) {
            return new Instance(Items.ofTwoSizes(S, s, L, l), M);
        }
    }

    /** @param M empty if it follows the bins */
    record Any(Notation items, long smallest, long largest, long kinds, Optional<Long> M) implements Sizes {
        @Override
        public int count() {
            return items.count();
        }

        @Override
        public Notation.Letters letters() {
            Notation.Letters letters = new Notation.Letters(Map.of('s', smallest, 'l', largest), Map.of());
            return M.map(letters::withM).orElse(letters);
        }

        @Override
        public Instance expand(long largestBin) {
            return new Instance(Items.of(items.sizes()), M.orElse(Math.max(largest, largestBin)));
        }
    }
}

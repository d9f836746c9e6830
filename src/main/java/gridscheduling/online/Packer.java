package gridscheduling.online;

import gridscheduling.model.Load;
import java.util.function.LongFunction;

/** One run of an algorithm. It sees a bin only after it has packed the one before, and a bin that it skips changes nothing. */
public interface Packer {

    Load pack(long bin);

    /** What to keep once the run is over. It must not hold on to the packer's stock. */
    Journal journal();

    static Packer of(Journal journal, LongFunction<Load> pack) {
        return new Packer() {
            @Override
            public Load pack(long bin) {
                return pack.apply(bin);
            }

            @Override
            public Journal journal() {
                return journal;
            }
        };
    }
}

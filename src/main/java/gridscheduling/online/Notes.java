package gridscheduling.online;

import gridscheduling.model.Packing;
import gridscheduling.model.Words;
import java.util.Arrays;

/** One small number for each bin: all that the any-size algorithms need to explain a step later. */
final class Notes {
    static final Explanation NOTHING_FITS = new Explanation("no unpacked item is that small", 0);
    static final String SKIP = "if no item fits: skip the bin";

    private int[] notes = new int[16];
    private int steps;

    void add(int note) {
        if (steps == notes.length) {
            notes = Arrays.copyOf(notes, steps + steps / 2);
        }
        notes[steps++] = note;
    }

    int at(int step) {
        return notes[step - 1];
    }

    static String free(Packing packing, int step) {
        return Words.number(
                packing.bins().size(step - 1) - packing.load(step - 1).volume());
    }
}

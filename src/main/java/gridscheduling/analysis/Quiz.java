package gridscheduling.analysis;

import gridscheduling.adversary.Run;
import gridscheduling.model.Inventory;
import gridscheduling.model.Load;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A person's predictions of an algorithm's loads, from the first bin on. */
public record Quiz(Run run, List<Load> guesses) {
    public Quiz {
        guesses = List.copyOf(
                guesses.subList(0, Math.min(guesses.size(), run.alg().length())));
    }

    public boolean isOver() {
        return guesses.size() == run.alg().length();
    }

    public boolean isRight(int bin) {
        return guesses.get(bin).equals(run.alg().load(bin));
    }

    public long score() {
        return IntStream.range(0, guesses.size()).filter(this::isRight).count();
    }

    /** Loads to choose from for the next bin, the right one among them, in an order that gives nothing away. */
    public List<Load> options() {
        int bin = guesses.size();
        long size = run.bins().size(bin);
        Inventory stock = new Inventory(run.instance().items());
        IntStream.range(0, bin).forEach(earlier -> stock.take(run.alg().load(earlier)));
        List<Load> options = new ArrayList<>(List.of(Load.EMPTY, run.alg().load(bin)));
        Load greedy = stock.decreasing(size, size);
        for (int tries = 0; tries < 3 && !greedy.isEmpty(); tries++) {
            long largest = greedy.parts().get(0).size();
            options.add(greedy);
            options.add(Load.ofSizes(largest));
            greedy = stock.decreasing(size, largest - 1);
        }
        return options.stream()
                .distinct()
                .sorted(Comparator.comparingLong(Load::volume).thenComparing(Load::toString))
                .toList();
    }
}

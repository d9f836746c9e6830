package gridscheduling.ratio;

import gridscheduling.model.Fraction;
import gridscheduling.ratio.Columns.Move;
import java.util.List;
import java.util.Map;

/**
 * A program's solution, as an adversary would play it.
 *
 * @param value its ALG/OPT
 * @param shares for each stretch of the plan, how many bins of each move there are to an item
 */
record Script(Fraction value, Columns columns, Plan plan, List<Map<Move, Double>> shares) {
    int moves() {
        return shares.stream().mapToInt(Map::size).sum();
    }
}

package gridscheduling.search;

import gridscheduling.model.BadInput;
import gridscheduling.model.Restricted;
import gridscheduling.model.Words;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import java.util.function.Predicate;

/** What an exact search may use: states visited, and bytes held. */
public record Budget(long states, long bytes) {

    public static Budget of(Limits limits) {
        return new Budget(limits.get(Limit.STATES), limits.get(Limit.SEARCH_MEMORY) << 20);
    }

    boolean covers(double neededStates, double neededBytes) {
        return neededStates <= Math.min(states, Integer.MAX_VALUE - 16) && neededBytes <= bytes;
    }

    private String describe() {
        return "budget of " + Words.number(states) + " states (--max-states) and " + Words.number(bytes >> 20)
                + " MB (--search-memory)";
    }

    BadInput refusal(Restricted problem, Predicate<Restricted> works) {
        return BadInput.pastLimit(
                "s", "This search is past the limit: its " + describe() + ". " + advice(problem, works));
    }

    BadInput ranOut(Restricted problem, Predicate<Restricted> works) {
        return BadInput.pastLimit(
                "s", "The search ran out of its " + describe() + ", so it claims nothing. " + advice(problem, works));
    }

    /** The largest input in about the same proportion that is sure to work. */
    static String advice(Restricted problem, Predicate<Restricted> works) {
        long most = Math.max(problem.s(), problem.l());
        for (long size = Math.min(most - 1, 5_000); size > 0; size--) {
            Restricted smaller = problem.with(shrink(problem.s(), size, most), shrink(problem.l(), size, most));
            if (works.test(smaller)) {
                return "s = " + smaller.s() + ", ℓ = " + smaller.l() + " would work.";
            }
        }
        return "Raise the budget.";
    }

    private static int shrink(int count, long size, long most) {
        return (int) Math.max(Math.min(count, 1), count * size / most);
    }
}

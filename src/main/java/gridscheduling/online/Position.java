package gridscheduling.online;

import gridscheduling.model.Restricted;
import gridscheduling.model.Row;
import gridscheduling.model.Stock;
import gridscheduling.online.rule.Undefined;

/** Where a two-size algorithm stands between two bins. */
public record Position(Stock stock, Chooser chooser) {

    public Position after(Restricted problem, Row row) {
        if (!stock.hasChoice(row)) {
            return new Position(stock.after(row, true), chooser);
        }
        Chooser.Choice choice = chooser.choose(question(problem, row));
        return new Position(stock.after(row, choice.large()), choice.next());
    }

    /** As {@link #after}, for a bin that a failing rule can name. */
    public Position atBin(Restricted problem, int step, long bin) {
        try {
            return after(problem, problem.row(bin));
        } catch (Undefined undefined) {
            throw undefined.atBin(step, bin);
        }
    }

    Chooser.Question question(Restricted problem, Row row) {
        return new Chooser.Question(problem, stock, row.slots());
    }
}

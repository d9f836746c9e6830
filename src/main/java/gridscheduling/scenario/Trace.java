package gridscheduling.scenario;

import de.siegmar.fastcsv.writer.CsvWriter;
import gridscheduling.adversary.Run;
import gridscheduling.model.Packing;
import gridscheduling.notation.Spelling;
import gridscheduling.online.Explanation;
import gridscheduling.online.Journal;
import gridscheduling.online.Reasonable;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;

/** A run as a table with a row for each bin. Rows are made as they are written. */
public record Trace(Run run) {
    /** Refuses a trace that would take too long: each row replays some of a two-size algorithm's steps. */
    public static Trace of(Run run, Limits limits) {
        limits.check(
                Limit.WORK,
                "rule",
                run.algorithm() instanceof Reasonable ? 32.0 * run.algorithm().work(run.instance()) : 0);
        return new Trace(run);
    }

    private Map<String, Object> row(int bin) {
        int step = bin + 1;
        Journal journal = run.duel().journal();
        Explanation explanation =
                step <= run.alg().length() ? journal.explain(run.alg(), step) : new Explanation("", -1);
        String opt = run.isExact() ? "opt" : "best_found";
        Map<String, Object> row = Json.object(
                "step",
                step,
                "size",
                run.bins().size(bin),
                "added",
                run.bins().isAdded(bin),
                "alg_load",
                load(run.alg(), bin),
                "alg_cost",
                run.alg().cost(step),
                "alg_left",
                run.alg().left(step),
                opt + "_load",
                load(run.opt(), bin),
                opt + "_cost",
                run.opt().cost(step),
                opt + "_left",
                run.opt().left(step),
                "line",
                explanation.line() + 1,
                "why",
                explanation.why());
        row.putAll(journal.counters(run.alg(), step));
        return row;
    }

    // Spaces, because a spreadsheet would read 19,10 as a number.
    private static String load(Packing packing, int bin) {
        return packing.uses(bin) ? Spelling.of(packing.load(bin)).replace(',', ' ') : "";
    }

    public void writeCsv(Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().build(out);
        csv.writeRecord(row(0).keySet());
        for (int bin = 0; bin < run.length(); bin++) {
            csv.writeRecord(row(bin).values().stream().map(Object::toString).toList());
        }
        csv.flush();
    }

    public void writeJson(Writer out) throws IOException {
        Map<String, Object> json = Answers.run(run, Optional.empty(), false);
        json.put("steps", Json.lazy(run.length(), this::row));
        Json.write(json, out);
    }
}

package gridscheduling.scenario;

import de.siegmar.fastcsv.writer.CsvWriter;
import gridscheduling.analysis.Sweep;
import gridscheduling.model.BadInput;
import gridscheduling.model.Restricted;
import gridscheduling.model.Words;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Algorithms;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads a {@link Sweep} from a query, and writes its points as CSV. */
public final class Sweeps {
    private Sweeps() {}

    /** Without numbers, a sweep takes ones large enough for the asymptotics to show. */
    public static Sweep read(Query query, Limits limits) {
        String id = query.oneOf(
                "over", Arrays.stream(Sweep.Over.values()).map(Sweep.Over::id).toArray(String[]::new));
        Sweep.Over over = Sweep.Over.valueOf(id.toUpperCase(Locale.ROOT));
        Query usual = over == Sweep.Over.SCALE ? Scenario.OPENING : Query.parse("S=1000&s=240&l=120");
        if (query.has("items")) {
            throw new BadInput("items", "A sweep is for the paper’s two sizes. Give S, s and ℓ in place of items.");
        }
        Setup setup = new Scenario(usual.with(query).without("bins", "construction", "shuffle"), limits).expand();
        Restricted base = setup.instance().requireRestricted("items", "A sweep");
        if (base.s() == 0 && over == Sweep.Over.PROPORTION) {
            throw new BadInput("s", "A sweep over ℓ/s needs s ≥ 1.");
        }
        List<Algorithm> algorithms = new ArrayList<>(Algorithms.ofThePaper());
        if (!algorithms.contains(setup.scenario().algorithm())) {
            algorithms.add(setup.scenario().algorithm());
        }
        long points = query.whole("points", 1, limits, Limit.POINTS).orElse((long) over.usualPoints());
        Sweep sweep = new Sweep(over, base, (int) points, algorithms);
        limits.check(Limit.ITEMS, "points", sweep.mostItems());
        limits.check(Limit.SMALL_SIZE, "points", base.S() * sweep.largestFactor());
        limits.check(Limit.WORK, "points", sweep.work());
        return sweep;
    }

    public static void writeCsv(Sweep sweep, List<Sweep.Point> points, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().build(out);
        csv.writeRecord(
                sweep.over().id(),
                "series",
                "S",
                "s",
                "l",
                "alg_cost",
                "opt_cost",
                "ratio",
                "ratio_rounded",
                "bound",
                "bound_rounded");
        for (Sweep.Point point : points) {
            Restricted p = point.problem();
            csv.writeRecord(Stream.of(
                            Words.fraction(point.x()),
                            point.series(),
                            p.S(),
                            p.s(),
                            p.l(),
                            point.alg(),
                            point.opt(),
                            point.ratio(),
                            point.ratio().rounded(6),
                            p.bound(),
                            p.bound().rounded(6))
                    .map(Object::toString)
                    .toList());
        }
        csv.flush();
    }
}

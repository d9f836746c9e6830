package gridscheduling.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridscheduling.files.FileOptions;
import gridscheduling.files.SizeFile;
import gridscheduling.model.BadInput;
import gridscheduling.model.Instance;
import gridscheduling.model.Words;
import gridscheduling.notation.Notation;
import gridscheduling.notation.Spelling;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;

/** Files of items and bins, turned into the parameters of a scenario. Fractional sizes scale both sides alike. */
public final class Upload {
    private static final List<String> SIDES = List.of("items", "bins");

    private final Query query;
    private final Limits limits;
    private final Map<String, SizeFile> files = new HashMap<>();
    private final Map<String, FileOptions> options = new HashMap<>();
    private final List<BadInput> problems = new ArrayList<>();

    /** @param contents by "items" and "bins"; text pasted into the query stands in for a missing one */
    public Upload(Query query, Map<String, byte[]> contents, Limits limits) {
        this.query = query;
        this.limits = limits;
        for (String side : SIDES) {
            FileOptions said = new FileOptions(side, query::get, limits);
            options.put(side, said);
            try {
                Optional.ofNullable(contents.get(side))
                        .or(() -> query.get(side + "-text").map(text -> text.getBytes(UTF_8)))
                        .ifPresent(bytes -> files.put(side, SizeFile.read(bytes, said)));
            } catch (BadInput bad) {
                problems.add(bad.within(side + "-file", ""));
            }
        }
    }

    public boolean isEmpty() {
        return files.isEmpty() && problems.isEmpty();
    }

    public List<BadInput> problems() {
        return problems;
    }

    public List<String> columns(String side) {
        return Objects.requireNonNull(options.get(side)).columns();
    }

    public List<String> instances(String side) {
        return Objects.requireNonNull(options.get(side)).instances();
    }

    public Optional<String> how(String side) {
        return Optional.ofNullable(files.get(side))
                .map(file -> file.how()
                        + (file.statesCapacity() && binsFile().orElse(null) == file
                                ? " The bins all have that capacity."
                                : ""));
    }

    private int places() {
        return files.values().stream().mapToInt(SizeFile::places).max().orElse(0);
    }

    public Optional<String> scaling() {
        return places() == 0
                ? Optional.empty()
                : Optional.of("All sizes, of items and bins alike, were multiplied by " + Words.number(factor())
                        + " to make them whole.");
    }

    private long factor() {
        return BigInteger.TEN.pow(places()).longValueExact();
    }

    /** A benchmark file of items brings its own bins, unless others are given. */
    private Optional<SizeFile> binsFile() {
        return Optional.ofNullable(files.get("bins"))
                .or(() -> Optional.ofNullable(files.get("items"))
                        .filter(file -> file.statesCapacity() && !query.has("bins") && !query.has("construction")));
    }

    /** The query with the files' sizes in it. */
    public Query query() {
        if (!problems.isEmpty()) {
            throw problems.get(0)
                    .within(
                            problems.get(0).field(),
                            problems.get(0).field().equals("items-file") ? "The items: " : "The bins: ");
        }
        Query result = places() > 0 ? scaledByHand() : query;
        SizeFile items = files.get("items");
        if (items != null) {
            result = result.without("S", "s", "l", "L").with("items", items.sizes(places()));
        }
        Optional<SizeFile> bins = binsFile();
        if (bins.isPresent()) {
            greatestBin().ifPresent(bins.get()::requireAtMost);
            result = result.without("construction")
                    .with(
                            "bins",
                            bins.get().statesCapacity()
                                    ? bins.get().identicalBins(places())
                                    : bins.get().sizes(places()));
        }
        result = result.only(Parameter.Role.SCENARIO, Parameter.Role.VIEW);
        // Whatever opens here must open again from its link or its file.
        limits.check(Limit.UPLOAD, items == null ? "bins-file" : "items-file", result.length() + 1000.0);
        return result;
    }

    /** M, unless it is left to follow the bins. */
    private Optional<Long> greatestBin() {
        if (files.containsKey("items") || query.has("items")) {
            return query.whole("M", 1, limits, Limit.SIZE);
        }
        return Optional.ofNullable(new Scenario(query.with("bins", "").without("construction"), limits)
                .letters()
                .sizes()
                .get('m'));
    }

    /** Scales what was typed beside the files. */
    private Query scaledByHand() {
        Query scaled = query.with("scale", factor());
        Function<LongStream, String> times = sizes -> Spelling.of(sizes.map(size -> {
            limits.check(Limit.SIZE, "bins-file", (double) size * factor());
            return size * factor();
        }));
        if (!files.containsKey("items")) {
            Instance typed = new Scenario(query.with("bins", "").without("construction"), limits)
                    .expand()
                    .instance();
            scaled = scaled.without("S", "s", "l", "L")
                    .with("items", times.apply(typed.items().inOrder()));
            scaled = query.has("items") ? scaled : scaled.with("M", times.apply(LongStream.of(typed.M())));
        } else if (binsFile().isEmpty() && query.has("bins")) {
            scaled = scaled.with(
                    "bins",
                    times.apply(Arrays.stream(
                            new Notation("bins", query.text("bins"), Notation.Letters.NONE, limits, Limit.BINS)
                                    .sizes())));
        }
        Optional<Long> M = query.whole("M", 1, limits, Limit.SIZE);
        return M.isPresent() ? scaled.with("M", times.apply(LongStream.of(M.get()))) : scaled;
    }
}

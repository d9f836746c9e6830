package gridscheduling.link;

import static gridscheduling.link.Parameters.BINS;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.SCALE;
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
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import gridscheduling.scenario.Scenario;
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
    private final Links links;
    private final Limits limits;
    private final Map<String, SizeFile> files = new HashMap<>();
    private final Map<String, FileOptions> options = new HashMap<>();
    private final List<BadInput> problems = new ArrayList<>();

    /** @param contents by "items" and "bins"; text pasted into the query stands in for a missing one */
    public Upload(Query query, Map<String, byte[]> contents, Links links) {
        this.query = query;
        this.links = links;
        this.limits = links.limits();
        Map<String, String> fields = links.vocabulary().fields(query);
        for (String side : SIDES) {
            FileOptions said = new FileOptions(side, name -> Optional.ofNullable(fields.get(name)), limits);
            options.put(side, said);
            try {
                Optional.ofNullable(contents.get(side))
                        .or(() ->
                                Optional.ofNullable(fields.get(side + "-text")).map(text -> text.getBytes(UTF_8)))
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
                        .filter(file -> file.statesCapacity() && !query.has(BINS, CONSTRUCTION)));
    }

    /** The query with the files' sizes in it. */
    public Query query() {
        if (!problems.isEmpty()) {
            throw problems.get(0)
                    .within(
                            problems.get(0).field(),
                            problems.get(0).field().equals("items-file") ? "The items: " : "The bins: ");
        }
        Query read = places() > 0 ? scaledByHand() : Query.EMPTY;
        SizeFile items = files.get("items");
        if (items != null) {
            read = read.with(ITEMS, items.sizes(places()));
        }
        Optional<SizeFile> bins = binsFile();
        if (bins.isPresent()) {
            greatestBin().ifPresent(bins.get()::requireAtMost);
            read = read.with(
                    BINS,
                    bins.get().statesCapacity()
                            ? bins.get().identicalBins(places())
                            : bins.get().sizes(places()));
        }
        Query result =
                Displacement.over(query, read).only(Parameter.Role.SCENARIO, Parameter.Role.VIEW, Parameter.Role.MOVES);
        // Whatever opens here must open again from its link or its file.
        limits.check(Limit.UPLOAD, items == null ? "bins-file" : "items-file", result.length() + 1000.0);
        return result;
    }

    /** M, unless it is left to follow the bins. */
    private Optional<Long> greatestBin() {
        if (files.containsKey("items") || query.has(ITEMS)) {
            return query.read(LARGEST_BIN, limits);
        }
        return Optional.ofNullable(typed().sizes().letters().sizes().get('m'));
    }

    /** The items that were typed beside a file of bins. */
    private Scenario typed() {
        return links.read(Displacement.over(query, Query.of(BINS, "")));
    }

    /** Scales what was typed beside the files. */
    private Query scaledByHand() {
        Query scaled = Query.of(SCALE, factor());
        Function<LongStream, String> times = sizes -> Spelling.of(sizes.map(size -> {
            limits.check(Limit.SIZE, "bins-file", (double) size * factor());
            return size * factor();
        }));
        if (!files.containsKey("items")) {
            Instance typed = typed().expand().instance();
            scaled = scaled.with(ITEMS, times.apply(typed.items().inOrder()));
            scaled = query.has(ITEMS) ? scaled : scaled.with(LARGEST_BIN, times.apply(LongStream.of(typed.M())));
        } else if (binsFile().isEmpty() && query.has(BINS)) {
            scaled = scaled.with(
                    BINS,
                    times.apply(Arrays.stream(
                            new Notation("bins", query.text(BINS), Notation.Letters.NONE, limits, Limit.BINS)
                                    .sizes())));
        }
        Optional<Long> M = query.read(LARGEST_BIN, limits);
        return M.isPresent() ? scaled.with(LARGEST_BIN, times.apply(LongStream.of(M.get()))) : scaled;
    }
}

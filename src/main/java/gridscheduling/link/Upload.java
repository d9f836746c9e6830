package gridscheduling.link;

import static gridscheduling.link.Parameters.BINS;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.DEFLATED;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.REF;
import static gridscheduling.link.Parameters.SCALE;
import static java.nio.charset.StandardCharsets.UTF_8;

import gridscheduling.files.Reading;
import gridscheduling.files.SizeFile;
import gridscheduling.files.dialogue.FileOptions;
import gridscheduling.files.dialogue.Voice;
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
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;

/** Files of items and bins, turned into the parameters of a scenario. Fractional sizes scale both sides alike. */
public final class Upload {
    private static final List<String> SIDES = List.of("items", "bins");

    private final Query query;
    private final Links links;
    private final Limits limits;
    private final Map<String, Reading> readings;
    private final Map<String, SizeFile> files = new HashMap<>();

    /** @param contents by "items" and "bins"; text pasted into the query stands in for a missing one */
    public Upload(Query query, Map<String, byte[]> contents, Links links) {
        this.query = query;
        this.links = links;
        this.limits = links.limits();
        Map<String, String> fields = links.vocabulary().fields(query);
        Map<FileOptions, byte[]> sources = new LinkedHashMap<>();
        for (String side : SIDES) {
            Optional.ofNullable(contents.get(side))
                    .or(() -> Optional.ofNullable(fields.get(side + "-text")).map(text -> text.getBytes(UTF_8)))
                    .ifPresent(bytes -> sources.put(new FileOptions(side, fields, limits, links.inflating()), bytes));
        }
        this.readings = Reading.of(sources);
        readings.forEach((side, reading) -> reading.sizes().ifPresent(file -> files.put(side, file)));
    }

    public boolean isEmpty() {
        return readings.isEmpty();
    }

    /** Whether every file that was given could be read. */
    public boolean isRead() {
        return files.size() == readings.size();
    }

    public Optional<Reading> reading(String side) {
        return Optional.ofNullable(readings.get(side));
    }

    public Optional<String> how(String side) {
        return reading(side)
                .flatMap(Reading::how)
                .map(how -> how
                        + (binsFile()
                                        .filter(file -> file.statesCapacity() && file == files.get(side))
                                        .isPresent()
                                ? " The bins all have that capacity."
                                : ""));
    }

    /** Whether there is a file of items, and nothing says what to pack them into. */
    public boolean lacksBins() {
        return files.containsKey("items")
                && binsFile().isEmpty()
                && query.text(BINS).isBlank()
                && !query.has(CONSTRUCTION, DEFLATED, REF);
    }

    /** For a program or a terminal: how the "items" and the "bins" were read, and any "scale". */
    public Map<String, String> account() {
        Map<String, String> account = new LinkedHashMap<>();
        SIDES.forEach(side -> how(side).ifPresent(how -> account.put(side, how)));
        if (lacksBins()) {
            account.put(
                    "bins",
                    "None were given, so every bin has size M"
                            + (query.has(LARGEST_BIN) ? "." : ", that of the largest item."));
        }
        scaling().ifPresent(how -> account.put("scale", how));
        return account;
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

    /** The query with the files' sizes in it. A doubt about a file is put in the caller's voice. */
    public Query query(Voice voice) {
        readings.forEach((side, reading) -> reading.doubt().ifPresent(doubt -> {
            throw doubt.complaint(side, voice).within(side + "-file", "The " + side + ": ");
        }));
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
            links.inflating().accept(2L * typed().sizes().count());
            Instance typed = typed().expand().instance();
            scaled = scaled.with(ITEMS, times.apply(typed.items().inOrder()));
            scaled = query.has(ITEMS) ? scaled : scaled.with(LARGEST_BIN, times.apply(LongStream.of(typed.M())));
        } else if (binsFile().isEmpty() && query.has(BINS)) {
            Notation bins = new Notation("bins", query.text(BINS), Notation.Letters.NONE, limits, Limit.BINS);
            links.inflating().accept(bins.count());
            scaled = scaled.with(BINS, times.apply(Arrays.stream(bins.sizes())));
        }
        Optional<Long> M = query.read(LARGEST_BIN, limits);
        return M.isPresent() ? scaled.with(LARGEST_BIN, times.apply(LongStream.of(M.get()))) : scaled;
    }
}

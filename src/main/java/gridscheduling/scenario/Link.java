package gridscheduling.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridscheduling.model.BadInput;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A query in the form that addresses carry. Long parameters are deflated into {@code z}. If that is too long as well,
 * {@code ref} names it by its hash and the page holds the {@code bulk}, to send whenever a server lacks it.
 */
public record Link(Query query, Optional<String> bulk) {
    public static final Link EMPTY = new Link(Query.EMPTY, Optional.empty());

    private static final List<String> LONG = List.of("items", "bins", "rule", "packing");
    private static final int READABLE = 1_500;
    // Leaves room in 8,000 characters for the server's address and the step.
    private static final int LONGEST = 7_800;

    /** A {@code ref} whose bulk is not at hand. */
    public static final class Unknown extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unknown() {
            super(
                    "This scenario was too long for a link, and is not stored here. Open its file, or upload its sizes again.",
                    null,
                    false,
                    false);
        }
    }

    public static Link of(Query query) {
        return of(query, ref -> Optional.empty(), Limits.DEFAULT);
    }

    /** @param known finds the bulk for a {@code ref} */
    public static Link of(Query given, Function<String, Optional<String>> known, Limits limits) {
        Query query = given.only(Parameter.Role.SCENARIO, Parameter.Role.PACKED, Parameter.Role.VIEW);
        Link link = query.has("ref") && !query.has("z")
                ? new Link(query, Optional.of(known.apply(query.text("ref")).orElseThrow(Unknown::new)))
                : new Link(query.without("ref"), Optional.empty());
        if (needsPacking(link.query)) {
            link = new Link(packed(link.plain(limits)), Optional.empty());
        }
        Optional<String> z = link.query.get("z");
        if (z.isPresent()
                && z.get().length() + link.query.without("z").toString().length() > LONGEST) {
            return new Link(link.query.without("z").with("ref", hash(z.get())), z);
        }
        return link;
    }

    /** Whether its plain parameters are too long for a readable link. Packing them inflates any that are packed already. */
    public static boolean needsPacking(Query given) {
        Query readable = given.only(Parameter.Role.SCENARIO, Parameter.Role.PACKED, Parameter.Role.VIEW)
                .without("z");
        // A character takes at most nine in an address, so short text need not be encoded to be measured.
        return LONG.stream().anyMatch(readable::has)
                && (readable.length() > READABLE
                        || (readable.length() > READABLE / 9
                                && readable.toString().length() > READABLE));
    }

    private static Query packed(Query plain) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(plain.length() > 1 << 20 ? Deflater.BEST_SPEED : Deflater.BEST_COMPRESSION);
        try (Writer out = new BufferedWriter(new OutputStreamWriter(
                new DeflaterOutputStream(Base64.getUrlEncoder().withoutPadding().wrap(bytes), deflater), UTF_8))) {
            for (String name : LONG) {
                if (plain.has(name)) {
                    out.append(name)
                            .append('=')
                            .append(plain.text(name).replace('\0', '\uFFFD'))
                            .append('\0');
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            deflater.end();
        }
        return plain.without(LONG.toArray(String[]::new)).with("z", bytes.toString(UTF_8));
    }

    private static String hash(String z) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(z.getBytes(UTF_8)), 0, 16);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The most characters that {@link #plain} can give. Deflate shrinks nothing more than about a thousandfold. */
    public long plainLength(Limits limits) {
        return query.length()
                + Math.min(
                        limits.get(Limit.UPLOAD),
                        800L * bulk.orElse(query.text("z")).length());
    }

    /** The parameters spelled out. One given beside {@code z} overrides whatever it takes the place of in there. */
    public Query plain(Limits limits) {
        Query packed =
                bulk.or(() -> query.get("z")).map(z -> inflate(z, limits)).orElse(Query.EMPTY);
        packed = query.has("construction") ? packed.without("bins") : packed;
        packed = query.has("S") ? packed.without("items") : packed;
        return packed.with(query).without("z", "ref");
    }

    private static Query inflate(String z, Limits limits) {
        String text;
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(z.strip())))) {
            byte[] bytes = in.readNBytes((int) limits.get(Limit.UPLOAD) + 1);
            limits.check(Limit.UPLOAD, "z", bytes.length);
            text = new String(bytes, UTF_8);
        } catch (IOException | IllegalArgumentException damaged) {
            throw new BadInput(
                    "z",
                    "The link is damaged, and was probably cut short when it was copied. Ask for the whole link again.");
        }
        Query query = Query.EMPTY;
        for (String part : text.split("\0", LONG.size() + 1)) {
            for (String name : LONG) {
                query = part.startsWith(name + "=") ? query.with(name, part.substring(name.length() + 1)) : query;
            }
        }
        return query;
    }

    /** Whether, going by its parameters alone, it leaves the paper's two sizes. It chooses a page's default view. */
    public boolean looksGeneral() {
        return Stream.of("items", "L", "M").anyMatch(query::has)
                || (!query.has("S") && (query.has("z") || query.has("ref")));
    }

    /** Whether the address alone opens it anywhere. */
    public boolean fits() {
        return bulk.isEmpty();
    }

    public Link with(String name, Object value) {
        return new Link(query.with(name, value), bulk);
    }

    public Link without(String... names) {
        return new Link(query.without(names), bulk);
    }

    /** The scenario alone, without what one page shows of it. */
    public Link scenario() {
        return new Link(query.only(Parameter.Role.SCENARIO, Parameter.Role.PACKED), bulk);
    }

    /** The same items and algorithm against a construction. */
    public Link against(String construction) {
        return scenario().without("bins", "shuffle").with("construction", construction);
    }

    /** A relative address, so that it works under any path prefix. */
    public String to(String path) {
        String text = query.toString();
        return text.isEmpty() ? path : path + "?" + text;
    }
}

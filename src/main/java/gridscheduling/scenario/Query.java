package gridscheduling.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridscheduling.model.BadInput;
import gridscheduling.model.Fraction;
import gridscheduling.model.Words;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parameters as text, as a link, a form or the command line gave them. Immutable. */
public final class Query {
    public static final Query EMPTY = new Query(new String[Parameter.ALL.size()]);

    private static final Pattern WHOLE = Pattern.compile("\\+?([0-9]+|[1-9][0-9]{0,2}(?:[,_\\h][0-9]{3})+)(?:\\.00?)?");
    private static final Pattern SHARE =
            Pattern.compile("([0-9]{1,9}(?:\\.[0-9]{1,9})?|\\.[0-9]{1,9}) *(?:/ *([1-9][0-9]{0,8})|(%))?");

    // By the parameters' places.
    private final @Nullable String[] values;

    private Query(@Nullable String[] values) {
        this.values = values;
    }

    /** Reads a query string or a form's body. Of a repeated name, the last value counts. */
    public static Query parse(String encoded) {
        Query query = EMPTY;
        for (int from = 0; from < encoded.length(); ) {
            int to = from;
            while (to < encoded.length() && encoded.charAt(to) != '&' && encoded.charAt(to) != '=') {
                to++;
            }
            String name = encoded.substring(from, to).replace("amp;", "").replace("%E2%84%93", "l");
            int end = encoded.indexOf('&', to) < 0 ? encoded.length() : encoded.indexOf('&', to);
            if (Parameter.place(name) >= 0) {
                query = query.with(name, decode(name, encoded.substring(Math.min(to + 1, end), end)));
            }
            from = end + 1;
        }
        return query;
    }

    /** Reads a whole address, or only its query. */
    public static Query ofLink(String link) {
        String query = link.strip().substring(link.strip().indexOf('?') + 1);
        return parse(query.contains("#") ? query.substring(0, query.indexOf('#')) : query);
    }

    private static String decode(String name, String value) {
        try {
            return URLDecoder.decode(value, UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new BadInput(
                    name,
                    "The link is damaged in “" + name
                            + "”: a % must be followed by two hexadecimal digits. A % itself is written %25.");
        }
    }

    /** A blank value counts as absent, except that a blank {@code bins} is the empty sequence. */
    public Query with(String name, Object value) {
        int place = Parameter.place(name);
        if (place < 0) {
            return this;
        }
        String text = value.toString();
        @Nullable String[] changed = values.clone();
        changed[place] = text.isBlank() && !name.equals("bins") ? null : text;
        return new Query(changed);
    }

    /** These parameters, overridden by the other's. */
    public Query with(Query other) {
        @Nullable String[] changed = values.clone();
        Arrays.setAll(changed, i -> other.values[i] == null ? values[i] : other.values[i]);
        return new Query(changed);
    }

    public Query without(String... names) {
        @Nullable String[] changed = values.clone();
        for (String name : names) {
            changed[Parameter.place(name)] = null;
        }
        return new Query(changed);
    }

    public Query only(Parameter.Role... roles) {
        List<Parameter.Role> kept = List.of(roles);
        @Nullable String[] changed = values.clone();
        Arrays.setAll(
                changed,
                i -> values[i] != null && kept.contains(Parameter.ALL.get(i).role()) ? values[i] : null);
        return new Query(changed);
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(values[Parameter.place(name)]);
    }

    public boolean has(String name) {
        return get(name).isPresent();
    }

    public String text(String name) {
        return get(name).orElse("");
    }

    public void forEach(BiConsumer<String, String> action) {
        for (int i = 0; i < values.length; i++) {
            String value = values[i];
            if (value != null) {
                action.accept(Parameter.ALL.get(i).name(), value);
            }
        }
    }

    /** The characters in all values. */
    public long length() {
        return Arrays.stream(values)
                .mapToLong(value -> value == null ? 0 : value.length())
                .sum();
    }

    public boolean flag(String name) {
        return List.of("1", "true").contains(oneOf(name, "0", "1", "false", "true"));
    }

    /** One of the allowed words; the first if the parameter is absent. */
    public String oneOf(String name, String... allowed) {
        String value = get(name).map(String::strip).orElse(allowed[0]);
        if (!List.of(allowed).contains(value)) {
            throw new BadInput(
                    name,
                    name + " cannot be " + Words.quote(value) + ". Choose one of " + String.join(", ", allowed) + ".");
        }
        return value;
    }

    public Optional<Long> whole(String name, long least) {
        return get(name).map(text -> whole(name, text, least).longValueExact());
    }

    /** A whole number within a limit. */
    public Optional<Long> whole(String name, long least, Limits limits, Limit limit) {
        if (text(name).strip().matches("[1-9][0-9]{18,}")) {
            throw limits.refusal(limit, name, "");
        }
        Optional<Long> value = whole(name, least);
        value.ifPresent(given -> limits.check(limit, name, given.doubleValue()));
        return value;
    }

    private static BigInteger whole(String name, String text, long least) {
        String label = name.equals("l") ? "ℓ" : name;
        Matcher matcher = WHOLE.matcher(text.strip());
        if (text.length() > 40 || !matcher.matches()) {
            throw new BadInput(
                    name,
                    label + " must be a whole number, " + least + " or more, in digits; " + Words.quote(text)
                            + " is not.");
        }
        BigInteger value = new BigInteger(matcher.group(1).replaceAll("[^0-9]", ""));
        if (value.bitLength() > 63) {
            throw BadInput.pastLimit(name, label + " is past the limit of 2⁶³ − 1.");
        }
        if (value.longValueExact() < least) {
            throw new BadInput(name, label + " must be at least " + least + ".");
        }
        return value;
    }

    /** A number from 0 to 1. */
    Optional<Fraction> share(String name) {
        return get(name).map(text -> {
            Matcher matcher = SHARE.matcher(text.strip());
            if (matcher.matches()) {
                long whole = matcher.group(3) != null
                        ? 100
                        : matcher.group(2) != null ? Long.parseLong(matcher.group(2)) : 1;
                Fraction share = Fraction.ofDecimal(matcher.group(1)).over(Fraction.of(whole));
                if (!share.exceeds(Fraction.ONE)) {
                    return share;
                }
            }
            throw new BadInput(
                    name,
                    name + " must lie from 0 to 1, written as 3/4, 0.75 or 75%; " + Words.quote(text) + " does not.");
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Query query && Arrays.equals(values, query.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    /** The query string, with commas and slashes left readable. Brackets are escaped: chat programs end links there. */
    @Override
    public String toString() {
        StringJoiner joined = new StringJoiner("&");
        forEach((name, value) -> joined.add(name + "="
                + URLEncoder.encode(value, UTF_8)
                        .replace("%2C", ",")
                        .replace("%2F", "/")
                        .replace("*", "%2A")));
        return joined.toString();
    }
}

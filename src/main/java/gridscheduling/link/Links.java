package gridscheduling.link;

import static gridscheduling.link.Parameters.DEFLATED;
import static gridscheduling.link.Parameters.REF;
import static java.nio.charset.StandardCharsets.UTF_8;

import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Parameter.Role;
import gridscheduling.parameter.Query;
import gridscheduling.scenario.Catalogue;
import gridscheduling.scenario.Scenario;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;

/**
 * Where every {@link Link} comes from. Long parameters are deflated into {@code z}. If that is too long as well,
 * {@code ref} names it by its hash, and the page holds the <em>bulk</em>, to send whenever a server lacks it.
 *
 * @param bulks by their refs; it may forget
 * @param inflating hears how many characters are about to be inflated, and may refuse
 */
public record Links(
        Vocabulary vocabulary, Catalogue catalogue, Limits limits, Map<String, String> bulks, LongConsumer inflating) {
    private static final int READABLE = 1_500;
    // Leaves room in 8,000 characters for the server's address and the step.
    private static final int LONGEST = 7_800;

    /** The link for these parameters, of which only those that belong in one count. */
    public Link of(Query given) {
        Link link = asGiven(given);
        // Moves change with every click, so they are packed only when an address is asked for. They come first in z.
        String beginning = link.packed().map(Deflated::beginning).orElse("");
        if (vocabulary
                .named(beginning.split("=", 2)[0])
                .filter(first -> first.role() == Role.MOVES)
                .isPresent()) {
            link = asGiven(link.plain());
        }
        Query moves = link.query().only(Role.MOVES);
        Link rest = link.at(link.query().only(parameter -> parameter.role() != Role.MOVES))
                .address();
        return rest.at(rest.query().with(moves));
    }

    /** As {@link #of}, but nothing is packed until an address is asked for. */
    public Link asGiven(Query given) {
        Query query = given.only(Role.SCENARIO, Role.PACKED, Role.VIEW, Role.MOVES);
        if (!query.has(REF)) {
            return new Link(this, query, Optional.empty());
        }
        // A page sends its bulk along with a ref. That of another ref would open the wrong scenario.
        String ref = query.text(REF);
        Optional<String> sent = query.get(DEFLATED).filter(z -> Deflated.hash(z).equals(ref));
        String bulk = sent.or(() -> Optional.ofNullable(bulks.get(ref))).orElseThrow(Link.Unknown::new);
        bulks.putIfAbsent(ref, bulk);
        return new Link(this, query.without(DEFLATED), Optional.of(bulk));
    }

    public Link parse(String query) {
        return of(vocabulary.ofLink(query));
    }

    public Scenario read(Query plain) {
        return new ScenarioReader(catalogue, limits).read(plain);
    }

    /** The same link, in a form that fits an address. */
    Link fitted(Link link) {
        Link fitted = link;
        if (isTooLongToRead(link.query().without(DEFLATED))) {
            Query plain = link.plain();
            Map<String, String> fields = vocabulary.fields(plain.only(Role.MOVES));
            fields.putAll(vocabulary.fields(plain.only(Parameter::isLong)));
            fitted = asGiven(plain.only(parameter -> !parameter.isLong())
                    .with(DEFLATED, Deflated.of(fields, plain.length() > 1 << 20)));
        }
        String z = fitted.query().text(DEFLATED);
        if (z.isEmpty()
                || z.length()
                                + vocabulary
                                        .spell(fitted.query().without(DEFLATED))
                                        .length()
                        <= LONGEST) {
            return fitted;
        }
        return asGiven(fitted.query().with(REF, Deflated.hash(z)));
    }

    private boolean isTooLongToRead(Query query) {
        // A character takes at most nine in an address, so short text need not be encoded to be measured.
        return query.length() > READABLE / 9
                && query.texts().keySet().stream().anyMatch(Parameter::isLong)
                && (query.length() > READABLE || vocabulary.spell(query).length() > READABLE);
    }

    Query inflate(String z) {
        // Deflate shrinks nothing more than about a thousandfold.
        inflating.accept(Math.min(limits.get(Limit.UPLOAD), 800L * z.length()));
        byte[] bytes = Deflated.read(z, (int) limits.get(Limit.UPLOAD) + 1);
        limits.check(Limit.UPLOAD, DEFLATED.name(), bytes.length);
        Query query = Query.EMPTY;
        for (String part : new String(bytes, UTF_8).split("\0", vocabulary.all().size())) {
            int sign = part.indexOf('=');
            query = sign < 0 ? query : vocabulary.with(query, part.substring(0, sign), part.substring(sign + 1));
        }
        return query.only(Parameter::isLong);
    }
}

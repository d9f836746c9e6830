package gridscheduling.link;

import static gridscheduling.link.Parameters.BINS;
import static gridscheduling.link.Parameters.BOM;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.DEFLATED;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.LARGE_SIZE;
import static gridscheduling.link.Parameters.REF;
import static gridscheduling.link.Parameters.SHUFFLE;
import static gridscheduling.link.Parameters.SMALL_SIZE;

import gridscheduling.adversary.Construction;
import gridscheduling.model.Bins;
import gridscheduling.notation.Spelling;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A scenario and a view of it, as parameters that can become an address. Immutable. {@link Links} makes them. */
public final class Link {
    private final Links links;
    private final Query query;
    private final Optional<String> bulk;
    private @Nullable Link address;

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

    Link(Links links, Query query, Optional<String> bulk) {
        this.links = links;
        this.query = query;
        this.bulk = bulk;
    }

    public Links links() {
        return links;
    }

    /** Its parameters, of which the long ones may be packed. */
    public Query query() {
        return query;
    }

    Optional<String> packed() {
        return bulk.or(() -> query.get(DEFLATED));
    }

    /** The parameters spelled out. One given beside {@code z} displaces what is in there. */
    public Query plain() {
        return Displacement.over(packed().map(links::inflate).orElse(Query.EMPTY), query)
                .without(DEFLATED, REF);
    }

    /** The value of a parameter that has a default and is never packed. */
    public <T> T value(Parameter<T> parameter) {
        return query.read(parameter, links.limits()).orElseThrow();
    }

    /** Whether, going by its parameters alone, it leaves the paper's two sizes. It chooses a page's default view. */
    public boolean looksGeneral() {
        return query.has(ITEMS, LARGE_SIZE, LARGEST_BIN) || (!query.has(SMALL_SIZE) && query.has(DEFLATED, REF));
    }

    public boolean isAgainst(Construction construction) {
        return query.text(CONSTRUCTION).strip().equals(construction.id());
    }

    /** Other parameters, beside the same packed ones. */
    Link at(Query other) {
        return new Link(links, other, bulk);
    }

    public Link with(Parameter<?> parameter, Object value) {
        return at(query.with(parameter, value));
    }

    /** With these parameters, and without those that they displace. */
    public Link over(Query newer) {
        return at(Displacement.keepingM(this, Displacement.over(query, newer)));
    }

    public Link without(Parameter<?>... parameters) {
        return at(query.without(parameters));
    }

    /** The scenario alone, without what one page shows of it. */
    public Link scenario() {
        return at(query.only(Parameter.Role.SCENARIO, Parameter.Role.PACKED));
    }

    /** The same items and algorithm against a construction. */
    public Link against(Construction construction) {
        return scenario().over(Query.of(CONSTRUCTION, construction.id()));
    }

    /** The same items and algorithm, with these bins written out. */
    public Link against(Bins bins) {
        return scenario().without(SHUFFLE).over(Query.of(BINS, Spelling.of(bins)));
    }

    /** This link as an address carries it. Packing can take a while, so it is done once. */
    public Link address() {
        if (address == null) {
            address = links.fitted(this);
        }
        return address;
    }

    /** What its {@code ref} stands for, if it is too long for an address. */
    public Optional<String> bulk() {
        return address().bulk;
    }

    /** Whether the address alone opens it anywhere. */
    public boolean fits() {
        return bulk().isEmpty();
    }

    /** What a form sends in order to name it. */
    public Map<String, String> fields() {
        return links.vocabulary().fields(address().query);
    }

    /** A relative address, so that it works under any path prefix. A CSV that a page offers is for a spreadsheet. */
    public String to(String path) {
        String text =
                path.endsWith(".csv") ? links.vocabulary().spell(address().query.with(BOM, 1)) : toString();
        return text.isEmpty() ? path : path + "?" + text;
    }

    @Override
    public String toString() {
        return links.vocabulary().spell(address().query);
    }
}

package gridscheduling.web.parts;

import static gridscheduling.link.Parameters.BINS;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.SHOWN;
import static gridscheduling.link.Parameters.SHOWN_BINS;
import static gridscheduling.link.Parameters.SHOWN_CONSTRUCTION;
import static gridscheduling.link.Parameters.SIZES;

import gridscheduling.link.Queries;
import gridscheduling.link.ScenarioReader;
import gridscheduling.notation.Spelling;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import gridscheduling.scenario.Setup;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the form's fields hold for a screen that opened. */
final class FormText {
    // A browser crawls with megabytes in a text field. Longer text stays packed in the link.
    private static final int LONGEST_TEXT = 200_000;
    private static final int LONGEST_DEALT = 60;

    private FormText() {}

    static Query of(Screen screen, Query plain) {
        Query typed = plain.with(
                screen.setup().map(setup -> setup.scenario().written()).orElse(Query.EMPTY));
        Optional<String> dealt = screen.bins()
                .filter(bins -> typed.has(CONSTRUCTION))
                .filter(bins -> IntStream.iterate(0, from -> from < bins.given(), bins::endOfRun)
                                .limit(LONGEST_DEALT + 2)
                                .count()
                        <= LONGEST_DEALT + 1)
                .map(bins -> Spelling.of(bins).replace(",", ", ")
                        + (!screen.hidesBins() ? "" : bins.given() == 0 ? "…" : ", …"));
        Query filled =
                dealt.map(text -> typed.with(BINS, text).with(SHOWN_BINS, text)).orElse(typed);
        for (Parameter<?> name : filled.only(Parameter::isLong).texts().keySet()) {
            if (filled.text(name).length() > LONGEST_TEXT) {
                filled = filled.without(name)
                        .with(screen.link().address().query().only(Parameter.Role.PACKED));
            }
        }
        Query sizes = Query.of(SIZES, typed.has(ITEMS) ? "any" : "two");
        Query other = screen.setup().map(FormText::otherSizes).orElse(Query.EMPTY);

        return other.with(filled)
                .with(sizes)
                .with(SHOWN, screen.link())
                .with(SHOWN_CONSTRUCTION, typed.text(CONSTRUCTION));
    }

    /** What the way of giving items that is not in use starts from. */
    private static Query otherSizes(Setup setup) {
        return setup.scenario().written().has(ITEMS)
                ? setup.instance().restricted().map(Queries::of).orElse(Queries.of(ScenarioReader.OPENING))
                : Query.of(
                        ITEMS,
                        IntStream.of(0, 1)
                                .mapToObj(kind -> setup.instance().items().count(kind) + "x"
                                        + setup.instance().items().size(kind))
                                .collect(Collectors.joining(", ")));
    }
}

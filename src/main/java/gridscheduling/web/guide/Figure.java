package gridscheduling.web.guide;

import gridscheduling.model.Restricted;
import gridscheduling.notation.Notation;
import gridscheduling.scenario.Catalogue;
import gridscheduling.scenario.Example;
import gridscheduling.scenario.Scenario;
import java.util.List;
import java.util.Set;

/**
 * One of the guide's live figures. To add one, add it to {@link #ALL} and place it in {@link GuideView}.
 *
 * @param invitation what it says before the first step
 */
record Figure(String id, Scenario scenario, String caption, String invitation, Set<Extra> extras) {
    /** What a figure has beside its picture, Back and Next. */
    enum Extra {
        /** The reader packs the first bin, as the algorithm. */
        CHOICE,
        /** A button that goes to the end. */
        END,
        COUNTERS
    }

    static final Figure TRAP = new Figure(
            "trap",
            Example.of(new Restricted(10, 2, 1), "unbounded-m", "prefer-large"),
            "An adversary sees your choice before it picks the next bin. OPT is the cheapest packing of the same bins, made with hindsight.",
            "A bin of size 20 has arrived. What goes in?",
            Set.of(Extra.CHOICE));
    static final Figure NO_SKIPPING = new Figure(
            "no-skipping",
            Scenario.of(new Restricted(10, 2, 1)).against(Notation.of("37,10,10,19")),
            "Something fits the first bin, so both sides must use it.",
            "Bins of size 10, 10 and 19 would hold the three items exactly. But a bin of size 37 comes first.",
            Set.of());
    static final Figure SIMPLE_RULE = new Figure(
            "simple-rule",
            Example.of(new Restricted(10, 6, 3), "example-1", "prefer-small"),
            "Always taking small items, on the paper’s first example.",
            "Watch the large items. Prefer-small keeps them, and then no bin suits them.",
            Set.of(Extra.END));
    static final Figure ADVERSARY = new Figure(
            "adversary",
            Scenario.of(new Restricted(10, 8, 4)),
            "Theorem 1’s adversary. What follows the first four bins depends on how they are packed.",
            "Count the opening bins that get two small items. That is k.",
            Set.of(Extra.END));
    static final Figure PHASES = new Figure(
            "phases",
            Example.of(new Restricted(10, 8, 4), "worked-example", "two-phase"),
            "Both phases, on the worked example of Section 6.",
            "In Phase 1 it keeps L-bins and S-bins level. Watch the counters.",
            Set.of(Extra.COUNTERS));

    static final Figure LADDER = new Figure(
            "ladder",
            Example.threeToOne(3),
            "The ladder, on six items of size 100 and three of size 300.",
            "Each of the first two bins takes one large item or three small ones. Watch what is kept, and what becomes of it.",
            Set.of(Extra.END));

    /** In the order in which a link lists their steps. */
    static final List<Figure> ALL = List.of(TRAP, NO_SKIPPING, SIMPLE_RULE, ADVERSARY, PHASES, LADDER);

    /** @param choice the reader's first load, L or S */
    Scenario scenario(String choice) {
        return extras.contains(Extra.CHOICE) && choice.equals("S")
                ? scenario.with(Catalogue.STANDARD.algorithm("prefer-small"))
                : scenario;
    }
}

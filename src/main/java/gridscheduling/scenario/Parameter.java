package gridscheduling.scenario;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A name that a query may hold. Any other is ignored. {@link #ALL} also gives the order in links. */
public record Parameter(String name, Role role, String help) {
    /** What a parameter is about. */
    public enum Role {
        /** Decides the run. */
        SCENARIO,
        /** Stands for long scenario parameters. */
        PACKED,
        /** Decides what is shown of it, or asked about it. */
        VIEW,
        /** Says how to read an uploaded file. */
        FILE,
        /** Belongs to one request, and never to a link. */
        PASSING
    }

    public static final List<Parameter> ALL = Stream.of(
                    of(
                            Role.SCENARIO,
                            "v",
                            "Link format; 1 if absent.",
                            "S",
                            "The small size.",
                            "s",
                            "The number of small items.",
                            "l",
                            "The number of large items.",
                            "L",
                            "The large size, if not 2S-1.",
                            "items",
                            "Any item sizes, in place of S, s and l.",
                            "M",
                            "The greatest bin size.",
                            "bins",
                            "A sequence, such as 9x20,6x10,3xM.",
                            "construction",
                            "In place of bins: theorem-1, worst-case, random, ...",
                            "shuffle",
                            "A seed that shuffles the bins.",
                            "scale",
                            "The factor by which a file's sizes were multiplied.",
                            "alg",
                            "two-phase, prefer-small, rule, first-fit-decreasing, ...",
                            "rule",
                            "With alg=rule: true means \"use a large item\".",
                            "bias",
                            "The coin's chance of a large item; 1/2 if absent.",
                            "seed",
                            "For the coin and the random construction; 1 if absent.",
                            "fraction",
                            "How full threshold wants a bin; 3/4 if absent.",
                            "thrifty",
                            "1 wraps the algorithm so that it is thrifty.",
                            "effort",
                            "Work for a hard OPT; each unit is about a second.",
                            "lane",
                            "R adds the dearest reasonable packing."),
                    of(Role.PACKED, "z", "", "ref", ""),
                    of(
                            Role.VIEW,
                            "packing",
                            "Loads separated by |, with - for an empty bin.",
                            "over",
                            "What a sweep varies: proportion, scale or k.",
                            "points",
                            "The number of points of a sweep.",
                            "seeds",
                            "The number of seeds of the coin's spread.",
                            "detail",
                            "summary leaves bins and loads out of the JSON.",
                            "step",
                            "How many bins have been packed: a number, or end.",
                            "page",
                            "",
                            "tool",
                            "",
                            "mode",
                            "",
                            "opponent",
                            "",
                            "moves",
                            "",
                            "dealt",
                            "",
                            "guesses",
                            "",
                            "hint",
                            "",
                            "stop",
                            "",
                            "embed",
                            ""),
                    files("items"),
                    files("bins"),
                    of(
                            Role.PASSING,
                            "op",
                            "",
                            "form",
                            "",
                            "sizes",
                            "",
                            "shown",
                            "",
                            "shown-bins",
                            "",
                            "shown-construction",
                            "",
                            "watch",
                            "",
                            "cancel",
                            ""))
            .flatMap(List::stream)
            .toList();

    private static final Map<String, Integer> PLACES = IntStream.range(0, ALL.size())
            .boxed()
            .collect(Collectors.toMap(i -> ALL.get(i).name(), i -> i));

    /** The index in {@link #ALL}, or -1. */
    static int place(String name) {
        return PLACES.getOrDefault(name, -1);
    }

    private static List<Parameter> of(Role role, String... namesAndHelp) {
        return IntStream.range(0, namesAndHelp.length / 2)
                .mapToObj(i -> new Parameter(namesAndHelp[2 * i], role, namesAndHelp[2 * i + 1]))
                .toList();
    }

    private static List<Parameter> files(String of) {
        return of(
                Role.FILE,
                of + "-text",
                "",
                of + "-format",
                "list, table, json, bpplib or orlib; detected if absent.",
                of + "-column",
                "The column of sizes, by name or number.",
                of + "-count-column",
                "The column of counts, or none.",
                of + "-instance",
                "The instance of an OR-Library file, by name or number.",
                of + "-decimal",
                "The decimal mark: point or comma.",
                of + "-encoding",
                "The character set, such as windows-1250.");
    }
}

package gridscheduling.scenario;

import java.util.Arrays;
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
        PASSING;

        private Stream<Parameter> of(String name, String help) {
            return Stream.of(new Parameter(name, this, help));
        }

        /** Names that only pages use, and that the command line's help leaves out. */
        private Stream<Parameter> internal(String names) {
            return Arrays.stream(names.split(" ", -1)).map(name -> new Parameter(name, this, ""));
        }
    }

    public static final List<Parameter> ALL = Stream.of(
                    Role.SCENARIO.of("v", "Link format; 1 if absent."),
                    Role.SCENARIO.of("S", "The small size."),
                    Role.SCENARIO.of("s", "The number of small items."),
                    Role.SCENARIO.of("l", "The number of large items."),
                    Role.SCENARIO.of("L", "The large size, if not 2S-1."),
                    Role.SCENARIO.of("items", "Any item sizes, in place of S, s and l."),
                    Role.SCENARIO.of("M", "The greatest bin size."),
                    Role.SCENARIO.of("bins", "A sequence, such as 9x20,6x10,3xM."),
                    Role.SCENARIO.of("construction", "In place of bins: theorem-1, worst-case, random, ..."),
                    Role.SCENARIO.of("shuffle", "A seed that shuffles the bins."),
                    Role.SCENARIO.of("scale", "The factor by which a file's sizes were multiplied."),
                    Role.SCENARIO.of("alg", "two-phase, prefer-small, rule, first-fit-decreasing, ..."),
                    Role.SCENARIO.of("rule", "With alg=rule: true means \"use a large item\"."),
                    Role.SCENARIO.of("bias", "The coin's chance of a large item; 1/2 if absent."),
                    Role.SCENARIO.of("seed", "For the coin and the random construction; 1 if absent."),
                    Role.SCENARIO.of("fraction", "How full threshold wants a bin; 3/4 if absent."),
                    Role.SCENARIO.of("thrifty", "1 wraps the algorithm so that it is thrifty."),
                    Role.SCENARIO.of("effort", "Work for a hard OPT; each unit is about a second."),
                    Role.SCENARIO.of("lane", "R adds the dearest reasonable packing."),
                    Role.PACKED.internal("z ref"),
                    Role.VIEW.of("packing", "Loads separated by |, with - for an empty bin."),
                    Role.VIEW.of("over", "What a sweep varies: proportion, scale or k."),
                    Role.VIEW.of("points", "The number of points of a sweep."),
                    Role.VIEW.of("seeds", "The number of seeds of the coin's spread."),
                    Role.VIEW.of("detail", "summary leaves bins and loads out of the JSON."),
                    Role.VIEW.of("step", "How many bins have been packed: a number, or end."),
                    Role.VIEW.internal("page tool mode opponent moves dealt guesses hint stop embed"),
                    files("items"),
                    files("bins"),
                    Role.PASSING.internal("op form sizes shown shown-bins shown-construction watch cancel"))
            .flatMap(some -> some)
            .toList();

    private static final Map<String, Integer> PLACES = IntStream.range(0, ALL.size())
            .boxed()
            .collect(Collectors.toMap(i -> ALL.get(i).name(), i -> i));

    /** The index in {@link #ALL}, or -1. */
    static int place(String name) {
        return PLACES.getOrDefault(name, -1);
    }

    private static Stream<Parameter> files(String side) {
        return Stream.of(
                        Role.FILE.internal(side + "-text"),
                        Role.FILE.of(side + "-format", "list, table, json, bpplib or orlib; detected if absent."),
                        Role.FILE.of(side + "-column", "The column of sizes, by name or number."),
                        Role.FILE.of(side + "-count-column", "The column of counts, or none."),
                        Role.FILE.of(side + "-instance", "The instance of an OR-Library file, by name or number."),
                        Role.FILE.of(side + "-decimal", "The decimal mark: point or comma."),
                        Role.FILE.of(side + "-encoding", "The character set, such as windows-1250."))
                .flatMap(some -> some);
    }
}

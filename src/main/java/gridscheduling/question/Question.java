package gridscheduling.question;

import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import gridscheduling.report.Json;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that can be asked of a scenario. Listed in the {@link Registry}, it gets a route under /api and a command.
 *
 * @param <A> the answer: a value, which caches may keep and pages may show
 */
public interface Question<A> {
    /** Names its route and its command. */
    String id();

    /** For the command's help. */
    String description();

    /** What it reads beside the scenario. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    default boolean takesScenario() {
        return true;
    }

    /** The text that decides the answer, and so is its key in a cache. */
    default Query subject(Inquiry inquiry) {
        return inquiry.link().scenario().query().with(inquiry.link().query().only(parameters()::contains));
    }

    /** Checks what is asked, and says what answering it will cost. It is called only if the answer is not at hand. */
    Task<A> task(Inquiry inquiry);

    /** Asks, and puts the answer for the API and the command line. */
    Reply reply(Inquiry inquiry);

    /**
     * @param json a record, whose components are the fields that users are promised
     * @param asExpected false makes a command exit with 1
     */
    record Reply(Record json, Supplier<String> text, boolean asExpected) {
        /** The JSON, with how any files were read. */
        public Record json(Map<String, String> read) {
            record WithRead(@Json.Name("") Record answer, Map<String, String> read) {}
            return read.isEmpty() ? json : new WithRead(json, read);
        }

        public static Reply of(Record json, Supplier<Stream<String>> lines) {
            return new Reply(
                    json,
                    () -> lines.get().map(line -> line + System.lineSeparator()).collect(Collectors.joining()),
                    true);
        }
    }
}

package gridscheduling.link;

import static gridscheduling.link.Parameters.FORM;
import static gridscheduling.link.Parameters.OP;

import gridscheduling.files.dialogue.Voice;
import gridscheduling.parameter.Query;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a request sent.
 *
 * @param files by "items", "bins", or "file" for a scenario file
 */
public record Submission(Query query, Map<String, byte[]> files) {
    public static final Submission NOTHING = new Submission(Query.EMPTY, Map.of());

    public Optional<Query> scenarioFile(Links links) {
        return Optional.ofNullable(files.get("file")).map(bytes -> ScenarioFile.read(bytes, links));
    }

    /** @param read how its files of sizes were read; empty if it has none */
    public record Meaning(Link link, Map<String, String> read) {}

    /** What it means: a scenario file, under the parameters or a form's fields, under files of sizes. */
    public Meaning meaning(Links links, Voice voice) {
        Query given = Displacement.over(
                scenarioFile(links).orElse(Query.EMPTY), query.has(FORM) ? FormInput.meaning(query, links) : query);
        Upload upload = new Upload(given, files, links);
        return new Meaning(links.of(upload.isEmpty() ? given : upload.query(voice)), upload.account());
    }

    /** The operations to apply to the link, oldest first. */
    public List<String> ops() {
        return Arrays.stream(query.text(OP).split("~", 500))
                .map(String::strip)
                .filter(op -> !op.isEmpty())
                .toList();
    }
}

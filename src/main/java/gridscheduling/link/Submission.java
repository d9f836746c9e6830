package gridscheduling.link;

import static gridscheduling.link.Parameters.FORM;
import static gridscheduling.link.Parameters.OP;

import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Parameter;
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

    public Upload upload(Query beside, Links links) {
        if (!files.isEmpty() || beside.only(Parameter.Role.FILE).length() > 0) {
            // A short file can stand for millions of sizes.
            links.inflating().accept(Math.min(links.limits().get(Limit.BINS), 5_000_000));
        }
        return new Upload(beside, files, links);
    }

    /** The link that it means: a scenario file, under the parameters or a form's fields, under files of sizes. */
    public Link link(Links links) {
        Query given = Displacement.over(
                scenarioFile(links).orElse(Query.EMPTY), query.has(FORM) ? FormInput.meaning(query, links) : query);
        Upload upload = upload(given, links);
        return links.of(upload.isEmpty() ? given : upload.query());
    }

    /** The operations to apply to the link, oldest first. */
    public List<String> ops() {
        return Arrays.stream(query.text(OP).split("~", 500))
                .map(String::strip)
                .filter(op -> !op.isEmpty())
                .toList();
    }
}

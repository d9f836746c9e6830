package gridscheduling.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridscheduling.model.BadInput;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import gridscheduling.scenario.FormInput;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Parameter;
import gridscheduling.scenario.Query;
import gridscheduling.scenario.ScenarioFile;
import gridscheduling.scenario.Upload;
import io.javalin.http.Context;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One request: who sent it, and its parameters from the address and the body alike. */
final class Visit implements AutoCloseable {
    private final Context ctx;
    private final Workbench bench;
    private final String client;
    private final Gate.Pass pass;
    private final Map<String, byte[]> files = new HashMap<>();
    private Query query = Query.EMPTY;
    private Link link = Link.EMPTY;

    Visit(Context ctx, Workbench bench) {
        this.ctx = ctx;
        this.bench = bench;
        this.client = forwarded("For").orElseGet(() -> ctx.req().getRemoteAddr());
        this.pass = bench.gate().pass(client);
    }

    /** The last value is the one that our own proxy added; earlier ones are whatever the client claimed. */
    private Optional<String> forwarded(String what) {
        return Optional.ofNullable(bench.hosting().trustProxy() ? ctx.header("X-Forwarded-" + what) : null)
                .map(values -> values.substring(values.lastIndexOf(',') + 1).strip())
                .filter(value -> !value.isEmpty());
    }

    /** The address of the front page as visitors know it. */
    String base() {
        return bench.hosting()
                .publicUrl()
                .orElseGet(() -> (forwarded("Proto").orElse("http").equals("https") ? "https://" : "http://")
                        + forwarded("Host").orElseGet(() -> Objects.requireNonNullElse(ctx.host(), "localhost"))
                        + forwarded("Prefix").orElse("").replaceFirst("/$", "") + "/");
    }

    /** Reads the parameters. A body is weighed and admitted before a byte of it is read. */
    void read() throws IOException {
        query = Query.parse(Objects.requireNonNullElse(ctx.queryString(), ""));
        if (!ctx.req().getMethod().equals("POST")) {
            return;
        }
        long limit = limits().get(Limit.UPLOAD);
        long length = ctx.req().getContentLengthLong();
        limits().check(Limit.UPLOAD, "file", (double) length);
        pass.need(Footprint.ofText(length < 0 && ctx.header("Transfer-Encoding") != null ? limit : length));
        String type = Objects.requireNonNullElse(ctx.contentType(), "").toLowerCase(Locale.ROOT);
        if (type.startsWith("multipart/form-data")) {
            readParts();
        } else if (type.isEmpty() || type.startsWith("application/x-www-form-urlencoded")) {
            byte[] body = ctx.req().getInputStream().readNBytes((int) limit + 1);
            limits().check(Limit.UPLOAD, "file", body.length);
            query = query.with(Query.parse(new String(body, UTF_8)));
        } else {
            throw new BadInput(
                    "body",
                    "Send the parameters as a form (application/x-www-form-urlencoded or multipart/form-data), or in the address.");
        }
    }

    private void readParts() throws IOException {
        Collection<Part> parts;
        try {
            ctx.req()
                    .setAttribute(
                            "org.eclipse.jetty.multipartConfig",
                            new MultipartConfigElement(
                                    System.getProperty("java.io.tmpdir"),
                                    -1,
                                    limits().get(Limit.UPLOAD),
                                    Integer.MAX_VALUE));
            parts = ctx.req().getParts();
        } catch (ServletException | RuntimeException broken) {
            throw ctx.req().getContentLengthLong() < 0
                    ? limits().refusal(Limit.UPLOAD, "file", "The upload is broken or too large. ")
                    : new BadInput("file", "The upload arrived broken. Send it again.");
        }
        for (Part part : parts) {
            try (InputStream in = part.getInputStream()) {
                byte[] bytes = in.readAllBytes();
                String name = Objects.requireNonNullElse(part.getName(), "");
                if (!name.endsWith("file")) {
                    query = query.with(name, new String(bytes, UTF_8));
                } else if (bytes.length > 0
                        || !Objects.requireNonNullElse(part.getSubmittedFileName(), "")
                                .isEmpty()) {
                    files.put(name.replace("-file", ""), bytes);
                }
            }
        }
    }

    /** What a scenario file holds, if one was sent. */
    Optional<Query> scenarioFile() {
        return Optional.ofNullable(files.get("file")).map(bytes -> ScenarioFile.read(bytes, limits()));
    }

    Upload upload(Query beside) {
        if (!files.isEmpty() || beside.only(Parameter.Role.FILE).length() > 0) {
            // A short file can stand for millions of sizes.
            pass.need(8 * Math.min(limits().get(Limit.BINS), 5_000_000));
        }
        return new Upload(beside, files, limits());
    }

    /** Settles the link from the parameters, a form's fields or uploaded files. */
    void resolve() {
        Query given = scenarioFile().orElse(Query.EMPTY).with(query.has("form") ? FormInput.meaning(query) : query);
        Upload upload = upload(given);
        moveTo(upload.isEmpty() ? given : upload.query());
        files.clear();
    }

    void moveTo(Query other) {
        if ((other.has("z") || other.has("ref")) && Link.needsPacking(other)) {
            pass.need(Footprint.ofText(limits().get(Limit.UPLOAD)));
        }
        link = bench.link(other);
    }

    void moveTo(Link other) {
        link = other;
    }

    /** The link's parameters spelled out. */
    Query plain() {
        return plain(link);
    }

    Query plain(Link of) {
        pass.need(Footprint.ofText(of.plainLength(limits())));
        return of.plain(limits());
    }

    Link link() {
        return link;
    }

    /** The parameters as they came. */
    Query query() {
        return query;
    }

    /** The operations to apply to the link, oldest first. */
    List<String> ops() {
        return query.get("op")
                .map(ops ->
                        Arrays.stream(ops.split("~", 500)).map(String::strip).toList())
                .orElse(List.of());
    }

    /** The element that htmx will put the answer into; empty for a whole document. */
    String target() {
        return ctx.header("HX-Request") == null ? "" : Objects.requireNonNullElse(ctx.header("HX-Target"), "page");
    }

    String client() {
        return client;
    }

    Limits limits() {
        return bench.hosting().limits();
    }

    void need(long bytes) {
        pass.need(bytes);
    }

    @Override
    public void close() {
        pass.close();
    }
}

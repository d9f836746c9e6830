package gridscheduling.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;

/** The static files. Each address carries its content's checksum, so browsers may keep them for good. */
final class Assets {
    private static final Map<String, String> TYPES =
            Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private static final String FOLDER = "/static/";
    private static final String HTMX = Release.property("htmx");

    private final Map<String, Asset> files = new ConcurrentHashMap<>();

    private record Asset(String text, String version) {}

    private Optional<Asset> find(String name) {
        String resource = name.equals("htmx.min.js")
                ? "/META-INF/resources/webjars/htmx.org/" + HTMX + "/dist/" + name
                : FOLDER + name;
        boolean exists = files.containsKey(name)
                || (name.matches("[a-z.-]+\\.(css|js|svg)") && Assets.class.getResource(resource) != null);
        return exists ? Optional.of(files.computeIfAbsent(name, key -> load(resource))) : Optional.empty();
    }

    private static Asset load(String resource) {
        byte[] bytes = Release.resource(resource);
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return new Asset(new String(bytes, UTF_8), Long.toHexString(checksum.getValue()));
    }

    String address(String name) {
        return "static/" + name + "?v=" + find(name).orElseThrow().version();
    }

    /** Answers 404 for any path that is not a static file's. */
    void serve(Context ctx) {
        String name = ctx.path().startsWith(FOLDER) ? ctx.path().substring(FOLDER.length()) : "";
        Asset asset = find(name).orElseThrow(() -> new HttpResponseException(404, ""));
        // While replicas are upgraded one by one, an old one may be asked for a new version.
        boolean current = ("v=" + asset.version()).equals(ctx.queryString());
        ctx.header("Cache-Control", current ? "public, max-age=31536000, immutable" : "public, max-age=60")
                .contentType(TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=utf-8")
                .result(asset.text().getBytes(UTF_8));
    }
}

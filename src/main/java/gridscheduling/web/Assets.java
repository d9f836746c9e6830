package gridscheduling.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;

/** The static files. Each address carries its content's checksum, so browsers may keep them for good. */
final class Assets {
    private static final Map<String, String> TYPES =
            Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private final Map<String, Asset> files = new HashMap<>();

    private record Asset(String text, String version) {}

    Assets() {
        for (String name : List.of("page.css", "pictures.css", "requests.js", "stepper.js", "icon.svg")) {
            load(name, "/static/" + name);
        }
        load("htmx.min.js", "/META-INF/resources/webjars/htmx.org/" + Release.property("htmx") + "/dist/htmx.min.js");
    }

    private void load(String name, String resource) {
        byte[] bytes = Release.resource(resource);
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        files.put(name, new Asset(new String(bytes, UTF_8), Long.toHexString(checksum.getValue())));
    }

    String address(String name) {
        return "static/" + name + "?v="
                + Objects.requireNonNull(files.get(name)).version();
    }

    void serve(Context ctx) {
        String name = ctx.pathParam("name");
        Asset asset = files.get(name);
        if (asset == null) {
            throw new HttpResponseException(404, "");
        }
        // While replicas are upgraded one by one, an old one may be asked for a new version.
        boolean current = ("v=" + asset.version()).equals(ctx.queryString());
        ctx.header("Cache-Control", current ? "public, max-age=31536000, immutable" : "public, max-age=60")
                .contentType(TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=utf-8")
                .result(asset.text().getBytes(UTF_8));
    }
}

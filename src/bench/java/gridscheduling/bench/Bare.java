package gridscheduling.bench;

import io.javalin.Javalin;
import io.javalin.http.Handler;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;

/**
 * The least that a Javalin app can be, started from the playground's own JAR so that the libraries are the same. Given a
 * folder, it sends the gzipped pages in there: "stage" for a step, and else the one named as the path's last part.
 */
public final class Bare {
    private Bare() {}

    public static void main(String[] args) throws IOException {
        Map<String, byte[]> pages = new HashMap<>();
        for (File file : args.length == 0 ? new File[0] : new File(args[0]).listFiles()) {
            pages.put(file.getName(), Files.readAllBytes(file.toPath()));
        }
        Handler handler = ctx -> {
            byte[] page = pages.get(
                    ctx.header("HX-Request") != null
                            ? "stage"
                            : ctx.path().equals("/")
                                    ? "run"
                                    : ctx.path().substring(ctx.path().lastIndexOf('/') + 1));
            if (page == null) {
                ctx.html("<p>Hello</p>");
            } else {
                ctx.contentType("text/html").header("Content-Encoding", "gzip").result(page);
            }
        };
        Javalin app = Javalin.create(config -> config.routes.get("*", handler))
                .start("127.0.0.1", Integer.parseInt(System.getenv("PORT")));
        System.out.println("http://127.0.0.1:" + app.port() + "/");
    }
}

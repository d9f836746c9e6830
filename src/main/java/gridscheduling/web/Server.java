package gridscheduling.web;

import gridscheduling.question.Registry;
import gridscheduling.web.compare.ComparePage;
import gridscheduling.web.guide.GuidePage;
import gridscheduling.web.lab.LabPage;
import gridscheduling.web.open.OpenPage;
import gridscheduling.web.parts.Page;
import gridscheduling.web.play.PlayPage;
import gridscheduling.web.run.RunPage;
import gridscheduling.web.share.SharePage;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/** The routes, and the server that they run on. */
public final class Server implements AutoCloseable {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'";
    // A link of 8,000 characters travels three times in an htmx request.
    private static final int HEADER_BYTES = 64 << 10;

    private final Hosting hosting;
    private final CompletableFuture<Site> site;
    private final Draining draining = new Draining();
    private final Javalin app;

    public Server(Hosting hosting) {
        this(hosting, Registry.STANDARD);
    }

    /** Builds the app without starting it. */
    public Server(Hosting hosting, Registry registry) {
        // Unless told, Jetty starts all of JMX to learn this number, which only pads a queue.
        System.getProperties().putIfAbsent("org.eclipse.jetty.util.referencesPerCacheLine", "16");
        this.hosting = hosting;
        this.site = Site.soon(hosting, registry);
        this.app = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.prefer405over404 = true;
            // The usual level of gzip takes longer than drawing a step.
            config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(1));
            config.router.ignoreTrailingSlashes = false;
            config.router.javaLangErrorHandler((response, error) -> {
                response.setStatus(500);
                LoggerFactory.getLogger(Server.class).error(Failures.oneLine(error.toString()));
            });
            config.jetty.host = hosting.host();
            config.jetty.port = hosting.port();
            config.jetty.modifyHttpConfiguration(http -> {
                http.setRequestHeaderSize(HEADER_BYTES);
                http.setMaxResponseHeaderSize(HEADER_BYTES);
            });
            config.jetty.modifyServer(server -> {
                server.setStopTimeout(0);
                server.insertHandler(draining);
            });
            routes(config, registry);
        });
    }

    private void routes(JavalinConfig config, Registry registry) {
        Map<String, Handler> routes = new Api(site::join).routes(registry);
        for (Page page : List.of(
                new RunPage(),
                new ComparePage(),
                new PlayPage(),
                new LabPage(),
                new GuidePage(),
                new SharePage(),
                new OpenPage())) {
            routes.put(page.section().route(), ctx -> {
                try (Request request = site.join().request(ctx)) {
                    new PageExchange(site.join(), request, page).answer();
                }
            });
        }
        routes.put(
                "/health", ctx -> ctx.contentType("text/plain; charset=utf-8").result("ok\n"));
        routes.put("/static/{name}", ctx -> site.join().assets().serve(ctx));
        config.routes.before(Server::headers);
        config.routes.after(ctx -> Body.drain(ctx, hosting.limits()));
        routes.forEach((path, handler) -> {
            Handler guarded = ctx -> {
                try {
                    handler.handle(ctx);
                } catch (OutOfMemoryError | StackOverflowError error) {
                    Failures.answer(error, ctx);
                }
            };
            config.routes.get(path, guarded);
            config.routes.head(path, guarded);
            config.routes.post(path, guarded);
        });
        config.routes.exception(Exception.class, Failures::answer);
        config.routes.exception(HttpResponseException.class, Failures::answer);
    }

    /** No list of ancestors would do: even * leaves out slides that are opened from a file. */
    static void allowFraming(Context ctx) {
        ctx.header("Content-Security-Policy", POLICY);
    }

    private static void headers(Context ctx) {
        ctx.header("Content-Security-Policy", POLICY + "; frame-ancestors 'self'")
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "no-referrer")
                .header("Cache-Control", "no-cache")
                .header("Vary", "Accept-Encoding, HX-Request, HX-Target");
    }

    /** Starts listening, and returns the address to open. */
    public String start() {
        app.start();
        String host = hosting.host();
        String shown = host.equals("0.0.0.0") || host.equals("::")
                ? "localhost"
                : host.contains(":") ? "[" + host + "]" : host;
        return "http://" + shown + ":" + app.port() + "/";
    }

    /** Stops taking requests, and gives those under way ten seconds to finish. */
    @Override
    public void close() {
        // Jetty's own graceful stop would cut a transfer that pauses for one second.
        draining.shutdown().copy().completeOnTimeout(null, 10, TimeUnit.SECONDS).join();
        app.stop();
        site.join().capacity().close();
    }
}

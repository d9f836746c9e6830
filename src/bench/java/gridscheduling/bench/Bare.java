package gridscheduling.bench;

import io.javalin.Javalin;

/** The least that a Javalin app can be, started from the playground's own JAR so that the libraries are the same. */
public final class Bare {
    private Bare() {}

    public static void main(String[] args) {
        Javalin.create(config -> config.routes.get("/", ctx -> ctx.html("<p>Hello</p>")))
                .start("127.0.0.1", Integer.parseInt(System.getenv("PORT")));
    }
}

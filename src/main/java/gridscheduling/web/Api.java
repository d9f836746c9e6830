package gridscheduling.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridscheduling.scenario.Answers;
import gridscheduling.scenario.Json;
import gridscheduling.scenario.Query;
import gridscheduling.scenario.ScenarioFile;
import gridscheduling.scenario.Setup;
import gridscheduling.scenario.Sweeps;
import gridscheduling.scenario.Trace;
import gridscheduling.web.view.CompareView;
import gridscheduling.web.view.RunScreen;
import io.javalin.http.Handler;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** The JSON API and the exports. Long answers are written as they are made. */
record Api(Supplier<Workbench> bench) {
    private static final String JSON = "application/json";

    /** Writes an answer that is known to be good. */
    private interface Body {
        void write(Writer out) throws IOException;
    }

    /** @param file the name to save it under; empty for an answer to a program */
    private record Reply(String type, String file, Body body) {}

    Map<String, Handler> routes() {
        Map<String, Handler> routes = new LinkedHashMap<>();
        routes.put("/api/run", json(work -> {
            boolean detail = Answers.wantsDetail(work.visit().link().query());
            RunScreen run = detail ? held(work) : work.stepper(work.visit().link());
            return Answers.run(run.run(), run.R(), detail);
        }));
        routes.put("/api/worst", json(work -> {
            Setup setup = work.setup();
            return Answers.worst(work.worstCase(setup, setup.scenario().algorithm(), List.of()));
        }));
        routes.put("/api/game", json(work -> Answers.game(work.gameValue(work.setup()))));
        routes.put("/api/claims", json(work -> Answers.claims(work.claims())));
        routes.put("/api/coin", json(work -> Answers.spread(work.spread(work.setup()))));
        routes.put(
                "/api/check",
                json(work -> Answers.check(
                        work.inspection(work.setup(), work.visit().plain().get("packing")))));
        routes.put("/api/sweep", json(work -> {
            CompareView.Swept swept = work.sweep(work.visit().plain());
            return Answers.sweep(swept.sweep(), swept.points());
        }));
        routes.put("/sweep.csv", handler(work -> {
            CompareView.Swept swept = work.sweep(work.visit().plain());
            return new Reply("text/csv", "sweep.csv", out -> Sweeps.writeCsv(swept.sweep(), swept.points(), out));
        }));
        routes.put("/export.svg", picture("image/svg+xml", "run.svg", RunScreen::svg));
        routes.put("/export.tex", picture("application/x-tex", "run.tex", RunScreen::tikz));
        routes.put("/export.csv", handler(work -> new Reply("text/csv", "run.csv", trace(work)::writeCsv)));
        routes.put("/export.json", handler(work -> new Reply(JSON, "run.json", trace(work)::writeJson)));
        routes.put("/export.scenario", handler(work -> {
            Query plain = work.visit()
                    .plain()
                    .without("page")
                    .with(work.setup().scenario().query());
            return new Reply(JSON, "scenario.json", out -> ScenarioFile.write(plain, out));
        }));
        return routes;
    }

    /** A slow reader keeps the run alive even after the cache has dropped it, so it counts against the gate. */
    private static RunScreen held(Work work) {
        RunScreen run = work.stepper(work.visit().link());
        work.visit().need(Footprint.kept(run));
        return run;
    }

    private static Trace trace(Work work) {
        return Trace.of(held(work).run(), work.visit().limits());
    }

    private Handler picture(String type, String file, Function<RunScreen, String> draw) {
        return handler(work -> {
            String picture = draw.apply(RunPage.at(work.visit(), work, "end"));
            return new Reply(type, file, out -> out.write(picture));
        });
    }

    private Handler json(Function<Work, Object> answer) {
        return handler(work -> {
            Object value = answer.apply(work);
            return new Reply(JSON, "", out -> Json.write(value, out));
        });
    }

    private Handler handler(Function<Work, Reply> answer) {
        return ctx -> {
            try (Visit visit = new Visit(ctx, bench.get())) {
                visit.read();
                visit.resolve();
                Work work = new Work(bench.get(), visit);
                Reply reply = work.patiently(() -> answer.apply(work));
                ctx.contentType(reply.type() + "; charset=utf-8");
                if (!reply.file().isEmpty()) {
                    ctx.header("Content-Disposition", "attachment; filename=\"" + reply.file() + "\"");
                }
                Writer out = new BufferedWriter(new OutputStreamWriter(ctx.outputStream(), UTF_8), 1 << 14);
                reply.body().write(out);
                out.flush();
            }
        };
    }
}

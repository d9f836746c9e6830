package gridscheduling.web;

import static gridscheduling.link.Parameters.BOM;
import static gridscheduling.link.Parameters.PAGE;
import static gridscheduling.link.Parameters.STEP;
import static java.nio.charset.StandardCharsets.UTF_8;

import gridscheduling.draw.RunPicture;
import gridscheduling.files.dialogue.Voice;
import gridscheduling.link.ScenarioFile;
import gridscheduling.link.Submission;
import gridscheduling.parameter.Limits;
import gridscheduling.parameter.Query;
import gridscheduling.question.Inquiry;
import gridscheduling.question.Question;
import gridscheduling.question.Registry;
import gridscheduling.question.RunQuestion;
import gridscheduling.question.SweepQuestion;
import gridscheduling.question.Walkthrough;
import gridscheduling.report.Json;
import gridscheduling.report.Trace;
import io.javalin.http.Handler;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** The JSON API and the exports. Long answers are written as they are made. */
record Api(Supplier<Site> site) {
    private static final String JSON = "application/json";
    private static final RunQuestion RUN = new RunQuestion();

    /** Writes an answer that is known to be good. */
    private interface Body {
        void write(Writer out) throws IOException;
    }

    Map<String, Handler> routes(Registry registry) {
        Map<String, Handler> routes = new LinkedHashMap<>();
        for (Question<?> question : registry.questions()) {
            routes.put("/api/" + question.id(), handler(JSON, "", (inquiry, read) -> {
                Record json = question.reply(inquiry).json(read);
                return out -> Json.write(json, out);
            }));
        }
        routes.put(
                "/sweep.csv",
                handler(
                        "text/csv",
                        "sweep.csv",
                        inquiry ->
                                text(new SweepQuestion().reply(inquiry).text().get())));
        routes.put(
                "/export.svg",
                handler(
                        "image/svg+xml",
                        "run.svg",
                        inquiry -> text(picture(inquiry).svg())));
        routes.put(
                "/export.tex",
                handler(
                        "application/x-tex",
                        "run.tex",
                        inquiry -> text(picture(inquiry).tikz())));
        routes.put("/export.csv", handler("text/csv", "run.csv", inquiry -> trace(inquiry)::writeCsv));
        routes.put("/export.json", handler(JSON, "run.json", inquiry -> trace(inquiry)::writeJson));
        routes.put("/export.scenario", handler(JSON, "scenario.json", inquiry -> {
            Query plain = inquiry.link()
                    .plain()
                    .without(PAGE)
                    .with(inquiry.setup().scenario().written());
            return out -> ScenarioFile.write(plain, registry.vocabulary(), out);
        }));
        return routes;
    }

    private static Body text(String text) {
        return out -> out.write(text);
    }

    private static RunPicture picture(Inquiry inquiry) {
        Walkthrough walk = inquiry.ask(RUN);
        return new RunPicture(
                walk, walk.step(STEP.name(), inquiry.link().query().get(STEP).orElse("end")));
    }

    private static Trace trace(Inquiry inquiry) {
        return Trace.of(RUN.held(inquiry).run(), inquiry.limits());
    }

    private Handler handler(String type, String file, Function<Inquiry, Body> answer) {
        return handler(type, file, (inquiry, read) -> answer.apply(inquiry));
    }

    /**
     * @param file the name to save it under; empty for an answer to a program
     * @param answer is also told how any files were read
     */
    private Handler handler(String type, String file, BiFunction<Inquiry, Map<String, String>, Body> answer) {
        return ctx -> {
            try (Request request = site.get().request(ctx)) {
                Submission sent = request.read();
                boolean marked = sent.query().read(BOM, Limits.DEFAULT).orElseThrow() && file.endsWith(".csv");
                Submission.Meaning meant = sent.meaning(request.links(), Voice.API);
                Inquiry inquiry = new Inquiry(meant.link(), request.worker());
                Body body = request.worker().patiently(() -> answer.apply(inquiry, meant.read()), request::hasCaller);
                ctx.contentType(type + "; charset=utf-8");
                if (!file.isEmpty()) {
                    ctx.header("Content-Disposition", "attachment; filename=\"" + file + "\"");
                }
                Writer out = new BufferedWriter(new OutputStreamWriter(ctx.outputStream(), UTF_8), 1 << 14);
                // Without a byte-order mark a spreadsheet garbles ≤ and ℓ.
                out.write(marked ? "\uFEFF" : "");
                body.write(out);
                out.flush();
            }
        };
    }
}

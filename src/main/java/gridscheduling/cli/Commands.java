package gridscheduling.cli;

import gridscheduling.adversary.Run;
import gridscheduling.analysis.Inspection;
import gridscheduling.analysis.Spread;
import gridscheduling.analysis.Sweep;
import gridscheduling.claims.Claim;
import gridscheduling.claims.Claims;
import gridscheduling.model.BadInput;
import gridscheduling.model.Packing;
import gridscheduling.online.Algorithms;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import gridscheduling.scenario.Answers;
import gridscheduling.scenario.Json;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Parameter;
import gridscheduling.scenario.Query;
import gridscheduling.scenario.Scenario;
import gridscheduling.scenario.ScenarioFile;
import gridscheduling.scenario.Setup;
import gridscheduling.scenario.Sweeps;
import gridscheduling.scenario.Upload;
import gridscheduling.search.Game;
import gridscheduling.search.WorstCase;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Answers one question, as text or as the API's JSON. */
record Commands(Flags flags, PrintWriter out, Meter meter) {
    int answer(Verb verb) throws IOException {
        if (verb == Verb.CLAIMS) {
            List<Claim.Finding> findings = Claims.check(Algorithms.TWO_PHASE, meter);
            print(Answers.claims(findings), () -> Reports.claims(findings));
            return findings.stream().allMatch(Claim.Finding::isAsExpected) ? 0 : 1;
        }
        Query query = query();
        if (verb == Verb.SWEEP) {
            sweep(Sweeps.read(query, flags.limits()));
            return 0;
        }
        Setup setup = new Scenario(query, flags.limits()).expand();
        Setup.Searcher searcher = search -> search.run(meter);
        switch (verb) {
            case WORST -> {
                WorstCase worst =
                        searcher.apply(setup.worstCase(setup.scenario().algorithm(), List.of()));
                print(Answers.worst(worst), () -> Reports.worst(worst));
            }
            case GAME -> {
                Game.Value value = setup.game().run(meter).value();
                print(Answers.game(value), () -> Reports.game(value));
            }
            case COIN -> {
                Spread spread = setup.spread(query, searcher);
                print(Answers.spread(spread), () -> Reports.spread(spread));
            }
            case CHECK -> {
                Inspection inspection = setup.inspect(query.get("packing"), searcher);
                print(Answers.check(inspection), () -> Reports.inspection(inspection));
            }
            default -> {
                boolean detail = Answers.wantsDetail(query);
                Run run = setup.run(searcher);
                Optional<Packing> R = setup.R(run.bins());
                print(Answers.run(run, R, detail), () -> Reports.run(run, R));
            }
        }
        return 0;
    }

    private void sweep(Sweep sweep) throws IOException {
        List<Sweep.Point> points = sweep.run(meter);
        meter.clear();
        if (flags.get("json").isPresent()) {
            Json.write(Answers.sweep(sweep, points), out);
        } else {
            Sweeps.writeCsv(sweep, points, out);
        }
    }

    private void print(Object json, Supplier<Stream<String>> text) throws IOException {
        meter.clear();
        if (flags.get("json").isPresent()) {
            Json.write(json, out);
        } else {
            text.get().forEach(out::println);
        }
    }

    /** The link or scenario file, overridden by the flags, with the sizes from any files. */
    private Query query() {
        Limits limits = flags.limits();
        Query given = flags.query();
        Query base = flags.link().map(this::opened).orElse(Query.EMPTY);
        base = given.has("bins")
                ? base.without("construction")
                : given.has("construction") ? base.without("bins", "shuffle") : base;
        base = given.has("items") ? base.without("S", "s", "l", "L") : base;
        Query query = base.with(given);
        if (query.has("z") || query.has("ref")) {
            query = Link.of(query, ref -> Optional.empty(), limits)
                    .plain(limits)
                    .with(query.only(Parameter.Role.FILE));
        }
        Map<String, byte[]> contents = new HashMap<>();
        Stream.of("items", "bins")
                .forEach(side ->
                        flags.get(side + "-file").ifPresent(name -> contents.put(side, read(side + "-file", name))));
        Upload upload = new Upload(query, contents, limits);
        if (upload.isEmpty()) {
            return query;
        }
        Query result = upload.query();
        upload.how("items").ifPresent(how -> meter.remark("Items: " + how));
        upload.how("bins").ifPresent(how -> meter.remark("Bins: " + how));
        upload.scaling().ifPresent(meter::remark);
        return result;
    }

    private Query opened(String link) {
        boolean isLink = link.matches("(?s)https?://.*|.*=.*") && !new File(link).isFile();
        if (!isLink && link.matches("[0-9SLM].*") && !new File(link).exists()) {
            throw new BadInput(
                    "file",
                    "There is no file “" + link
                            + "”. If it is part of a sequence, write that with commas or in quotes.");
        }
        return isLink ? Query.ofLink(link) : ScenarioFile.read(read("file", link), flags.limits());
    }

    private byte[] read(String field, String name) {
        try (InputStream in = Files.newInputStream(Path.of(name))) {
            return in.readNBytes((int) flags.limits().get(Limit.UPLOAD) + 1);
        } catch (NoSuchFileException | InvalidPathException missing) {
            throw new BadInput(field, "There is no file “" + name + "”.");
        } catch (IOException unreadable) {
            throw new BadInput(
                    field, "The file “" + name + "” cannot be read: it is a folder, or permission is lacking.");
        }
    }
}

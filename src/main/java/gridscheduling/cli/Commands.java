package gridscheduling.cli;

import gridscheduling.files.dialogue.Voice;
import gridscheduling.link.Displacement;
import gridscheduling.link.Links;
import gridscheduling.link.ScenarioFile;
import gridscheduling.link.Submission;
import gridscheduling.link.Upload;
import gridscheduling.model.BadInput;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import gridscheduling.question.Inquiry;
import gridscheduling.question.Question;
import gridscheduling.question.Registry;
import gridscheduling.question.Worker;
import gridscheduling.report.Json;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Answers one question, as text or as the API's JSON. */
record Commands(Registry registry, Flags flags, PrintWriter out, Meter meter) {
    int answer(Question<?> question) throws IOException {
        Worker worker = Worker.direct(meter);
        Links links = registry.links(flags.limits(), new HashMap<>(), worker);
        Submission.Meaning meant = meaning(links);
        meant.read()
                .forEach((what, how) ->
                        meter.remark((what.equals("items") ? "Items: " : what.equals("bins") ? "Bins: " : "") + how));
        Question.Reply reply = question.reply(new Inquiry(meant.link(), worker));
        meter.clear();
        if (flags.get("json").isPresent()) {
            Json.write(reply.json(meant.read()), out);
        } else {
            out.print(reply.text().get());
        }
        return reply.asExpected() ? 0 : 1;
    }

    /** The link or scenario file, overridden by the flags, with the sizes from any files. */
    private Submission.Meaning meaning(Links links) {
        UnaryOperator<Query> plain = given -> links.asGiven(given).plain().with(given.only(Parameter.Role.FILE));
        Query base = flags.link().map(link -> opened(link, links)).map(plain).orElse(Query.EMPTY);
        Query query = plain.apply(Displacement.over(base, flags.query(links.vocabulary())));
        Map<String, byte[]> contents = new HashMap<>();
        Stream.of("items", "bins")
                .forEach(side ->
                        flags.get(side + "-file").ifPresent(name -> contents.put(side, read(side + "-file", name))));
        Upload upload = new Upload(query, contents, links);
        return new Submission.Meaning(
                links.asGiven(upload.isEmpty() ? query : upload.query(Voice.COMMAND)), upload.account());
    }

    private Query opened(String link, Links links) {
        boolean isLink = link.matches("(?s)https?://.*|.*=.*") && !new File(link).isFile();
        if (!isLink && link.matches("[0-9SLM].*") && !new File(link).exists()) {
            throw new BadInput(
                    "file",
                    "There is no file “" + link
                            + "”. If it is part of a sequence, write that with commas or in quotes.");
        }
        return isLink ? links.vocabulary().ofLink(link) : ScenarioFile.read(read("file", link), links);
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

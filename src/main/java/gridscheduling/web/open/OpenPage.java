package gridscheduling.web.open;

import static gridscheduling.link.Parameters.BINS;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.LANE;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static gridscheduling.link.Parameters.SCALE;
import static gridscheduling.link.Parameters.SHUFFLE;

import gridscheduling.adversary.Constructions;
import gridscheduling.files.dialogue.Voice;
import gridscheduling.link.Link;
import gridscheduling.link.Links;
import gridscheduling.link.Upload;
import gridscheduling.model.BadInput;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Page;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import gridscheduling.web.parts.Visit;
import java.util.List;
import java.util.Optional;

/** Opens files. A file's faults are part of this page, beside the settings that can mend them. */
public final class OpenPage implements Page {
    @Override
    public Section section() {
        return Section.OPEN;
    }

    @Override
    public Frame frame(Link link) {
        return OpenView.FRAME;
    }

    @Override
    public Screen show(Visit visit) {
        Links links = visit.link().links();
        Query typed = visit.sent().query();
        // The scenario that the visitor came from supplies whatever the files do not, unless it is long.
        Query before = typed.only(Parameter.Role.SCENARIO).without(LARGEST_BIN, SHUFFLE, SCALE, LANE);
        Link link = links.of(before.length() > 1_000 ? Query.EMPTY : before);
        Upload upload = new Upload(
                link.query()
                        .without(BINS, CONSTRUCTION)
                        .with(typed.only(Parameter.Role.FILE))
                        .with(typed.only(List.of(SHUFFLE, LARGEST_BIN)::contains)),
                visit.sent().files(),
                links);
        try {
            Optional<Link> result = visit.sent()
                    .scenarioFile(links)
                    .map(links::of)
                    .or(() -> upload.isEmpty()
                            ? Optional.empty()
                            : Optional.of(visit.inquiry()
                                    .about(links.of(withBins(upload.query(Voice.PAGE), link.query())))
                                    .suited()));
            return new OpenView(
                    link,
                    typed,
                    upload,
                    result.map(opened -> new OpenView.Opened(
                            opened,
                            visit.inquiry().about(opened).setup(),
                            upload.lacksBins() && opened.query().has(CONSTRUCTION))),
                    Optional.empty());
        } catch (BadInput bad) {
            return new OpenView(link, typed, upload, Optional.empty(), Optional.of(bad));
        }
    }

    private static Query withBins(Query read, Query before) {
        if (read.has(BINS)) {
            return read;
        }
        // Letters and scaled sizes meant something for the old items only.
        boolean keepsBins = before.text(BINS).matches("[0-9x,\\s]+") && !read.has(SCALE);
        return keepsBins ? read.with(BINS, before.text(BINS)) : read.with(CONSTRUCTION, Constructions.RANDOM.id());
    }
}

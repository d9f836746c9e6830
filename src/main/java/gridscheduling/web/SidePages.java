package gridscheduling.web;

import gridscheduling.adversary.Construction;
import gridscheduling.model.BadInput;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Parameter;
import gridscheduling.scenario.Query;
import gridscheduling.scenario.Upload;
import gridscheduling.web.view.Frame;
import gridscheduling.web.view.GuideView;
import gridscheduling.web.view.OpenView;
import gridscheduling.web.view.Screen;
import gridscheduling.web.view.Section;
import gridscheduling.web.view.ShareView;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;

/** The pages without a setup form. */
final class SidePages {
    static final Page GUIDE = page(
            GuideView.FRAME,
            (visit, work) -> GuideView.screen(
                    visit.link().scenario(),
                    query -> work.stepper(Link.of(query)).run()));
    static final Page SHARE = page(ShareView.FRAME, SidePages::share);
    static final Page OPEN = page(OpenView.FRAME, SidePages::open);

    private SidePages() {}

    private static Page page(Frame frame, BiFunction<Visit, Work, Screen> show) {
        return new Page() {
            @Override
            public Frame frame(Link link) {
                return frame;
            }

            @Override
            public Screen show(Visit visit, Work work) {
                return show.apply(visit, work);
            }
        };
    }

    private static Screen share(Visit visit, Work work) {
        String name = visit.link().query().oneOf("page", "run", "compare", "play", "lab", "guide");
        return ShareView.screen(
                visit.link(), Section.valueOf(name.toUpperCase(Locale.ROOT)), work.setup(), visit.base());
    }

    /** A file's faults are part of this screen, beside the settings that can mend them. */
    private static Screen open(Visit visit, Work work) {
        Query typed = visit.query();
        // The scenario that the visitor came from supplies whatever the files do not, unless it is long.
        Query before = typed.only(Parameter.Role.SCENARIO).without("M", "shuffle", "scale", "lane");
        Link link = Link.of(before.length() > 1_000 ? Query.EMPTY : before);
        Upload upload = visit.upload(link.query()
                .without("bins", "construction")
                .with(typed.only(Parameter.Role.FILE))
                .with("shuffle", typed.text("shuffle"))
                .with("M", typed.text("M")));
        try {
            Optional<Link> result = visit.scenarioFile()
                    .map(work.bench()::link)
                    .or(() -> upload.isEmpty() ? Optional.empty() : Optional.of(completed(upload, link.query(), work)));
            return new OpenView(
                    link,
                    typed,
                    upload,
                    result.map(opened -> new OpenView.Opened(opened, work.setup(opened))),
                    Optional.empty());
        } catch (BadInput bad) {
            return new OpenView(link, typed, upload, Optional.empty(), Optional.of(bad));
        }
    }

    private static Link completed(Upload upload, Query before, Work work) {
        Query query = upload.query();
        if (!query.has("bins")) {
            // Letters and scaled sizes meant something for the old items only.
            boolean keepsBins = before.text("bins").matches("[0-9x,\\s]+") && !query.has("scale");
            query = keepsBins
                    ? query.with("bins", before.text("bins"))
                    : query.with("construction", Construction.RANDOM);
        }
        return work.applicable(work.bench().link(query));
    }
}

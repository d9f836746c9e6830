package gridscheduling.web;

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
import java.util.List;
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
        // Of the scenario that the visitor came from, only the items can go with other bins.
        Query items = Query.EMPTY;
        for (String name : List.of("S", "s", "l", "L", "items")) {
            items = items.with(name, typed.text(name));
        }
        Link link = Link.of(items.length() > 1_000 ? Query.EMPTY : items);
        Upload upload =
                visit.upload(link.query().with(typed.only(Parameter.Role.FILE)).with("shuffle", typed.text("shuffle")));
        try {
            Optional<Link> result = visit.scenarioFile()
                    .or(() -> upload.isEmpty() ? Optional.empty() : Optional.of(upload.query()))
                    .map(work.bench()::link);
            result.ifPresent(work::setup);
            return new OpenView(link, typed, upload, result, Optional.empty());
        } catch (BadInput bad) {
            return new OpenView(link, typed, upload, Optional.empty(), Optional.of(bad));
        }
    }
}

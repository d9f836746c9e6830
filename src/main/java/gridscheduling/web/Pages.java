package gridscheduling.web;

import gridscheduling.adversary.Construction;
import gridscheduling.model.BadInput;
import gridscheduling.online.Algorithms;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Query;
import gridscheduling.scenario.Scenario;
import gridscheduling.web.view.Frame;
import gridscheduling.web.view.Layout;
import gridscheduling.web.view.Notices;
import gridscheduling.web.view.OpenView;
import gridscheduling.web.view.RunScreen;
import gridscheduling.web.view.Screen;
import gridscheduling.web.view.Section;
import gridscheduling.web.view.SetupForm;
import gridscheduling.web.view.Utf8;
import io.javalin.http.Context;
import j2html.tags.DomContent;
import java.io.IOException;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/** Answers a request for a page: with the document, or with the fragment that htmx asks for. */
record Pages(Workbench bench, Assets assets) {
    private static final Query FIRST_RUN =
            Scenario.OPENING.with("construction", Construction.THEOREM_1).with("alg", Algorithms.TWO_PHASE.id());

    void serve(Context ctx, Section section) throws IOException {
        Page page = switch (section) {
            case RUN -> new RunPage();
            case COMPARE -> new ComparePage();
            case PLAY -> new PlayPage();
            case LAB -> new LabPage();
            case GUIDE -> SidePages.GUIDE;
            case SHARE -> SidePages.SHARE;
            case OPEN -> SidePages.OPEN;
        };
        try (Visit visit = new Visit(ctx, bench)) {
            new Exchange(this, ctx, section, page, visit, new Work(bench, visit)).answer();
        }
    }

    private record Exchange(Pages pages, Context ctx, Section section, Page page, Visit visit, Work work) {
        private Frame frame() {
            return page.frame(visit.link());
        }

        void answer() throws IOException {
            try {
                visit.read();
                if (section() != Section.OPEN) {
                    resolve();
                }
                if (visit.query().has("cancel")) {
                    pages.bench.searches().leave(visit.query().text("watch"));
                    whole(Notices.cancelled(visit.link(), section()));
                } else {
                    shown(page.show(visit, work));
                }
            } catch (Searches.Pending pending) {
                searching(pending);
            } catch (BadInput bad) {
                refused(bad);
            } catch (Link.Unknown unknown) {
                failed(
                        410,
                        Notices.refused(
                                visit.link(), "This scenario is not here", String.valueOf(unknown.getMessage())),
                        String.valueOf(unknown.getMessage()));
            } catch (Busy busy) {
                ctx.header("Retry-After", Integer.toString(Busy.RETRY_SECONDS));
                Failures.log(ctx, 503, "busy");
                failed(
                        503,
                        Notices.busy(visit.link(), section(), String.valueOf(busy.getMessage())),
                        String.valueOf(busy.getMessage()));
            }
        }

        private void resolve() {
            visit.resolve();
            Link link = visit.link();
            if (link.scenario().query().equals(Query.EMPTY)) {
                visit.moveTo(FIRST_RUN.with(link.query()));
            } else if (visit.query().has("form")
                    && (!link.query().has("S")
                            || link.query().has("L")
                            || link.query().has("M"))) {
                visit.moveTo(work.applicable(link));
            }
        }

        private void shown(Screen screen) {
            boolean moved = !visit.ops().isEmpty()
                    || visit.query().has("form")
                    || visit.query().has("watch");
            if (screen instanceof OpenView open && open.error().isPresent()) {
                ctx.status(Failures.status(open.error().get())).header("HX-Reswap", "outerHTML");
            }
            if (visit.target().equals("stage")) {
                Supplier<byte[]> stage = () -> Utf8.of(Layout.stage(section(), screen));
                send(screen instanceof RunScreen ? pages.bench.step(screen.link(), stage) : stage.get());
            } else if (visit.target().isEmpty() && moved && screen.link().fits()) {
                ctx.status(303).header("Location", screen.link().to(section().path()));
            } else {
                whole(screen);
            }
        }

        private SetupForm form(Screen screen) {
            return SetupForm.of(frame(), screen, frame().fields().isEmpty() ? Query.EMPTY : plainOrAsGiven(screen));
        }

        /** A screen's scenario has its parameters spelled out already; only a packing has to be inflated anew. */
        private Query plainOrAsGiven(Screen screen) {
            try {
                return screen.setup().isPresent() && !frame().fields().contains(Frame.Fields.PACKING)
                        ? screen.link().query().without("z", "ref")
                        : visit.plain(screen.link());
            } catch (BadInput | Busy unreadable) {
                return screen.link().query().without("z", "ref");
            }
        }

        private void whole(Screen screen) {
            whole(new Layout(frame(), screen, form(screen)));
        }

        private void whole(Layout layout) {
            if (visit.target().isEmpty()) {
                send(layout.document(
                        pages.assets::address, pages.bench.hosting().publicUrl().orElse("")));
            } else {
                swap("#page", layout.page());
            }
        }

        private void swap(String target, DomContent fragment) {
            ctx.header("HX-Retarget", target).header("HX-Reswap", "outerHTML");
            send(fragment);
        }

        private void send(DomContent html) {
            send(Utf8.of(html));
        }

        private void send(byte[] html) {
            ctx.contentType("text/html; charset=utf-8").result(html);
        }

        private void searching(Searches.Pending pending) {
            String watcher = visit.query()
                    .get("watch")
                    .filter(token -> token.length() <= 40)
                    .orElseGet(() -> UUID.randomUUID().toString());
            Searches.Status status = pending.watch(watcher);
            DomContent progress = Notices.progressOf(status.stage(), status.done(), status.total());
            ctx.status(202);
            if (visit.target().equals("progress")) {
                send(progress);
            } else {
                whole(Notices.searching(visit.link(), section(), watcher, progress));
            }
        }

        /** The script shows a bare message and keeps the picture; a whole page is for a visit without one. */
        private void failed(int status, Screen screen, String message) {
            ctx.status(status);
            if (visit.target().isEmpty()) {
                whole(screen);
            } else {
                ctx.contentType("text/plain; charset=utf-8").result(message);
            }
        }

        private void refused(BadInput bad) {
            int status = Failures.status(bad);
            Failures.log(ctx, status, bad.getMessage());
            Screen notice = Notices.refused(
                    visit.link(), bad.isPastLimit() ? "That is too large" : "That cannot be shown", bad.getMessage());
            boolean fromForm = visit.query().has("form");
            if (!fromForm && (visit.target().equals("stage") || visit.target().equals("page"))) {
                failed(status, notice, bad.getMessage());
                return;
            }
            ctx.status(status);
            if (!fromForm) {
                whole(new Layout(frame(), notice, form(notice).with(bad)));
                return;
            }
            Screen last = lastGood().orElse(notice);
            SetupForm typed = new SetupForm(frame(), visit.query(), last, Optional.of(bad));
            if (visit.target().isEmpty()) {
                whole(new Layout(frame(), last, typed));
            } else {
                swap("#setup", typed.render());
            }
        }

        private Optional<Screen> lastGood() {
            try {
                visit.moveTo(Query.ofLink(visit.query().text("shown")));
                return Optional.of(page.show(visit, work));
            } catch (BadInput | Busy | Link.Unknown | Searches.Pending unavailable) {
                return Optional.empty();
            }
        }
    }
}

package gridscheduling.web;

import static gridscheduling.link.Parameters.CANCEL;
import static gridscheduling.link.Parameters.EMBED;
import static gridscheduling.link.Parameters.FORM;
import static gridscheduling.link.Parameters.OP;
import static gridscheduling.link.Parameters.PAGE;
import static gridscheduling.link.Parameters.SHOWN;
import static gridscheduling.link.Parameters.WATCH;

import gridscheduling.files.dialogue.Voice;
import gridscheduling.link.Attachment;
import gridscheduling.link.FormFields;
import gridscheduling.link.Link;
import gridscheduling.link.Query;
import gridscheduling.link.Submission;
import gridscheduling.model.BadInput;
import gridscheduling.question.SetupQuestion;
import gridscheduling.web.capacity.Busy;
import gridscheduling.web.capacity.Searches;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.Layout;
import gridscheduling.web.parts.Notices;
import gridscheduling.web.parts.Page;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import gridscheduling.web.parts.SetupForm;
import gridscheduling.web.parts.Visit;
import j2html.tags.DomContent;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Answers one request for a page: with the document, or with the fragment that htmx asks for. */
record PageExchange(Site site, Request request, Page page) {
    void answer() throws IOException {
        // How far the request had been understood, for the page that says what went wrong.
        Submission sent = Submission.NOTHING;
        Link link = request.reader().standIn(Query.EMPTY);
        boolean isRead = false;
        try {
            sent = request.read();
            link = request.reader().standIn(sent.query());
            // The page for files reads them itself, in order to say how.
            Link asked = page.section() == Section.OPEN ? link.bare() : read(sent, link);
            link = asked;
            isRead = true;
            // Refuses a value that is neither on nor off.
            link.get(EMBED);
            if (sent.query().has(FORM)) {
                link = link.with(link.scenario().suitedTo(SetupQuestion.instance(link.scenario(), request.worker())));
            }
            link = page.after(link, sent.ops(), request.worker());
            if (sent.query().has(CANCEL)) {
                site.capacity().leave(sent.query().text(WATCH));
                whole(Notices.cancelled(link, page.section()));
            } else {
                shown(link, sent, asked);
            }
        } catch (Searches.Pending pending) {
            searching(pending, link, sent);
        } catch (BadInput bad) {
            refused(bad, link, sent, isRead);
        } catch (Attachment.Missing unknown) {
            String message = String.valueOf(unknown.getMessage());
            failed(410, Notices.refused(link, "This scenario is not here", message), message);
        } catch (Busy busy) {
            String message = String.valueOf(busy.getMessage());
            request.ctx().header("Retry-After", Integer.toString(Busy.RETRY_SECONDS));
            Failures.log(request.ctx(), 503, "busy");
            failed(503, Notices.busy(link, page.section(), message), message);
        }
    }

    private Link read(Submission sent, Link standIn) {
        try {
            return request.reader().read(sent, Voice.API).link();
        } catch (BadInput bad) {
            if (page.usesScenario(standIn)) {
                throw bad;
            }
            return standIn;
        }
    }

    private Screen show(Link link, Submission sent) {
        return page.show(new Visit(link, request.worker(), request.reader(), sent, request::base));
    }

    private void shown(Link link, Submission sent, Link asked) {
        boolean redirects = request.target().isEmpty() && sent.query().has(OP, FORM, WATCH);
        // Share names the address that it was reached by, and Open the files that were sent.
        if (!redirects
                && !sent.query().has(FORM)
                && page.section() != Section.SHARE
                && page.section() != Section.OPEN) {
            request.worker()
                    .drawnOnce(
                            List.of(page.section(), asked.key(), sent.ops(), request.target()),
                            () -> rendered(show(link, sent), asked, false),
                            drawn -> drawn.bytes()
                                    + 2
                                            * (asked.characters()
                                                    + sent.query().text(OP).length()
                                                    + request.target().length()))
                    .send(request.ctx());
            return;
        }
        Screen screen = show(link, sent);
        screen.refusal().ifPresent(bad -> request.ctx().status(Failures.status(bad)));
        if (redirects && screen.link().fits()) {
            request.ctx()
                    .status(303)
                    .header("Location", screen.link().to(page.section().path()));
        } else {
            rendered(screen, asked, sent.query().has(FORM)).send(request.ctx());
        }
    }

    /** As little as has changed. */
    private Rendered rendered(Screen screen, Link asked, boolean fromForm) {
        // A new attachment has to reach the page, which keeps it outside the stage.
        boolean inStage = request.target().equals("stage")
                && (screen.link().fits() || screen.link().attachment().equals(asked.attachment()));
        return switch (inStage ? screen.changeFrom(asked) : Screen.Change.PAGE) {
            case STAGE -> Rendered.of(Layout.stageAgain(page.section(), screen), false);
            case WHOLE_STAGE -> Rendered.of(Layout.stage(page.section(), screen), false);
            case STAGE_AND_FORM ->
                Rendered.of(
                        Html.mix(
                                Layout.stage(page.section(), screen),
                                form(screen).render()),
                        false);
            case PAGE -> rendered(fromForm ? form(screen).after(asked.scenario()) : form(screen));
        };
    }

    private SetupForm form(Screen screen) {
        return SetupForm.of(page.frame(screen.link()), screen);
    }

    private void whole(Screen screen) {
        whole(form(screen));
    }

    private void whole(SetupForm form) {
        rendered(form).send(request.ctx());
    }

    private Rendered rendered(SetupForm form) {
        Layout layout = new Layout(form);
        return Rendered.of(
                request.target().isEmpty() ? layout.document(site.assets()::address) : layout.page(),
                form.shown().isEmbedded());
    }

    private void swap(DomContent fragment) {
        Rendered.of(fragment, false).send(request.ctx());
    }

    private void searching(Searches.Pending pending, Link link, Submission sent) {
        String watcher = sent.query()
                .get(WATCH)
                .filter(token -> token.length() <= 40)
                .orElseGet(() -> UUID.randomUUID().toString());
        Searches.Status status = pending.watch(watcher);
        DomContent progress = Notices.progressOf(status.stage(), status.done(), status.total());
        DomContent soFar = Notices.soFar(page.soFar(link, status.found(), request.worker()));
        request.ctx().status(202);
        if (request.target().equals("progress")) {
            swap(Html.mix(progress, soFar));
        } else {
            whole(Notices.searching(link, page.section(), watcher, progress, soFar));
        }
    }

    /** The script shows a bare message and keeps the picture; a whole page is for a visit without one. */
    private void failed(int status, Screen screen, String message) {
        request.ctx().status(status);
        if (request.target().isEmpty()) {
            whole(screen);
        } else {
            request.ctx().contentType("text/plain; charset=utf-8").result(message);
        }
    }

    private void refused(BadInput bad, Link link, Submission sent, boolean isRead) {
        int status = Failures.status(bad);
        Failures.log(request.ctx(), status, bad.getMessage());
        request.ctx().status(status);
        Screen notice = Notices.refused(
                link, bad.isPastLimit() ? "That is too large" : "That cannot be shown", bad.getMessage());
        if (sent.query().has(FORM)) {
            Screen last = lastGood(sent).orElse(notice);
            SetupForm typed = form(last).refusing(FormFields.of(sent, request.reader()), bad);
            if (request.target().isEmpty()) {
                whole(typed);
            } else {
                swap(typed.render());
            }
        } else if (request.target().equals("stage") || request.target().equals("page")) {
            failed(status, notice, bad.getMessage());
        } else {
            SetupForm form = form(notice);
            whole(form.refusing(isRead ? form.typed() : FormFields.of(sent, request.reader()), bad));
        }
    }

    /** The screen that a refused form stood beside. */
    private Optional<Screen> lastGood(Submission sent) {
        try {
            Link shown = request.reader()
                    .open(request.reader().vocabulary().ofLink(sent.query().text(SHOWN)));
            return Optional.of(show(page.after(shown, List.of(), request.worker()), Submission.NOTHING));
        } catch (BadInput | Busy | Attachment.Missing | Searches.Pending unavailable) {
            return Optional.empty();
        }
    }
}

package gridscheduling.web;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.CANCEL;
import static gridscheduling.link.Parameters.CONSTRUCTION;
import static gridscheduling.link.Parameters.DEFLATED;
import static gridscheduling.link.Parameters.EMBED;
import static gridscheduling.link.Parameters.FORM;
import static gridscheduling.link.Parameters.OP;
import static gridscheduling.link.Parameters.REF;
import static gridscheduling.link.Parameters.SHOWN;
import static gridscheduling.link.Parameters.WATCH;

import gridscheduling.adversary.Constructions;
import gridscheduling.files.dialogue.Voice;
import gridscheduling.link.Link;
import gridscheduling.link.Queries;
import gridscheduling.link.ScenarioReader;
import gridscheduling.link.Submission;
import gridscheduling.model.BadInput;
import gridscheduling.online.Algorithms;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Query;
import gridscheduling.question.Inquiry;
import gridscheduling.web.capacity.Busy;
import gridscheduling.web.capacity.Searches;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.Layout;
import gridscheduling.web.parts.Notices;
import gridscheduling.web.parts.Page;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import gridscheduling.web.parts.SetupForm;
import gridscheduling.web.parts.Utf8;
import gridscheduling.web.parts.Visit;
import j2html.tags.DomContent;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/** Answers one request for a page: with the document, or with the fragment that htmx asks for. */
record PageExchange(Site site, Request request, Page page) {
    private static final Query FIRST_RUN = Queries.of(ScenarioReader.OPENING)
            .with(CONSTRUCTION, Constructions.THEOREM_1.id())
            .with(ALG, Algorithms.TWO_PHASE.spec().id());

    void answer() throws IOException {
        // How far the request had been understood, for the page that says what went wrong.
        Submission sent = Submission.NOTHING;
        Link link = request.links().of(Query.EMPTY);
        try {
            sent = request.read();
            // The page for files reads them itself, in order to say how.
            link = page.section() == Section.OPEN
                    ? link
                    : sent.meaning(request.links(), Voice.API).link();
            Link asked = link;
            link = completed(link, sent);
            Link before = link;
            link = page.after(inquiry(link), sent.ops());
            if (sent.query().has(CANCEL)) {
                site.capacity().leave(sent.query().text(WATCH));
                whole(Notices.cancelled(link, page.section()));
            } else {
                shown(show(link, sent), sent, asked, before);
            }
        } catch (Searches.Pending pending) {
            searching(pending, link, sent);
        } catch (BadInput bad) {
            refused(bad, link, sent);
        } catch (Link.Unknown unknown) {
            String message = String.valueOf(unknown.getMessage());
            failed(410, Notices.refused(link, "This scenario is not here", message), message);
        } catch (Busy busy) {
            String message = String.valueOf(busy.getMessage());
            request.ctx().header("Retry-After", Integer.toString(Busy.RETRY_SECONDS));
            Failures.log(request.ctx(), 503, "busy");
            failed(503, Notices.busy(link, page.section(), message), message);
        }
    }

    private Inquiry inquiry(Link link) {
        return new Inquiry(link, request.worker());
    }

    private Screen show(Link link, Submission sent) {
        return page.show(new Visit(inquiry(link), sent, request::base));
    }

    private Link completed(Link link, Submission sent) {
        Query query = link.query();
        // Refuses a value that is neither on nor off.
        link.value(EMBED);
        if (link.scenario().query().equals(Query.EMPTY) && page.section() != Section.OPEN) {
            return request.links().of(FIRST_RUN.with(query));
        }
        return sent.query().has(FORM) && link.looksGeneral() ? inquiry(link).suited() : link;
    }

    private void shown(Screen screen, Submission sent, Link asked, Link before) {
        screen.refusal()
                .ifPresent(bad -> request.ctx().status(Failures.status(bad)).header("HX-Reswap", "morph"));
        Screen.Change change = screen.changeFrom(before);
        // A new bulk has to reach the page, which keeps it outside the stage.
        if (request.target().equals("stage")
                && change != Screen.Change.PAGE
                && (screen.link().fits() || screen.link().bulk().equals(asked.bulk()))) {
            Supplier<byte[]> stage = () -> Utf8.of(Layout.stageAgain(page.section(), screen));
            if (change == Screen.Change.STAGE_AND_FORM) {
                swap(Html.mix(
                        Layout.stageAgain(page.section(), screen), form(screen).render()));
            } else {
                send(
                        page.section() == Section.RUN
                                ? site.steps().get(screen.link().query(), query -> stage.get())
                                : stage.get());
            }
        } else if (request.target().isEmpty()
                && sent.query().has(OP, FORM, WATCH)
                && screen.link().fits()) {
            request.ctx()
                    .status(303)
                    .header("Location", screen.link().to(page.section().path()));
        } else {
            whole(form(screen).after(sent.query().has(FORM) ? asked.query() : Query.EMPTY));
        }
    }

    private SetupForm form(Screen screen) {
        Frame frame = page.frame(screen.link());
        Query query = screen.link().query().without(DEFLATED, REF);
        try {
            // A scenario that opened has its parameters spelled out already.
            boolean inflates = !frame.fields().isEmpty()
                    && (screen.setup().isEmpty() || frame.asked().stream().anyMatch(Parameter::isLong));
            return SetupForm.of(frame, screen, inflates ? screen.link().plain() : query);
        } catch (BadInput | Busy unreadable) {
            return SetupForm.of(frame, screen, query);
        }
    }

    private void whole(Screen screen) {
        whole(form(screen));
    }

    private void whole(SetupForm form) {
        Layout layout = new Layout(form.frame(), form.shown(), form);
        if (form.shown().isEmbedded()) {
            Server.allowFraming(request.ctx());
        }
        if (request.target().isEmpty()) {
            send(Utf8.of(layout.document(site.assets()::address)));
        } else {
            swap(layout.page());
        }
    }

    /** Each element of the fragment takes the place of the one with its id, whatever the status. */
    private void swap(DomContent fragment) {
        request.ctx().header("HX-Reswap", "morph");
        send(Utf8.of(fragment));
    }

    private void send(byte[] html) {
        request.ctx().contentType("text/html; charset=utf-8").result(html);
    }

    private void searching(Searches.Pending pending, Link link, Submission sent) {
        String watcher = sent.query()
                .get(WATCH)
                .filter(token -> token.length() <= 40)
                .orElseGet(() -> UUID.randomUUID().toString());
        Searches.Status status = pending.watch(watcher);
        DomContent progress = Notices.progressOf(status.stage(), status.done(), status.total());
        DomContent soFar = Notices.soFar(page.soFar(link, status.found()));
        request.ctx().status(202);
        if (request.target().equals("progress")) {
            send(Utf8.of(Html.mix(progress, soFar)));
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

    private void refused(BadInput bad, Link link, Submission sent) {
        int status = Failures.status(bad);
        Failures.log(request.ctx(), status, bad.getMessage());
        request.ctx().status(status);
        Screen notice = Notices.refused(
                link, bad.isPastLimit() ? "That is too large" : "That cannot be shown", bad.getMessage());
        if (sent.query().has(FORM)) {
            Screen last = lastGood(sent).orElse(notice);
            SetupForm typed = new SetupForm(page.frame(last.link()), sent.query(), last, Optional.of(bad), Query.EMPTY);
            if (request.target().isEmpty()) {
                whole(typed);
            } else {
                swap(typed.render());
            }
        } else if (request.target().equals("stage") || request.target().equals("page")) {
            failed(status, notice, bad.getMessage());
        } else {
            whole(form(notice).with(bad));
        }
    }

    /** The screen that a refused form stood beside. */
    private Optional<Screen> lastGood(Submission sent) {
        try {
            Link shown = request.links().parse(sent.query().text(SHOWN));
            return Optional.of(show(page.after(inquiry(shown), List.of()), Submission.NOTHING));
        } catch (BadInput | Busy | Link.Unknown | Searches.Pending unavailable) {
            return Optional.empty();
        }
    }
}

package gridscheduling.web;

import gridscheduling.files.dialogue.Voice;
import gridscheduling.link.Link;
import gridscheduling.link.LinkReader;
import gridscheduling.link.Submission;
import gridscheduling.model.BadInput;
import gridscheduling.question.Registry;
import gridscheduling.web.capacity.Capacity;
import gridscheduling.web.parts.Section;
import gridscheduling.work.Worker;
import io.javalin.http.Context;

/** What every handler of one server works with. */
record Site(Hosting hosting, Registry registry, Capacity capacity, Assets assets) {
    Request request(Context ctx) {
        Capacity.Allotment worker = capacity.allot(Request.client(ctx, hosting), hosting.limits());
        return new Request(ctx, hosting, reader(worker), worker);
    }

    private LinkReader reader(Worker worker) {
        return new LinkReader(registry.vocabulary(), capacity.attachments(), worker);
    }

    /** Into the cache, while Jetty starts. Loading its classes takes nearly as long as that does. */
    void drawFrontPage() {
        try (Capacity.Allotment worker = capacity.allot("", hosting.limits())) {
            LinkReader reader = reader(worker);
            Link link = reader.read(Submission.NOTHING, Voice.API).link();
            new Renderer(Section.RUN, assets, reader, worker, "", () -> "").once(link, Submission.NOTHING, link);
        } catch (BadInput pastLimit) {
            // The limits were set below the opening run, and its visitors will be told so.
        }
    }
}

package gridscheduling.web;

import gridscheduling.link.Link;
import gridscheduling.link.LinkReader;
import gridscheduling.link.Query;
import gridscheduling.link.Submission;
import gridscheduling.model.Progress;
import gridscheduling.parameter.Limits;
import gridscheduling.question.Registry;
import gridscheduling.question.SetupQuestion;
import gridscheduling.web.capacity.Capacity;
import gridscheduling.web.parts.Layout;
import gridscheduling.web.parts.Page;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.SetupForm;
import gridscheduling.web.parts.Visit;
import gridscheduling.web.run.RunPage;
import gridscheduling.work.Worker;
import io.javalin.http.Context;
import java.util.concurrent.CompletableFuture;

/** What every handler of one server works with. */
record Site(Hosting hosting, Registry registry, Capacity capacity, Assets assets) {
    /** Made on another thread while Jetty starts. Drawing the first page there loads its classes. */
    static CompletableFuture<Site> soon(Hosting hosting, Registry registry) {
        return CompletableFuture.supplyAsync(
                () -> {
                    Site site = new Site(hosting, registry, new Capacity(), new Assets());
                    site.warmUp();
                    return site;
                },
                task -> new Thread(task, "warm-up").start());
    }

    private void warmUp() {
        // Lowered limits might refuse the opening run, so this one is not kept.
        Worker worker = Worker.direct(Limits.DEFAULT, Progress.NONE);
        LinkReader reader = new LinkReader(registry.vocabulary(), capacity.attachments(), worker);
        Link link = reader.open(Query.EMPTY);
        Page page = new RunPage();
        Screen screen = page.show(new Visit(link, worker, reader, Submission.NOTHING, () -> ""));
        Layout layout = new Layout(SetupForm.of(page.frame(link), screen));
        capacity.allot("", hosting.limits())
                .drawnOnce(link.key(), () -> Rendered.of(layout.document(assets::address), false), Rendered::bytes);
        capacity.allot("", hosting.limits()).ask(new SetupQuestion(link.scenario()));
    }

    Request request(Context ctx) {
        Capacity.Allotment worker = capacity.allot(Request.client(ctx, hosting), hosting.limits());
        return new Request(ctx, hosting, new LinkReader(registry.vocabulary(), capacity.attachments(), worker), worker);
    }
}

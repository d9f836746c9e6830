package gridscheduling.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import gridscheduling.link.Link;
import gridscheduling.link.Submission;
import gridscheduling.model.Progress;
import gridscheduling.parameter.Limits;
import gridscheduling.parameter.Query;
import gridscheduling.question.Inquiry;
import gridscheduling.question.Registry;
import gridscheduling.question.Task;
import gridscheduling.question.Topic;
import gridscheduling.question.Worker;
import gridscheduling.web.capacity.Capacity;
import gridscheduling.web.parts.Layout;
import gridscheduling.web.parts.Page;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.SetupForm;
import gridscheduling.web.parts.Utf8;
import gridscheduling.web.parts.Visit;
import gridscheduling.web.run.RunPage;
import io.javalin.http.Context;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * What every handler of one server works with.
 *
 * @param steps a class steps through the same pictures, so each is drawn once
 */
record Site(Hosting hosting, Registry registry, Capacity capacity, Assets assets, Cache<Query, byte[]> steps) {
    /** Made on another thread while Jetty starts. Drawing the first page there loads its classes. */
    static CompletableFuture<Site> soon(Hosting hosting, Registry registry) {
        return CompletableFuture.supplyAsync(
                () -> {
                    Site site = new Site(
                            hosting,
                            registry,
                            new Capacity(),
                            new Assets(),
                            Caffeine.newBuilder()
                                    .executor(Runnable::run)
                                    .maximumWeight(Runtime.getRuntime().maxMemory() / 40)
                                    .<Query, byte[]>weigher((query, html) -> html.length + (int) query.length() + 1_000)
                                    .build());
                    site.warmUp();
                    return site;
                },
                task -> new Thread(task, "warm-up").start());
    }

    private void warmUp() {
        Worker worker = Worker.direct(Progress.NONE);
        Link link = registry.links(Limits.DEFAULT, Map.of(), worker).of(Query.EMPTY);
        Page page = new RunPage();
        Screen screen = page.show(new Visit(new Inquiry(link, worker), Submission.NOTHING, () -> ""));
        Utf8.of(new Layout(page.frame(link), screen, SetupForm.of(page.frame(link), screen, Query.EMPTY))
                .document(assets::address));
        capacity.allot("").answer(new Topic("warm-up", Query.EMPTY), () -> Task.quick(0, progress -> page, value -> 0));
    }

    Request request(Context ctx) {
        Capacity.Allotment worker = capacity.allot(Request.client(ctx, hosting));
        return new Request(ctx, hosting, registry.links(hosting.limits(), capacity.bulks(), worker), worker);
    }
}

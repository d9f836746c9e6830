package gridscheduling.web;

import gridscheduling.web.compare.ComparePage;
import gridscheduling.web.guide.GuidePage;
import gridscheduling.web.lab.LabPage;
import gridscheduling.web.open.OpenPage;
import gridscheduling.web.parts.Page;
import gridscheduling.web.play.PlayPage;
import gridscheduling.web.run.RunPage;
import gridscheduling.web.share.SharePage;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What answers each path. */
record Routes(Site site, Map<String, Handler> byPath) {
    Routes(Site site) {
        this(site, new HashMap<>(new Api(site).routes()));
        for (Page page : List.of(
                new RunPage(),
                new ComparePage(),
                new PlayPage(),
                new LabPage(),
                new GuidePage(),
                new SharePage(),
                new OpenPage())) {
            byPath.put(page.section().route(), ctx -> {
                try (Request request = site.request(ctx)) {
                    new PageExchange(site, request, page).answer();
                }
            });
        }
        byPath.put(
                "/health", ctx -> ctx.contentType("text/plain; charset=utf-8").result("ok\n"));
    }

    void answer(Context ctx) throws Exception {
        try {
            Handler handler = byPath.get(ctx.path());
            if (handler == null) {
                site.assets().serve(ctx);
            } else {
                handler.handle(ctx);
            }
        } catch (OutOfMemoryError | StackOverflowError error) {
            Failures.answer(error, ctx);
        }
    }
}

package gridscheduling.web.parts;

import static gridscheduling.link.Parameters.PAGE;
import static gridscheduling.link.Parameters.REF;
import static j2html.TagCreator.a;
import static j2html.TagCreator.body;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.footer;
import static j2html.TagCreator.head;
import static j2html.TagCreator.header;
import static j2html.TagCreator.html;
import static j2html.TagCreator.input;
import static j2html.TagCreator.link;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.nav;
import static j2html.TagCreator.script;

import gridscheduling.draw.Svg;
import gridscheduling.link.Link;
import j2html.TagCreator;
import j2html.tags.DomContent;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The document around a screen, and the fragments of it that htmx asks for.
 *
 * @param form the form as it should stand: from the screen's scenario, or as typed if that was refused
 */
public record Layout(Frame frame, Screen screen, SetupForm form) {
    private static final String NAME = "Grid Scheduling Playground";
    private static final String CREDIT =
            "After Joan Boyar and Faith Ellen, “Tight Bounds for Restricted Grid Scheduling”. Every number is exact unless it is marked ≈ or given as a range.";
    private static final String HTMX =
            "{\"allowEval\":false,\"includeIndicatorStyles\":false,\"historyEnabled\":false,\"historyRestoreAsHxRequest\":false,"
                    + "\"attributesToSettle\":[],\"defaultSettleDelay\":0,\"timeout\":120000,\"responseHandling\":[{\"code\":\"2..\",\"swap\":true},{\"code\":\"...\",\"swap\":false}]}";

    /**
     * @param assets gives a static file's address
     * @param base the public address of the front page
     */
    public DomContent document(UnaryOperator<String> assets, String base) {
        DomContent body = body(
                        TagCreator.rawHtml("<svg class=\"unseen\" aria-hidden=\"true\">" + Svg.HATCH + "</svg>"),
                        page(),
                        div().withId("notice").attr("role", "alert"),
                        div().withId("announce")
                                .withClass("unseen")
                                .attr("aria-live", "polite")
                                .attr("aria-atomic", "true"))
                .withCondClass(screen.isEmbedded(), "embedded")
                .attr("data-base", base);
        return Html.mix(TagCreator.document(), html(headOf(assets), body).withLang("en"));
    }

    private DomContent headOf(UnaryOperator<String> assets) {
        return head(
                meta().withCharset("utf-8"),
                meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                TagCreator.title(screen.title() + " · " + NAME),
                meta().withName("description").withContent(screen.description()),
                meta().attr("property", "og:title").withContent(screen.title()),
                meta().attr("property", "og:description").withContent(screen.description()),
                meta().attr("property", "og:site_name").withContent(NAME),
                meta().withName("htmx-config").withContent(HTMX),
                link().withRel("icon").withHref(assets.apply("icon.svg")),
                each(Stream.of("page.css", "pictures.css")
                        .map(name -> link().withRel("stylesheet").withHref(assets.apply(name)))),
                each(Stream.of("htmx.min.js", "requests.js", "stepper.js")
                        .map(name -> script().withSrc(assets.apply(name)).attr("defer"))));
    }

    public DomContent page() {
        boolean whole = !screen.isEmbedded();
        boolean hasForm = whole && !frame.fields().isEmpty();
        DomContent intro = div(
                        frame.intro(),
                        Html.when(
                                hasForm,
                                () -> a("Change the setup").withHref("#setup").withClass("to-setup")))
                .withClass("intro");
        DomContent content = div(screen.controls(), stage(frame.section(), screen), Html.when(whole, screen::after))
                .withClass("content")
                .withId("content");
        // An embedded page is named, to tell it from the page around it.
        DomContent main = main(intro, content, Html.when(hasForm, form::render))
                .withClass(hasForm ? "with-form" : "plain")
                .condAttr(!whole, "aria-label", screen.title());
        Optional<DomContent> bulk = screen.link()
                .bulk()
                .map(z -> input().withType("hidden")
                        .withId("bulk")
                        .withValue(z)
                        .attr("data-ref", screen.link().address().query().text(REF)));
        return div(Html.when(whole, this::banner), main, Html.when(whole, () -> footer(CREDIT)), Html.mix(bulk))
                .withId("page")
                .withClass("page-" + frame.section().name().toLowerCase(Locale.ROOT));
    }

    private DomContent banner() {
        Link scenario = screen.link().scenario();
        Section here = frame.section();
        boolean shareable = here != Section.SHARE && here != Section.OPEN;
        return header(
                a("Skip to the content").withHref("#content").withClass("skip"),
                a(NAME).withHref("./").withClass("brand"),
                nav(each(Stream.of(Section.RUN, Section.COMPARE, Section.PLAY, Section.LAB, Section.GUIDE)
                                .map(section -> a(section.label())
                                        .withHref(scenario.to(section.path()))
                                        .condAttr(section == here, "aria-current", "page"))))
                        .attr("aria-label", "Pages"),
                Html.when(
                        shareable,
                        () -> a("Share")
                                .withHref(shareAddress(here, screen.link()))
                                .withId("share")
                                .withClass("button")));
    }

    private static String shareAddress(Section section, Link link) {
        return (section == Section.RUN ? link : link.with(PAGE, section.path())).to(Section.SHARE.path());
    }

    public static DomContent stage(Section section, Screen screen) {
        return div(screen.stage())
                .withId("stage")
                .attr("data-link", screen.link().to(section.path()))
                .attr("data-title", screen.title() + " · " + NAME)
                .attr("data-say", screen.announcement());
    }
}

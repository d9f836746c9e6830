package gridscheduling.web.guide;

import static j2html.TagCreator.article;
import static j2html.TagCreator.b;
import static j2html.TagCreator.div;
import static j2html.TagCreator.em;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.li;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import gridscheduling.adversary.Ladder;
import gridscheduling.adversary.Run;
import gridscheduling.link.Link;
import gridscheduling.model.Restricted;
import gridscheduling.model.Words;
import gridscheduling.scenario.Example;
import gridscheduling.scenario.Scenario;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The paper in five minutes. Its numbers come from real runs. */
record GuideView(Link link, Function<Scenario, Run> runs, Function<Figure, DomContent> figures) {
    static Screen screen(Link link, Function<Scenario, Run> runs, Function<Figure, DomContent> figures) {
        GuideView guide = new GuideView(link, runs, figures);
        return new Screen.Simple(
                link,
                Optional.empty(),
                "Grid Scheduling in five minutes",
                "Why no online algorithm can pack well, how badly it must do, and one that does no worse, with live examples.",
                article(
                                guide.trap(),
                                guide.problem(),
                                guide.simpleRules(),
                                guide.adversary(),
                                guide.phases(),
                                guide.asymptotic(),
                                guide.next(),
                                guide.pastThePaper())
                        .withClass("guide"));
    }

    private Run run(Scenario scenario) {
        return runs.apply(scenario);
    }

    private DomContent trap() {
        Run large = run(Figure.TRAP.scenario("L"));
        Run small = run(Figure.TRAP.scenario("S"));
        return section(
                h2("Three items, and no right answer"),
                Html.para(
                        "You hold two small items of size 10 and a large one of size 19. A bin of size 20 arrives. You pay for every bin that you use, and you do not know which bins come next. Do you put in the large item, or both small ones?"),
                figures.apply(Figure.TRAP),
                Html.para(
                        "Try both. Put in the large item, and you end up paying ",
                        large.alg().cost(),
                        " where ",
                        large.opt().cost(),
                        " was enough. Put in the small ones, and other bins come: you pay ",
                        small.alg().cost(),
                        " against ",
                        small.opt().cost(),
                        ". The difference is all ",
                        Html.lighting("waste", "waste"),
                        ", room that is paid for and stays empty. Whatever you do, some future makes it the wrong move."));
    }

    private DomContent problem() {
        Scenario scenario = Figure.NO_SKIPPING.scenario();
        return section(
                h2("The problem"),
                Html.para(
                        "Think of items as jobs that need memory, and of bins as machines that come free one at a time. All items are known from the start. A bin must be used if any unpacked item fits, and it is filled until none does. The cost is the total size of the bins used."),
                Html.para(
                        "An ",
                        Html.lighting("alg", "online algorithm"),
                        " packs each bin before it sees the next. Its yardstick is ",
                        Html.lighting("opt", b("OPT")),
                        ", the cheapest packing of the same bins by someone who knows them all. The worst that ALG/OPT can be is the algorithm’s ",
                        em("competitive ratio"),
                        "."),
                h3("Even OPT cannot skip a bin"),
                Html.para(
                        "Take the same three items, and let a bin of size 37 come first. Even if bins that fit exactly are sure to follow, something fits this one. So OPT has to use it too, and pays ",
                        run(scenario).opt().cost(),
                        " for items of total size ",
                        run(scenario).instance().items().volume(),
                        ". If OPT could wait, a stream of huge bins would ruin every algorithm alike, and the ratio would tell us nothing."),
                figures.apply(Figure.NO_SKIPPING),
                Html.para(
                        "The paper solves the case of two sizes: s small items of size S, ℓ large ones of size L = 2S−1, and bins up to M = 4S−3. Two small items take almost the same room as a large one, so there is only ever one question: ",
                        b("use a large item?")));
    }

    private DomContent simpleRules() {
        List<Map.Entry<Scenario, String>> rules = List.of(
                Map.entry(
                        Example.of(new Restricted(100, 120, 60), "example-1", "prefer-small"),
                        "Keeps large items, which then skip the small bins and waste the huge ones."),
                Map.entry(
                        Example.of(new Restricted(100, 120, 60), "example-2", "prefer-large"),
                        "Keeps small items, which then sit alone in bins of size L."),
                Map.entry(
                        Example.of(new Restricted(100, 90, 60), "example-3", "alternate"),
                        "Fair, but keeps too many large items when 2s = 3ℓ."),
                Map.entry(
                        Example.of(new Restricted(100, 60, 90), "example-4", "two-to-one"),
                        "Starts well when 3s = 2ℓ, but never stops spending small items."));
        return section(
                h2("Every simple rule fails"),
                Html.para("Whichever size a rule keeps back, there are bins that punish it. "),
                figures.apply(Figure.SIMPLE_RULE),
                div(Html.grid(
                                "Simple rules",
                                List.of("Rule", "What goes wrong", "Its ratio", "Best possible"),
                                rules.stream().map(rule -> {
                                    Run run = run(rule.getKey());
                                    return List.of(
                                            Html.anchor(
                                                    run.algorithm().name(),
                                                    link.of(rule.getKey())
                                                            .atEnd()
                                                            .to("./")),
                                            rule.getValue(),
                                            span(Words.decimal(run.ratio())).withClass("whole"),
                                            span(Words.exact(run.bound().orElseThrow()))
                                                    .withClass("whole"));
                                })))
                        .withClass("prose"));
    }

    private DomContent adversary() {

        return section(
                h2("The adversary"),
                Html.para(
                        "To show that ",
                        em("no"),
                        " algorithm does well, let an adversary choose the bins as it watches. It opens with bins of size 2S, which take one large item or two small ones, and counts the number k that got small ones. Then it switches."),
                ul(
                        li(
                                b("If k is low"),
                                text(
                                        ", small items were kept back. Bins of size L follow, and each small item wastes almost half of one.")),
                        li(
                                b("If k is high"),
                                text(
                                        ", large items were kept back. Bins of size S follow, which they do not fit, and then bins of size M."))),
                figures.apply(Figure.ADVERSARY),
                Html.para(
                        "One threat falls with k and the other rises, so the best that anyone can do is where they cross. That is ",
                        b("the bound"),
                        " of Theorem 1. It depends on ℓ/s, and peaks at 5/4 when ℓ lies from s/2 to 5s/6."));
    }

    private DomContent phases() {
        return section(
                h2("Two phases are enough"),
                Html.para(
                        "2-Phase-Packer aims at that crossing. In ",
                        b("Phase 1"),
                        " it mixes its answers in a fixed proportion, so that the adversary gains little whenever it switches. Once a quota of items is packed, one size is the greater danger, and ",
                        b("Phase 2"),
                        " gets rid of that size as fast as it can. Theorem 2 shows that this meets the bound. "),
                figures.apply(Figure.PHASES));
    }

    private DomContent asymptotic() {
        return section(
                h2("What “asymptotic” means"),
                Html.para(
                        "The promise is ALG ≤ bound·OPT + a constant. The constant pays for a last unlucky bin or so. With three items that is most of the bill, and the ratio is far above the bound; with thousands it hardly shows. Here is 2-Phase-Packer against the adversary at S = 100 and s = 2ℓ, where the bound is 5/4."),
                Html.grid(
                        "The ratio as the items grow",
                        List.of("Items", "Ratio", "ALG − bound·OPT"),
                        IntStream.of(1, 11, 101, 1001).mapToObj(l -> {
                            Scenario scenario = Scenario.of(new Restricted(100, 2 * l, l));
                            Run run = run(scenario);
                            return List.of(
                                    Html.anchor(
                                            Words.number(3L * l),
                                            link.of(scenario).atEnd().to("./")),
                                    Words.exact(run.ratio()),
                                    Words.exact(run.instance()
                                            .restricted()
                                            .orElseThrow()
                                            .excess(run.alg().cost(), run.opt().cost())));
                        })),
                Html.para(
                        "The excess does not grow with the items. It even turns negative, because the adversary reaches the bound only as S grows too."));
    }

    private DomContent pastThePaper() {
        return section(
                h2("Past the paper"),
                Html.para(
                        "The paper conjectures that no other pair of sizes is harder than 5/4. But let L = 3S. An adversary that we call ",
                        b("the ladder"),
                        " opens with bins of size L, and then punishes each size in turn: small items that were kept get bins just too small for two, and so do large ones."),
                figures.apply(Figure.LADDER),
                Html.para(
                        "As the numbers grow, this holds every deterministic algorithm to a competitive ratio of at least 19/15 − 1/S, and with many sizes to nearly √2. That is not in the paper. ",
                        Ladder.STANDING,
                        " The lab finds ",
                        Html.anchor(
                                "what it forces on given items",
                                link.of(Example.THREE_TO_ONE).to(Section.LAB.path())),
                        ", and you can ",
                        Html.anchor(
                                "play against it", link.of(Example.THREE_TO_ONE).to(Section.PLAY.path())),
                        "."));
    }

    private DomContent next() {
        Link same = link.bare();
        return section(
                h2("Now you"),
                Html.actions(
                        Html.primary("Play against the adversary", same.to(Section.PLAY.path())),
                        Html.action("Compare the algorithms", same.to(Section.COMPARE.path())),
                        Html.action("Write a rule in the lab", same.to(Section.LAB.path()))),
                Html.note(
                        "The problem’s restricted form, Theorem 1’s adversary, the algorithm and both theorems are from Joan Boyar and Faith Ellen, “Tight Bounds for Restricted Grid Scheduling”. The wording here, and any mistake in it, is ours."));
    }
}

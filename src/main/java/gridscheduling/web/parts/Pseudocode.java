package gridscheduling.web.parts;

import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.li;
import static j2html.TagCreator.ol;
import static j2html.TagCreator.small;

import gridscheduling.adversary.Run;
import gridscheduling.model.Words;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An algorithm's lines and counters as they stand after a step. */
public record Pseudocode(Run run, int step) {
    /** The lines, with the one that decided this step lit. */
    public DomContent listing() {
        int lit = step == 0 || step > run.alg().length()
                ? -1
                : run.duel().journal().explain(run.alg(), step).line();
        List<String> lines = run.duel().journal().code();
        Stream<DomContent> items = IntStream.range(0, lines.size())
                .mapToObj(i -> li(lines.get(i).strip())
                        .withCondClass(lines.get(i).startsWith(" "), "inner")
                        .condAttr(i == lit, "aria-current", "step"));
        return ol(each(items))
                .withClass("code")
                .attr("data-testid", "code")
                .attr("tabindex", 0)
                .attr("aria-label", "Pseudocode");
    }

    /** The counters, with those that this step changed marked. */
    public DomContent counters() {
        Map<String, Integer> before = run.duel().journal().counters(run.alg(), Math.max(0, step - 1));
        List<DomContent> counters = new ArrayList<>();
        run.duel().journal().counters(run.alg(), step).forEach((name, value) -> {
            int rise = value - before.getOrDefault(name, 0);
            DomContent shown = dd(
                    Html.when(rise > 0, () -> small(Words.number((long) value - rise) + "→")),
                    Html.value("counter-" + name, value, Words.number(value)));
            counters.add(div(dt(name), shown).withCondClass(rise > 0, "changed"));
        });
        return Html.when(!counters.isEmpty(), () -> dl(each(counters.stream())).withClass("counters"));
    }
}

package gridscheduling.web.lab;

import static j2html.TagCreator.br;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.ul;

import gridscheduling.claims.Claim;
import gridscheduling.link.Link;
import gridscheduling.link.Links;
import gridscheduling.model.Words;
import gridscheduling.question.ClaimsQuestion;
import gridscheduling.report.Narration;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.Screen;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The paper's statements, each with the cases tried and the tightest. */
public final class ClaimsView {
    private static final String EVIDENCE =
            "Each statement was tried by running the engine on every small input of some kind, on seeded larger ones, or on both. A check is evidence, not proof.";

    private ClaimsView() {}

    public static Screen screen(Link link, List<Claim.Finding> findings) {
        return new Screen.Simple(
                link,
                Optional.empty(),
                "The paper, checked",
                EVIDENCE,
                Html.mix(
                        Html.card(
                                "wide",
                                "The paper’s statements",
                                p(EVIDENCE + " R is the cost of the dearest reasonable packing."),
                                rows("Statements", findings, false, link.links())),
                        Html.card(
                                "wide",
                                "Three small slips",
                                p(
                                        "The same checks refute three statements as they are printed. None of them contradicted either theorem in any check."),
                                rows("Slips", findings, true, link.links()))));
    }

    private static DomContent rows(String name, List<Claim.Finding> findings, boolean slips, Links links) {
        Stream<DomContent> rows = findings.stream()
                .filter(finding -> finding.claim().slip() == slips)
                .map(finding -> row(finding, links));
        return ul(each(rows)).withClass("claims").attr("aria-label", name);
    }

    private static DomContent row(Claim.Finding finding, Links links) {
        Claim claim = finding.claim();
        Claim.Witness witness = finding.tightest().witness();
        boolean holds = finding.failures() == 0;
        DomContent badge = span(Html.value("claim-" + claim.id(), finding.failures(), holds ? "Held" : "Failed"))
                .withClass(holds ? "badge yes" : "badge no");
        String share = (holds ? " in all " : " in " + Words.number(finding.failures()) + " of ")
                + Words.count(finding.cases(), "case");
        DomContent link = Html.anchor(
                (holds ? "Tightest: " : "Counterexample: ") + Narration.items(witness.instance()),
                ClaimsQuestion.address(witness, links));
        return li(
                div(h3(claim.title()), p(claim.statement())),
                div(
                        Html.para(badge, share),
                        Html.note(link, br(), finding.tightest().note().get())));
    }
}

package gridscheduling.web.view;

import static j2html.TagCreator.div;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;

import gridscheduling.analysis.Inspection;
import gridscheduling.model.Packing;
import gridscheduling.model.Rules;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Setup;
import gridscheduling.scenario.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The verdict on a packing, and the packing repaired. */
public final class InspectionView {
    private static final int LONGEST_EDITABLE = 2_000;

    private InspectionView() {}

    public static Screen screen(Link link, Setup setup, Inspection inspection, boolean entered) {
        Packing packing = inspection.packing();
        Packing repaired = inspection.repaired();
        String whose = entered ? "Your packing" : setup.scenario().algorithm().name();
        int first = inspection.verdicts().stream()
                .mapToInt(Inspection.Verdict::bin)
                .filter(bin -> bin > 0)
                .findFirst()
                .orElse(0);
        boolean feasible = inspection.verdicts().get(0).answer() == Inspection.Answer.YES;
        Lanes.Lane best = new Lanes.Lane(
                "opt",
                inspection.optimum().isExact() ? "OPT" : "Best found",
                inspection.optimum().packing());
        Function<Packing, String> edit = shown -> Link.of(
                        setup.scenario().query().with("tool", "packing").with("packing", Spelling.of(shown)))
                .to(Section.LAB.path());
        boolean editable = link.fits() && repaired.length() <= LONGEST_EDITABLE && packing.length() <= LONGEST_EDITABLE;
        return Screen.of(
                link,
                setup,
                "A packing, checked",
                "Is this packing feasible, thrifty, reasonable, free of bad bins and optimal?",
                Html.card(
                        "wide",
                        entered ? "Your packing, checked" : "The packing of " + whose + ", checked",
                        Html.when(
                                !entered, () -> p("Enter a packing of your own in the setup, or start from this one.")),
                        div(Html.grid(
                                        "Verdicts",
                                        List.of("Is it", "Answer", "Why"),
                                        inspection.verdicts().stream()
                                                .map(verdict -> List.of(
                                                        verdict.property() + "?",
                                                        span(Html.value(
                                                                        "is-"
                                                                                + verdict.property()
                                                                                        .replace(' ', '-'),
                                                                        verdict.answer()
                                                                                .name()
                                                                                .toLowerCase(Locale.ROOT),
                                                                        switch (verdict.answer()) {
                                                                            case YES -> "Yes";
                                                                            case NO -> "No";
                                                                            case OPEN -> "Open";
                                                                        }))
                                                                .withClass("badge "
                                                                        + verdict.answer()
                                                                                .name()
                                                                                .toLowerCase(Locale.ROOT)),
                                                        verdict.why()))))
                                .withClass("prose"),
                        Html.when(
                                editable,
                                () -> Html.actions(
                                        Html.when(
                                                !entered, () -> Html.primary("Edit this packing", edit.apply(packing))),
                                        Html.when(
                                                entered,
                                                () -> Html.action(
                                                        "Take the repaired packing", edit.apply(repaired)))))),
                Html.card(
                        "wide",
                        "Repaired",
                        Html.para(
                                "The repair keeps what it can of each load, and tops the bin up.",
                                feasible ? " It uses only bins that the original uses, as Section 7 shows it can." : "",
                                first > 0 ? " The arrow marks the first offending bin." : ""),
                        Lanes.whole(
                                        setup.instance(),
                                        first,
                                        new Lanes.Lane("alg", whose, packing, Rules.wastefulBins(packing)),
                                        new Lanes.Lane("repaired", "Repaired", repaired),
                                        best)
                                .render()));
    }
}

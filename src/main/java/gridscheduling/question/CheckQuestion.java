package gridscheduling.question;

import gridscheduling.adversary.Duel;
import gridscheduling.analysis.Inspection;
import gridscheduling.model.Bins;
import gridscheduling.model.Packing;
import gridscheduling.model.Words;
import gridscheduling.notation.Spelling;
import gridscheduling.offline.Opt;
import gridscheduling.parameter.Parameter;
import gridscheduling.report.RunJson;
import gridscheduling.scenario.Setup;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The verdict on an entered packing, or on the algorithm's own if none is entered. */
public record CheckQuestion() implements Question<Inspection> {

    public static final Parameter<String> PACKING = Parameter.text("packing")
            .as(Parameter.Role.VIEW)
            .called("Your packing", "Loads separated by |, with - for an empty bin.")
            .shaped(new Parameter.Prose(
                    "10, 10 | 19 | - | 19, 10",
                    "Each bin’s items, with | or a new line between bins and - for none.",
                    List.of()));

    record Fields(long cost, List<Verdict> verdicts, RunJson.Side repaired) {}

    record Verdict(String property, String answer, Optional<Integer> bin, String why) {}

    @Override
    public String id() {
        return "check";
    }

    @Override
    public String description() {
        return "Judges a packing: feasible, thrifty, reasonable, free of bad bins, optimal.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PACKING);
    }

    @Override
    public Task<Inspection> task(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Optional<String> entered = inquiry.link().plain().get(PACKING);
        return Task.quick(
                MemoryEstimate.toRun(setup.scenario())
                        + MemoryEstimate.ofText(4L * entered.orElse("").length()),
                progress -> {
                    Optional<Duel> duel = setup.bins().isPresent() && entered.isPresent()
                            ? Optional.empty()
                            : Optional.of(inquiry.duel(setup));
                    Bins bins = duel.map(played -> played.packing().bins())
                            .or(setup::bins)
                            .orElseThrow();
                    Packing packing = entered.map(text ->
                                    Packing.of(setup.instance().items(), bins, setup.loads(PACKING.name(), text)))
                            .orElseGet(() -> duel.orElseThrow().packing());
                    int effort = setup.scenario().effort();
                    return Inspection.of(
                            setup.instance(),
                            packing,
                            duel.map(played -> played.optimum(effort))
                                    .orElseGet(() -> Opt.of(setup.instance(), bins, effort)));
                },
                inspection -> MemoryEstimate.kept(setup)
                        + 8L * inspection.packing().bins().given()
                        + MemoryEstimate.kept(inspection.packing())
                        + 2 * MemoryEstimate.kept(inspection.repaired()));
    }

    @Override
    public Reply reply(Inquiry inquiry) {
        Inspection inspection = inquiry.ask(this);
        Packing repaired = inspection.repaired();
        List<Verdict> verdicts = inspection.verdicts().stream()
                .map(verdict -> new Verdict(
                        verdict.property(),
                        verdict.answer().id(),
                        Optional.of(verdict.bin()).filter(bin -> bin > 0),
                        verdict.why()))
                .toList();
        return Reply.of(
                new Fields(inspection.packing().cost(), verdicts, RunJson.Side.of(repaired, repaired.length(), true)),
                () -> Stream.concat(
                        verdicts.stream()
                                .map(verdict -> verdict.property() + ": " + verdict.answer() + ". " + verdict.why()),
                        Stream.of(
                                "Repaired, at cost " + Words.number(repaired.cost()) + ": " + Spelling.of(repaired))));
    }
}

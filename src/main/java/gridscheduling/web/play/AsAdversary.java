package gridscheduling.web.play;

import static gridscheduling.link.Parameters.DEALT;
import static gridscheduling.link.Parameters.HINT;
import static gridscheduling.link.Parameters.OP;
import static gridscheduling.link.Parameters.STOP;

import gridscheduling.adversary.Run;
import gridscheduling.link.Link;
import gridscheduling.model.Bins;
import gridscheduling.notation.Notation;
import gridscheduling.notation.Spelling;
import gridscheduling.online.Algorithm;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Parameter;
import gridscheduling.question.Inquiry;
import gridscheduling.question.MemoryEstimate;
import gridscheduling.question.WorstCaseQuestion;
import gridscheduling.scenario.Setup;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Screen;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A person deals the bins. */
record AsAdversary() implements Mode {
    @Override
    public Set<Frame.Fields> fields() {
        return Set.of(Frame.Fields.ITEMS, Frame.Fields.ALGORITHM);
    }

    @Override
    public Link after(Inquiry inquiry, String op) {
        Link link = inquiry.link().without(HINT, STOP);
        List<Long> dealt = sizes(DEALT, link.query().text(DEALT), inquiry.setup());
        return switch (op) {
            case "hint" -> link.with(HINT, 1);
            case "stop" -> link.with(STOP, 1);
            // Undoing a stop takes back the stop alone.
            case "undo" -> inquiry.link().value(STOP) ? link : dealing(link, Mode.undone(dealt));
            default -> {
                List<Long> more = Stream.concat(dealt.stream(), sizes(OP, op, inquiry.setup()).stream())
                        .toList();
                inquiry.limits().check(Limit.POINTS, OP.name(), more.size());
                yield dealing(link, more);
            }
        };
    }

    private static Link dealing(Link link, List<Long> bins) {
        return link.with(DEALT, Spelling.of(bins.stream().mapToLong(Long::longValue)));
    }

    private static List<Long> sizes(Parameter<?> field, String text, Setup setup) {
        Notation.Letters letters =
                setup.scenario().sizes().letters().withM(setup.instance().M());
        return Arrays.stream(new Notation(
                                field.name(), text, letters, setup.scenario().limits(), Limit.POINTS)
                        .sizes())
                .boxed()
                .toList();
    }

    @Override
    public Screen show(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Algorithm algorithm = setup.scenario().algorithm();
        List<Long> dealt = sizes(DEALT, inquiry.link().query().text(DEALT), setup);
        Link link = dealing(inquiry.link(), dealt);
        Bins bins = new Bins(
                setup.instance().M(), dealt.stream().mapToLong(Long::longValue).toArray());
        Run run = inquiry.derived(
                "dealt",
                link.query().only(DEALT::equals),
                () -> setup.duel(algorithm, () -> bins).judged(setup.scenario().effort()),
                MemoryEstimate::kept);
        Function<List<Long>, Run> worst = first -> WorstCaseQuestion.after(first, algorithm, setup, inquiry.worker())
                .ratioWitness();
        boolean quick = WorstCaseQuestion.isQuick(setup);
        Optional<Run> best = quick || link.value(HINT) ? Optional.of(worst.apply(dealt)) : Optional.empty();
        boolean exhausted = run.length() <= dealt.size()
                && best.filter(reachable -> reachable.ratio().exceeds(run.ratio()))
                        .isEmpty();
        if (exhausted || link.value(STOP)) {
            return DealView.over(
                    link,
                    setup,
                    run,
                    best,
                    quick ? Optional.of(worst.apply(List.of()).ratio()) : Optional.empty());
        }
        return DealView.dealing(
                link,
                setup,
                run,
                best,
                best.filter(reachable -> link.value(HINT))
                        .map(reachable -> reachable.bins().size(dealt.size())));
    }
}

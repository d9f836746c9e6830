package gridscheduling.web.play;

import static gridscheduling.link.Parameters.DEALT;
import static gridscheduling.link.Parameters.GUESSES;
import static gridscheduling.link.Parameters.HINT;
import static gridscheduling.link.Parameters.LARGE_SIZE;
import static gridscheduling.link.Parameters.MODE;
import static gridscheduling.link.Parameters.MOVES;
import static gridscheduling.link.Parameters.OP;
import static gridscheduling.link.Parameters.OPPONENT;
import static gridscheduling.link.Parameters.STEP;
import static gridscheduling.link.Parameters.STOP;
import static j2html.TagCreator.h1;

import gridscheduling.adversary.Constructions;
import gridscheduling.link.Link;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Parameter;
import gridscheduling.question.Inquiry;
import gridscheduling.web.parts.Frame;
import gridscheduling.web.parts.Html;
import gridscheduling.web.parts.Page;
import gridscheduling.web.parts.Screen;
import gridscheduling.web.parts.Section;
import gridscheduling.web.parts.Visit;
import j2html.tags.DomContent;
import java.util.Collections;
import java.util.List;

/** The three games. */
public final class PlayPage implements Page {
    private static final Parameter<String> GAME = Parameter.oneOf(MODE.name(), "algorithm", "adversary", "predict");

    @Override
    public Section section() {
        return Section.PLAY;
    }

    private static String id(Link link) {
        // With items of any sizes only predicting is sure to be possible.
        boolean playable = !link.looksGeneral()
                || link.query().has(OPPONENT)
                || (link.isAgainst(Constructions.LADDER) && link.query().has(LARGE_SIZE));
        return link.query().get(MODE).map(String::strip).orElse(playable ? "algorithm" : "predict");
    }

    private static Mode mode(Link link) {
        return switch (id(link)) {
            case "adversary" -> new AsAdversary();
            case "predict" -> new Predicting();
            default -> new AsAlgorithm();
        };
    }

    @Override
    public Frame frame(Link link) {
        DomContent tabs = Html.tabs(
                "Games",
                Section.PLAY,
                link.scenario(),
                MODE,
                id(link),
                "algorithm",
                "Be the algorithm",
                "adversary",
                "Be the adversary",
                "predict",
                "Predict");
        return new Frame(Section.PLAY, Html.mix(h1("Play"), tabs), mode(link).fields(), List.of());
    }

    @Override
    public Link after(Inquiry inquiry, List<String> ops) {
        Link link = inquiry.link()
                .without(STEP)
                .with(MODE, inquiry.link().with(MODE, id(inquiry.link())).value(GAME));
        // Each operation reads the moves so far, and an undo may replay them.
        double replayed = (double) Collections.frequency(ops, "undo")
                * inquiry.setup().scenario().sizes().count();
        inquiry.limits()
                .check(
                        Limit.WORK,
                        OP.name(),
                        10 * (replayed + (double) ops.size() * link.query().length()));
        for (String op : ops) {
            link = op.equals("restart")
                    ? link.without(MOVES, DEALT, GUESSES, HINT, STOP)
                    : mode(link).after(inquiry.about(link), op);
        }
        return link;
    }

    @Override
    public Screen show(Visit visit) {
        return mode(visit.link()).show(visit.inquiry());
    }
}

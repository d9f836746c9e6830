package gridscheduling.web;

import gridscheduling.adversary.Adversary;
import gridscheduling.adversary.Run;
import gridscheduling.adversary.TheoremOne;
import gridscheduling.analysis.Attempt;
import gridscheduling.analysis.Quiz;
import gridscheduling.model.BadInput;
import gridscheduling.model.Bins;
import gridscheduling.model.Load;
import gridscheduling.model.Restricted;
import gridscheduling.model.Words;
import gridscheduling.notation.Notation;
import gridscheduling.notation.Spelling;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Algorithms;
import gridscheduling.online.Reasonable;
import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import gridscheduling.scenario.Link;
import gridscheduling.scenario.Loads;
import gridscheduling.scenario.Query;
import gridscheduling.scenario.Setup;
import gridscheduling.search.Budget;
import gridscheduling.search.Game;
import gridscheduling.search.WorstCaseSearch;
import gridscheduling.web.view.AttemptView;
import gridscheduling.web.view.DealView;
import gridscheduling.web.view.Frame;
import gridscheduling.web.view.PlayView;
import gridscheduling.web.view.QuizView;
import gridscheduling.web.view.RunScreen;
import gridscheduling.web.view.Screen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** The three games. Every move is in the link, so the server keeps no game. */
final class PlayPage implements Page {
    @Override
    public Frame frame(Link link) {
        return PlayView.frame(link);
    }

    @Override
    public Screen show(Visit visit, Work work) {
        Query mode = Query.EMPTY.with("mode", PlayView.mode(visit.link()));
        visit.moveTo(visit.link().without("step").with("mode", mode.text("mode")));
        return switch (mode.oneOf("mode", "algorithm", "adversary", "predict")) {
            case "algorithm" -> asAlgorithm(visit, work);
            case "adversary" -> asAdversary(visit, work);
            default -> predict(visit, work);
        };
    }

    /** The moves after the visit's operations. */
    private static <T> List<T> moved(Visit visit, List<T> before, Function<String, List<T>> move) {
        List<T> moves = new ArrayList<>(before);
        for (String op : visit.ops()) {
            switch (op) {
                case "restart" -> moves.clear();
                case "undo" ->
                    moves.subList(Math.max(0, moves.size() - 1), moves.size()).clear();
                default -> moves.addAll(move.apply(op));
            }
        }
        return moves;
    }

    private static List<String> letters(String field, String text) {
        if (!text.chars().allMatch(c -> c == 'L' || c == 'S')) {
            throw new BadInput(
                    field,
                    "Moves are written L for a large item and S for small ones, as in LSL; " + Words.quote(text)
                            + " has something else.");
        }
        return text.chars().mapToObj(Character::toString).toList();
    }

    private static Screen asAlgorithm(Visit visit, Work work) {
        String moves = String.join(
                "", moved(visit, letters("moves", visit.link().query().text("moves")), op -> letters("op", op)));
        visit.moveTo(visit.link().with("moves", moves));
        Setup setup = work.setup();
        Restricted p = setup.instance().requireRestricted("items", "Being the algorithm");
        Optional<Game> game =
                visit.link().query().oneOf("opponent", "theorem-1", "perfect").equals("perfect")
                        ? Optional.of(work.game(setup))
                        : Optional.empty();
        Attempt.Opponent opponent = algorithm ->
                game.<Adversary>map(perfect -> perfect.against(algorithm)::bins).orElseGet(() -> new TheoremOne(p));
        visit.need(2 * Footprint.toRun(setup.scenario())
                + 4L * moves.length() * Math.min(setup.scenario().itemCount(), 10_000));
        Attempt attempt = Attempt.of(p, moves, opponent);
        Link link = visit.link().with("moves", attempt.moves());
        if (attempt.asked().isPresent()) {
            return AttemptView.asking(link, setup, p, attempt, attempt.asked().getAsInt());
        }
        return AttemptView.over(
                link,
                setup,
                p,
                attempt,
                new AttemptView.Review(
                        Run.of(setup.instance(), Algorithms.TWO_PHASE, opponent.apply(Algorithms.TWO_PHASE)),
                        attempt.regret(p, opponent),
                        game.map(Game::value),
                        game.map(perfect -> perfect.against(attempt.run().algorithm())
                                        .firstSlip())
                                .orElse(OptionalInt.empty())));
    }

    private static List<Long> sizes(String field, String text, Setup setup) {
        Notation.Letters given = setup.scenario().letters();
        Map<Character, Long> sizes = new HashMap<>(given.sizes());
        sizes.put('m', setup.instance().M());
        Limits limits = setup.scenario().limits();
        return Arrays.stream(
                        new Notation(field, text, new Notation.Letters(sizes, given.counts()), limits, Limit.POINTS)
                                .sizes())
                .boxed()
                .toList();
    }

    private static Screen asAdversary(Visit visit, Work work) {
        Setup setup = work.setup();
        Link before = visit.link();
        List<String> ops = visit.ops();
        // Undoing a stop takes back the stop alone.
        boolean resumes = before.query().has("stop") && ops.equals(List.of("undo"));
        List<Long> given = sizes("dealt", before.query().text("dealt"), setup);
        List<Long> dealt = resumes
                ? given
                : moved(
                        visit,
                        given,
                        op -> op.equals("hint") || op.equals("stop") ? List.of() : sizes("op", op, setup));
        visit.limits().check(Limit.POINTS, "op", dealt.size());
        long[] bins = dealt.stream().mapToLong(Long::longValue).toArray();
        Link link = before.with("dealt", Spelling.of(Arrays.stream(bins)));
        if (!ops.isEmpty()) {
            String last = ops.get(ops.size() - 1);
            link = link.with("hint", last.equals("hint") ? "1" : "").with("stop", last.equals("stop") ? "1" : "");
        }
        visit.moveTo(link);
        Algorithm algorithm = setup.scenario().algorithm();
        Run run = work.derived(
                "dealt",
                setup,
                Query.EMPTY.with("dealt", link.query().text("dealt")),
                () -> setup.duel(algorithm, () -> new Bins(setup.instance().M(), bins))
                        .judged(setup.scenario().effort()),
                Footprint::kept);
        boolean searches = link.query().flag("hint")
                || (algorithm instanceof Reasonable reasonable
                        && new WorstCaseSearch(
                                        setup.instance().requireRestricted("alg", algorithm.name()),
                                        reasonable,
                                        dealt,
                                        Budget.of(visit.limits()))
                                .isQuick());
        return DealView.screen(
                link,
                setup,
                run,
                searches ? Optional.of(work.worstCase(setup, algorithm, dealt).ratioWitness()) : Optional.empty());
    }

    private static Screen predict(Visit visit, Work work) {
        RunScreen stepper = work.stepper(visit.link());
        Setup setup = stepper.scenario();
        visit.need(
                10L * setup.instance().items().kinds() + 20L * setup.scenario().itemCount());
        List<Load> guesses = moved(
                visit,
                Loads.read("guesses", visit.link().query().text("guesses"), setup),
                op -> Loads.read("op", op.replaceFirst("^guess:", ""), setup));
        Quiz quiz = new Quiz(stepper.run(), guesses);
        return QuizView.screen(visit.link().with("guesses", Spelling.ofLoads(quiz.guesses().stream())), setup, quiz);
    }
}

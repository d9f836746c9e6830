package gridscheduling.question;

import static gridscheduling.link.Parameters.ALG;
import static gridscheduling.link.Parameters.LANE;
import static gridscheduling.link.Parameters.STEP;
import static gridscheduling.link.Parameters.THRIFTY;
import static gridscheduling.link.Parameters.TOOL;

import gridscheduling.claims.Claim;
import gridscheduling.claims.Claims;
import gridscheduling.link.Link;
import gridscheduling.link.Links;
import gridscheduling.link.Queries;
import gridscheduling.model.Words;
import gridscheduling.notation.Spelling;
import gridscheduling.online.Algorithms;
import gridscheduling.online.Thrifty;
import gridscheduling.parameter.Query;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The paper's statements, checked. */
public record ClaimsQuestion() implements Question<List<Claim.Finding>> {

    record Fields(List<Checked> claims) {}

    record Checked(
            String id,
            String title,
            String statement,
            boolean slip,
            String standing,
            long cases,
            long failures,
            String tightest,
            String link) {
        Stream<String> lines() {
            return Stream.of(
                    (failures == 0 ? "HELD  " : standing.equals("conjecture") ? "FALSE " : slip ? "SLIP  " : "FAILS ")
                            + title
                            + (standing.equals("ours") ? " (this project’s, unrefereed)" : ""),
                    "      " + statement,
                    "      " + Words.count(cases, "case") + ", " + Words.count(failures, "failure") + ". "
                            + (failures == 0 ? "Tightest: " : "Counterexample: ") + tightest,
                    "      " + link,
                    "");
        }
    }

    @Override
    public String id() {
        return "claims";
    }

    @Override
    public String description() {
        return "Tests the paper's statements by running the engine.";
    }

    @Override
    public boolean takesScenario() {
        return false;
    }

    @Override
    public Query subject(Inquiry inquiry) {
        return Query.EMPTY;
    }

    @Override
    public Task<List<Claim.Finding>> task(Inquiry inquiry) {
        return Task.search(progress -> Claims.check(Algorithms.TWO_PHASE, progress), findings -> 200_000);
    }

    @Override
    public Reply reply(Inquiry inquiry) {
        List<Claim.Finding> findings = inquiry.ask(this);
        List<Checked> checked = findings.stream()
                .map(finding -> checked(finding, inquiry.link().links()))
                .toList();
        Reply reply = Reply.of(
                new Fields(checked),
                () -> Stream.concat(
                        checked.stream().flatMap(Checked::lines), Stream.of("A check is evidence, not proof.")));
        return new Reply(reply.json(), reply.text(), findings.stream().allMatch(Claim.Finding::isAsExpected));
    }

    private static Checked checked(Claim.Finding finding, Links links) {
        Claim claim = finding.claim();
        Claim.Trial tightest = finding.tightest();
        return new Checked(
                claim.id(),
                claim.title(),
                claim.statement(),
                claim.isRefuted(),
                claim.standing().name().toLowerCase(Locale.ROOT),
                finding.cases(),
                finding.failures(),
                tightest.note().get(),
                address(tightest.witness(), links));
    }

    /** The stepper at a case, or the lab's verdict on its packing. */
    public static String address(Claim.Witness witness, Links links) {
        Link link = links.of(Queries.of(witness.instance())).against(witness.bins());
        if (witness.sight() instanceof Claim.Entered entered) {
            return link.with(TOOL, "packing")
                    .with(CheckQuestion.PACKING, Spelling.of(entered.packing()))
                    .to("lab");
        }
        if (witness.sight() instanceof Claim.Against against) {
            return link.against(against.construction())
                    .with(ALG, against.algorithm().spec().id())
                    .with(STEP, "end")
                    .to("./");
        }
        if (witness.sight() instanceof Claim.Step at) {
            return link.with(ALG, at.algorithm().spec().id())
                    .with(THRIFTY, at.algorithm() instanceof Thrifty ? "1" : "")
                    .with(STEP, at.step().isPresent() ? at.step().getAsInt() : "end")
                    .to("./");
        }
        return link.with(LANE, "R").with(STEP, "end").to("./");
    }
}

package gridscheduling.search;

import gridscheduling.adversary.Adversary;
import gridscheduling.adversary.Construction;
import gridscheduling.adversary.Run;
import gridscheduling.model.Fraction;
import gridscheduling.model.Restricted;

/**
 * An algorithm's exact worst case over all bin sequences. Each witness has been replayed by the ordinary runner.
 *
 * @param ratioWitness a run with the greatest ALG/OPT
 * @param excessWitness a run with the greatest ALG − bound·OPT
 * @param states the size of the search
 */
public record WorstCase(Restricted problem, Run ratioWitness, Run excessWitness, long states) {

    public Fraction ratio() {
        return ratioWitness.ratio();
    }

    public Fraction excess() {
        return problem.excess(excessWitness.alg().cost(), excessWitness.opt().cost());
    }

    public Adversary witness(Construction.Worst goal) {
        return (goal == Construction.Worst.RATIO ? ratioWitness : excessWitness)::bins;
    }
}

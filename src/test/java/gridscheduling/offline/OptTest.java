package gridscheduling.offline;

import static gridscheduling.link.Parameters.BINS;
import static gridscheduling.link.Parameters.ITEMS;
import static gridscheduling.link.Parameters.LARGEST_BIN;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gridscheduling.Inputs.AnySizes;
import gridscheduling.Inputs.Paper;
import gridscheduling.Samples;
import gridscheduling.Textbook;
import gridscheduling.Vectors;
import gridscheduling.adversary.Run;
import gridscheduling.model.Bins;
import gridscheduling.model.Fraction;
import gridscheduling.model.Instance;
import gridscheduling.model.Packing;
import gridscheduling.model.PackingCheck;
import gridscheduling.model.Restricted;
import gridscheduling.model.Stock;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Algorithms;
import gridscheduling.parameter.Query;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OptTest {
    static Stream<JsonNode> runs() {
        return Vectors.of("runs");
    }

    static Stream<JsonNode> anySizes() {
        return Vectors.of("any-sizes");
    }

    @ParameterizedTest
    @MethodSource
    void runs(JsonNode vector) {
        Restricted p = Vectors.problem(vector);
        Bins bins = new Bins(p.M(), Vectors.sizes(vector.get("bins")));
        assertThat(TwoSizes.optimal(p, bins).cost()).isEqualTo(vector.get("opt").asLong());
        assertThat(TwoSizes.worstReasonable(p, bins).cost())
                .isEqualTo(vector.get("R").asLong());
        for (Algorithm algorithm : Algorithms.OF_THE_PAPER) {
            assertThat(Run.of(p.instance(), algorithm, () -> bins).alg().cost())
                    .as(algorithm.id())
                    .isEqualTo(vector.get("cost").get(algorithm.id()).asLong());
        }
    }

    @ParameterizedTest
    @MethodSource
    void anySizes(JsonNode vector) {
        Run run = Samples.run(Query.EMPTY
                .with(ITEMS, vector.get("items"))
                .with(BINS, vector.get("bins"))
                .with(LARGEST_BIN, vector.get("M")));
        assertThat(run.isExact()).isTrue();
        assertThat(run.opt().cost()).isEqualTo(vector.get("opt").asLong());
        assertThat(run.alg().cost())
                .isEqualTo(vector.get("cost").get("first-fit-decreasing").asLong());
    }

    @Property(seed = "1", tries = 4000)
    void theLinearOptEqualsTheTextbookTable(@ForAll @Paper(14) Samples.Input input) {
        Packing packing = TwoSizes.optimal(input.problem(), input.bins());
        assertThat(packing.cost())
                .isEqualTo(Textbook.opt(input.problem(), input.bins()))
                .isEqualTo(TwoSizes.optimalCost(input.problem(), input.bins()));
        assertThat(PackingCheck.infeasible(packing)).isEmpty();
        assertThat(PackingCheck.badBin(packing, input.problem())).isEmpty();
    }

    @Property(seed = "2", tries = 60)
    void soItDoesOnRunsLongEnoughToTakeWholeStretchesAtOnce(@ForAll @Paper(150) Samples.Input input) {
        assertThat(TwoSizes.optimal(input.problem(), input.bins()).cost())
                .isEqualTo(Textbook.opt(input.problem(), input.bins()));
    }

    @Property(seed = "1", tries = 1500)
    void theDearestExitIsTheDearestReasonablePacking(@ForAll @Paper(10) Samples.Input input) {
        assertDearest(input);
    }

    @Property(seed = "1", tries = 150)
    void soItIsOnLongRuns(@ForAll @Paper(200) Samples.Input input) {
        assertDearest(input);
    }

    private static void assertDearest(Samples.Input input) {
        Map<Stock, Long> costs = Map.of(input.problem().stock(), 0L);
        for (int bin = 0; !costs.keySet().stream().allMatch(Stock::isEmpty); bin++) {
            long size = input.bins().size(bin);
            Map<Stock, Long> next = new HashMap<>();
            costs.forEach((stock, cost) -> stock.options(input.problem().row(size))
                    .forEach(after -> next.merge(after, cost + (after.equals(stock) ? 0 : size), Math::max)));
            costs = next;
        }
        assertThat(TwoSizes.worstReasonable(input.problem(), input.bins()).cost())
                .isEqualTo(costs.get(new Stock(0, 0)));
    }

    @Property(seed = "1", tries = 600)
    void anySizesEqualExhaustiveSearch(
            @ForAll
                    @AnySizes(
                            items = 8,
                            largest = {12, 12, 3_000_000_000_000L})
                    Samples.Input input) {
        Optimum optimum = Opt.of(input.instance(), input.bins(), 1);
        assertThat(optimum.isExact()).isTrue();
        assertThat(optimum.packing().cost())
                .isEqualTo(Textbook.opt(input.instance().items().inOrder().toArray(), input.bins()));
    }

    @Property(seed = "1", tries = 600)
    void withNoEffortTheBoundsStillHoldTheOptimum(@ForAll @AnySizes(items = 8, largest = 12) Samples.Input input) {
        Optimum optimum = Opt.of(input.instance(), input.bins(), 0);
        assertThat(Textbook.opt(input.instance().items().inOrder().toArray(), input.bins()))
                .isBetween(optimum.lowerBound(), optimum.packing().cost());
    }

    @Property(seed = "1", tries = 1000)
    void theLinearOptAlsoHoldsWhenMIsSmaller(
            @ForAll @Paper(20) Samples.Input input, @ForAll @IntRange(max = 24) int aboveL) {
        Restricted p = input.problem();
        long M = Math.min(p.L() + aboveL, p.M());
        Bins bins = new Bins(
                M,
                input.bins()
                        .first(input.bins().given())
                        .map(size -> Math.min(size, M))
                        .toArray());
        assertThat(Opt.of(new Instance(input.instance().items(), M), bins, 0).lowerBound())
                .isEqualTo(Textbook.opt(p, bins));
    }

    @Test
    void fewSizesAreExactWithManyItems() {
        assertThat(Samples.run("items=60x7,50x11,40x18&bins=random(200,5,40,3)").isExact())
                .isTrue();
    }

    @Test
    void aHardInstanceIsAnIntervalAndTheSameEveryTime() {
        String hard = "items=random(300,1000000,9000000,1)&bins=random(400,2000000,12000000,2)";
        Run run = Samples.run(hard);
        assertThat(run.isExact()).isFalse();
        assertThat(run.optimum().lowerBound())
                .isLessThan(run.opt().cost())
                .isGreaterThanOrEqualTo(run.instance().items().volume());
        assertThat(run.ratioAtMost()).isGreaterThan(run.ratio());
        assertThat(Samples.loads(Samples.run(hard).opt())).isEqualTo(Samples.loads(run.opt()));
    }

    @Test
    void itemsThatHappenToBeRestrictedGetTheBoundAndTheLinearOpt() {
        Run run = Samples.run("items=300000x19,400000x10&M=37&bins=random(700000,S,M,1)&alg=two-phase");
        assertThat(run.isExact()).isTrue();
        assertThat(run.bound()).contains(Fraction.of(5, 4));
    }
}

package gridscheduling.browser;

import static org.assertj.core.api.Assertions.assertThat;

import gridscheduling.model.Fraction;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlayIT extends Browsing {
    @Test
    void asTheAlgorithmOneSeesTheRatiosAndThePunishedDecision() {
        open("play?S=10&s=12&l=6");
        assertThat(page.getByTestId("opt-cost").count()).isZero();
        press("2 small items");
        press("Undo");
        IntStream.range(0, 6).forEach(move -> press("1 large item"));
        assertThat(List.of(value("alg-cost"), value("opt-cost"), value("ratio"), value("two-phase-ratio")))
                .containsExactly("348", "234", "58/39", "97/78");
        says("[data-testid=punished]", "punished bin 1, where you packed 1 large item");
        page.reload();
        press("Undo");
        assertThat(page.url()).endsWith("moves=LLLLL");
    }

    @Test
    void thePerfectAdversaryIsAnOpponent() {
        open("lab?S=5&s=6&l=4&tool=game");
        shows("game-ratio", "88/69");
        shows("worst-ratio", "46/33");
        follow("Play against the perfect adversary");
        while (page.locator("#op-S").count() > 0) {
            page.locator("#op-S").click();
            settle();
        }
        shows("game-ratio", "88/69");
        says("[data-testid=punished]", "could still have matched perfect play");
        assertThat(value("ratio"))
                .isEqualTo(Fraction.of(Long.parseLong(value("alg-cost")), Long.parseLong(value("opt-cost")))
                        .toString())
                .isNotEqualTo("88/69");
    }

    @Test
    void asTheAdversaryTheHintsLeadToTheWorstCase() {
        expectsFailedRequests = true;
        open("play?S=5&s=6&l=4&mode=adversary");
        page.locator("#other-size").fill("99");
        press("Deal");
        says("#op-error", "above M = 17");
        assertThat(page.locator("#other-size").inputValue()).isEqualTo("99");
        while (page.locator("#op-hint").count() > 0) {
            shows("reachable", "46/33");
            press("Hint");
            page.locator("#op-" + value("hint")).click();
            settle();
        }
        shows("ratio", "46/33");
        says("[data-testid=story]", "You reached the bound");
    }

    @Test
    void aWrongPredictionIsExplainedByTheLineThatDecides() {
        open("play?S=10&s=4&l=2&bins=20,20,10,37&mode=predict");
        press("2 small items");
        says("[data-testid=feedback]", "L-bins = 0 ≤ S-bins = 0");
        says(".code [aria-current]", "if size ≤ 3S−2 and UseLs: L");
        Stream.of("2 small items", "1 small item", "1 large item and 1 small item")
                .forEach(this::press);
        says("[data-testid=story]", "That was the last bin");
        assertThat(List.of(value("score"), value("guesses"), value("alg-cost"))).containsExactly("3", "4", "87");
    }
}

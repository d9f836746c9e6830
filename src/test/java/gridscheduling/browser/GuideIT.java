package gridscheduling.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Media;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuideIT extends Browsing {
    @Test
    void theReaderMakesTheFirstChoiceAndEachFigureStepsByItself() {
        open("guide");
        assertThat(page.locator(".guide").innerText()).doesNotContain("Neither choice is safe");
        press("Both small items");
        assertThat(page.locator(".guide").innerText()).contains("Neither choice is safe");
        page.locator("#op-trap_next").click(new Locator.ClickOptions().setClickCount(3));
        says("#trap .story", "You pay 57 where 40 was enough");
        page.locator("#op-adversary_last").click();
        press("The large item");
        says("#trap .story", "You pack 1 large item");
        page.reload();
        says("#adversary .story", "2-Phase-Packer pays");
        shows("no-skipping-lanes-opt-cost", 37);
        assertThat(page.locator("figcaption").allInnerTexts())
                .hasSizeGreaterThan(4)
                .doesNotHaveDuplicates();
    }

    @Test
    void theFiguresWorkWithoutJavaScript() {
        page = window(new Browser.NewContextOptions().setJavaScriptEnabled(false));
        open("guide");
        page.locator("#op-adversary_next").click();
        shows("adversary-lanes-alg-cost", 60);
        assertThat(page.url()).endsWith("#adversary");
        page.locator("#crossing-k").press("End");
        page.locator("#crossing-show").click();
        shows("crossing-ratio", "57/40");
        shows("adversary-lanes-alg-cost", 60);
        assertThat(page.url()).contains("k=4").endsWith("#crossing");
    }

    @Test
    void bothFuturesFollowKWhileItIsDragged() {
        open("guide");
        says("#crossing .story", "With k = 1 the adversary picks Future A");
        Locator slider = page.locator("#crossing-k");
        slider.hover();
        page.mouse().down();
        shows("crossing-ratio", "97/78");
        says("#crossing .story", "No k does better");
        BoundingBox box = slider.boundingBox();
        page.mouse().move(box.x + box.width, box.y + box.height / 2);
        shows("crossing-a-alg-cost", 156);
        shows("crossing-b-alg-cost", 228);
        page.mouse().up();
        says("#crossing .picked", "Future B");
    }

    @Test
    void kMovesByKeyboardAndIsInTheLink() {
        open("guide");
        slow();
        page.locator("#crossing-k").focus();
        keys("ArrowRight", "ArrowLeft", "ArrowRight", "ArrowRight");
        page.waitForURL("**/*k=3*");
        page.reload();
        shows("crossing-ratio", "211/160");
        assertThat(page.locator("#crossing-k").inputValue()).isEqualTo("3");
    }

    @Test
    void theFiguresSaySomethingUntouched() {
        open("guide");
        assertThat(page.locator("#no-skipping-lanes .lane > text").allTextContents())
                .containsSubsequence("37", "10", "10", "19");
        says("#simple-rule .story", "Prefer-small pays");
        says("#adversary .code [aria-current]", "Phase 1");
    }

    @Test
    void aStoredLinkOpensAtItsSteps() {
        open("guide?figures=1,2,0,4,5,1&moves=S");
        says("#trap .story", "You pack 2 small items");
        shows("no-skipping-lanes-opt-cost", 47);
        shows("simple-rule-lanes-alg-cost", 0);
        shows("adversary-lanes-alg-cost", 80);
        shows("ladder-lanes-alg-cost", 300);
    }

    @Test
    void theMainPathEndsOnTheReadersRuleInTheLab() {
        open("guide");
        page.locator("#own-rule").fill("lBins <= sBins");
        page.locator("#own-rule").press("Enter");
        page.waitForURL("**/lab?*");
        shows("competitive-ratio", "97/78");
        assertThat(field("rule").inputValue()).isEqualTo("lBins <= sBins");
    }

    @ParameterizedTest
    @ValueSource(ints = {390, 1280})
    void noStepMovesThePictureOrWidensThePage(int width) {
        page.setViewportSize(width, 720);
        open("guide?figures=0,0,0,0");
        double height = page.locator("#adversary .told").boundingBox().height;
        for (int step = 0; step < 10; step++) {
            page.locator("#op-adversary_next").click();
            settle();
            assertThat(page.locator("#adversary .told").boundingBox().height).isEqualTo(height);
        }
        assertThat(number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(width);
    }

    @Test
    void theFiguresShrinkAgainAndPrintTheirEnds() {
        open("guide");
        double height = page.locator("#adversary").boundingBox().height;
        page.setViewportSize(360, 800);
        assertThat(page.locator("#adversary").boundingBox().height).isGreaterThan(height);
        page.setViewportSize(1366, 900);
        assertThat(page.locator("#adversary").boundingBox().height).isEqualTo(height);
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.locator("figure:has(.live)").all())
                .isNotEmpty()
                .allSatisfy(figure -> assertThat(
                                figure.locator(".printed .letter").first().isVisible())
                        .isTrue());
        assertThat(page.locator("figure button:visible").count()).isZero();
    }
}

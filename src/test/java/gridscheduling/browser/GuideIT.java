package gridscheduling.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import org.junit.jupiter.api.Test;

class GuideIT extends Browsing {
    @Test
    void theReaderMakesTheFirstChoiceAndEachFigureStepsByItself() {
        open("guide");
        press("Both small items");
        page.locator("#op-trap_next").click(new Locator.ClickOptions().setClickCount(3));
        says("#trap .story", "You pay 57 where 40 was enough");
        page.locator("#op-adversary_last").click();
        press("The large item");
        says("#trap .story", "You pack 1 large item");
        page.reload();
        says("#adversary .story", "2-Phase-Packer pays");
        shows("phases-lanes-alg-cost", 0);
        assertThat(page.locator("figcaption").allInnerTexts())
                .hasSizeGreaterThan(4)
                .doesNotHaveDuplicates();
    }

    @Test
    void theFiguresWorkWithoutJavaScript() {
        page = window(new Browser.NewContextOptions().setJavaScriptEnabled(false));
        open("guide");
        page.locator("#op-phases_next").click();
        shows("phases-lanes-alg-cost", 20);
        assertThat(page.url()).endsWith("#phases");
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
        assertThat(page.locator("figure").all())
                .isNotEmpty()
                .allSatisfy(figure -> assertThat(
                                figure.locator(".printed .letter").first().isVisible())
                        .isTrue());
        assertThat(page.locator("figure button:visible").count()).isZero();
    }
}

package gridscheduling.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ReducedMotion;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The run page as a picture: where things are, how they move, and what pointing at them does. */
class StageIT extends Browsing {
    private static final String PARTS = """
            () => ['#field-s', '#field-bins', '#field-alg', '#op-next', '#slider', '#go-to', '.story', '.of-alg .lane', '.of-opt .lane',
                '.of-alg .stock', '.of-opt .total', '.side .code', '.costs', '.notes']
                .map(part => JSON.stringify(document.querySelector(part).getBoundingClientRect()))
            """;
    private static final String CUT_OFF = """
            () => [...document.querySelectorAll('#field-s, #field-bins, #field-alg, #controls, .story, .lane, .code [aria-current], .costs, .notes')]
                .filter(part => part.getBoundingClientRect().bottom > Math.min(innerHeight, (part.closest('.code') ?? document.body).getBoundingClientRect().bottom + 1)
                    || (part.matches('.story, .side:has(.plain) .notes') && part.scrollHeight > part.clientHeight + 1))
                .map(part => part.id || part.getAttribute('class') || part.textContent)
            """;

    private BoundingBox bin(int number) {
        return page.locator(".of-alg .lane > rect:not(.current)")
                .nth(number - 1)
                .boundingBox();
    }

    private String sequence() {
        return field("bins").inputValue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"s=12&l=6", "s=12&l=8", "s=12&l=12", "s=12&l=8&code=1"})
    void oneScreenHoldsItAllAndNothingShifts(String counts) {
        page.setViewportSize(1280, 720);
        open("?S=10&" + counts);
        Object places = page.evaluate(PARTS);
        while (page.locator(".board.over").count() == 0) {
            keys("ArrowRight");
            assertThat(page.evaluate(PARTS)).as(value("step")).isEqualTo(places);
            assertThat(page.evaluate(CUT_OFF)).as(value("step")).isEqualTo(List.of());
        }
    }

    @Test
    void itemsTravelFromTheStockAndBackUnlessMotionIsReduced() {
        open("");
        page.evaluate("""
                () => document.addEventListener('playground:swapped', () => window.flights = [...document.querySelectorAll('.flying')]
                    .map(item => [item.getAnimations()[0], item]).map(([flight, item]) => [0, 259].map(time => { flight.currentTime = flight.effect.getTiming().delay + time;
                        return item.getBoundingClientRect().top;
                    }).concat(flight.effect.getTiming().delay)))
                """);
        BoundingBox stock = page.locator(".of-alg .stock .large").last().boundingBox();
        press("Next");
        BoundingBox packed = page.locator(".of-alg .arrived rect").boundingBox();
        assertThat(number("flights.length")).isEqualTo(3);
        assertThat(number("flights[0][0]")).isCloseTo(stock.y, within(2.0));
        assertThat(number("flights[0][1]")).isCloseTo(packed.y, within(2.0));
        // The empty bin is seen first, and OPT answers once the algorithm's waste has appeared.
        assertThat(List.of(number("flights[0][2]"), number("flights[1][2]"))).containsExactly(140.0, 520.0);
        PlaywrightAssertions.assertThat(page.locator(".flying")).hasCount(0);
        press("Back");
        assertThat(number("flights[0][0]")).isCloseTo(packed.y, within(2.0));
        assertThat(number("flights[0][1]")).isCloseTo(stock.y, within(2.0));
        PlaywrightAssertions.assertThat(page.locator(".flying")).hasCount(0);
        page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
        press("Next");
        assertThat(number("flights.length")).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S=10&s=600&l=2&bins=5x20,900x10",
                "items=2x100000,2x200000,2x400000,2x800000,2x1600000,2x3200000&bins=99x1,12800000"
            })
    void closeEventsEachHaveANameThatLeadsToThem(String scenario) {
        page.setViewportSize(1280, 720);
        open("?" + scenario);
        List<BoundingBox> names = page.locator(".tick text").all().stream()
                .map(Locator::boundingBox)
                .toList();
        assertThat(names).hasSizeGreaterThan(1);
        names.forEach(one -> assertThat(names)
                .filteredOn(other -> other.y == one.y && other.x < one.x + one.width && one.x < other.x + other.width)
                .hasSize(1));
        Locator tick = page.locator(".tick").first();
        tick.locator("text").click();
        shows("step", tick.getAttribute("data-step"));
    }

    @Test
    void aClickOnABinGoesToIt() {
        open("");
        BoundingBox fourth = bin(4);
        page.mouse().click(fourth.x + 5, fourth.y + 20);
        shows("step", 4);
        shows("alg-waste", 2);
        shows("opt-waste", 0);
    }

    @Test
    void aDraggedBinIsPulledToWhereTheChoiceChangesAndTheDragCanBeUndone() {
        open("?S=100&s=12&l=6&step=2");
        double entries = number("history.length");
        BoundingBox second = bin(2);
        // While it is dragged, the lane has room for M.
        double unit = second.height / 397;
        page.mouse().move(second.x + 4, second.y + 3);
        page.mouse().down();
        page.mouse().move(second.x + 4, second.y + 3 + 40 * unit, new Mouse.MoveOptions().setSteps(3));
        settle();
        says("[data-testid=story]", "packs 1 small item");
        page.mouse().move(second.x + 4, second.y + 3 - 107 * unit, new Mouse.MoveOptions().setSteps(3));
        page.mouse().up();
        settle();
        says("[data-testid=story]", "Bin 2 has size 300.");
        says("[data-testid=story]", "2-Phase-Packer packs 3 small items");
        says("#announce", "Bin 2 has size 300. 2-Phase-Packer pays");
        shows("opt-cost", 500);
        assertThat(List.of(field("construction").inputValue(), sequence())).containsExactly("", "200,300,4x200,12x199");
        assertThat(number("history.length")).isEqualTo(entries + 1);
        press("Undo the resize");
        assertThat(List.of(field("construction").inputValue(), sequence(), value("step")))
                .containsExactly("theorem-1", "6x200, …", "2");
        assertThat(page.locator("#undo").isVisible()).isFalse();
    }

    @Test
    void keysResizeTheCurrentBinOnASlowLine() {
        open("?S=10&s=4&l=2&bins=20,20,37");
        slow();
        page.locator("#grip").focus();
        keys("ArrowRight", "ArrowRight", "ArrowUp", "ArrowUp", "ArrowDown");
        assertThat(sequence()).isEqualTo("20,21,37");
        keys("Shift+ArrowUp");
        assertThat(sequence()).isEqualTo("20,29,37");
        keys("ArrowLeft", "ArrowDown");
        assertThat(sequence()).isEqualTo("19,29,37");
        keys("Control+z");
        assertThat(sequence()).isEqualTo("20,29,37");
        keys("Control+z");
        assertThat(sequence()).isEqualTo("20,20,37");
    }

    @Test
    void theFormHidesTheAdversarysAnswerForAsLongAsThePictureDoes() {
        open("?step=5");
        assertThat(sequence()).isEqualTo("6x20, …");
        assertThat(page.locator("main").innerText()).doesNotContain("of size 19", "kept small items back", "done");
        assertThat(page.locator(".tick").allTextContents()).noneMatch(name -> name.contains("done"));
        assertThat(page.locator("#lanes").getAttribute("data-ceiling")).isEqualTo("20");
        press("Next");
        assertThat(sequence()).isEqualTo("6x20, 12x19");
        assertThat(page.locator("main").innerText()).contains("of size 19", "kept small items back");
        assertThat(page.locator(".tick").allTextContents()).anyMatch(name -> name.contains("done"));
        press("Back");
        assertThat(sequence()).isEqualTo("6x20, …");
        apply("s", "16");
        assertThat(field("construction").inputValue()).isEqualTo("theorem-1");
        apply("bins", sequence() + ", 37");
        assertThat(sequence()).isEqualTo("6x20, 37");
    }

    @Test
    void thePseudocodeIsOneClickAwayAndInTheLink() {
        open("?step=3");
        assertThat(page.locator("[data-testid=code] li").count()).isEqualTo(3);
        assertThat(page.locator("#board").innerText()).doesNotContain("L-bins");
        press("Show the pseudocode");
        assertThat(page.url()).endsWith("step=3&code=1");
        says("[data-testid=story]", "L-bins = 1 ≤ S-bins = 1");
        assertThat(page.locator(".counters dt:visible").allTextContents())
                .containsExactly("countL", "S-bins", "L-bins");
    }

    @ParameterizedTest
    @CsvSource({"960, 540", "640, 360"})
    void atDoubleZoomNextAndPresentAreInSight(int width, int height) {
        page.setViewportSize(width, height);
        open("");
        PlaywrightAssertions.assertThat(page.locator("#op-next")).isInViewport();
        PlaywrightAssertions.assertThat(page.locator("#present")).isInViewport();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "step=3",
                "step=9&code=1",
                "S=1000&s=400&l=200&lane=R&step=300",
                "items=40x3,40x5,9&bins=90x12&step=2"
            })
    void noPresentedTextIsBelowSixteenPixels(String query) {
        page.setViewportSize(1280, 720);
        open("?present=1&" + query);
        assertThat(page.evaluate("""
                () => [...document.querySelectorAll('#board *:not(.unseen, option)')]
                  .filter(part => [...part.childNodes].some(node => node.nodeType === 3 && node.data.trim()) && part.checkVisibility() && part.getBoundingClientRect().width)
                  .filter(part => parseFloat(getComputedStyle(part).fontSize) < 16).map(part => part.textContent)
                """)).isEqualTo(List.of());
    }

    @Test
    void pauseStopsAtThePictureThatIsShown() {
        open("?S=10&s=400&l=200&construction=random");
        slow();
        page.locator("#speed").selectOption("20");
        page.locator("#autoplay").click();
        Object shown = page.waitForFunction("""
                () => {
                  const step = document.querySelector('[data-testid=step]').dataset.value;
                  return step > 5 && !playground.isIdle() && (document.getElementById('autoplay').click(), step);
                }""").jsonValue();
        settle();
        assertThat(value("step")).isEqualTo(shown);
    }

    @Test
    void onAPhoneNoBinIsSlicedAtTheEdge() {
        page.setViewportSize(390, 844);
        for (int step : List.of(9, 12, 15)) {
            open("?step=" + step);
            double bins = number("document.getElementById('lanes').scrollLeft")
                    / page.locator(".of-alg .current").boundingBox().width;
            assertThat(bins).isCloseTo(Math.round(bins), within(0.05));
        }
    }

    @Test
    void presentingFillsTheScreenAndObeysAClicker() {
        open("?step=2");
        double type = number("parseFloat(getComputedStyle(document.querySelector('.story')).fontSize)");
        follow("Present");
        assertThat(page.url()).endsWith("step=2&present=1");
        assertThat(page.locator("#setup, header").count()).isZero();
        assertThat(number("parseFloat(getComputedStyle(document.querySelector('.story')).fontSize)"))
                .isGreaterThan(1.25 * type);
        assertThat(List.of(
                        number("document.getElementById('board').offsetHeight"),
                        number("document.documentElement.scrollHeight")))
                .containsOnly(900.0);
        keys("PageDown", "PageDown", "PageDown", "PageDown", "PageDown", "PageUp");
        says("[data-testid=switch]", "kept small items back");
        keys("?");
        assertThat(page.locator("#keys").innerText()).contains("PageDown");
        keys("Escape");
        assertThat(page.url()).endsWith("present=1");
        keys("Escape");
        assertThat(page.url()).endsWith("step=6");
        assertThat(sequence()).isEqualTo("6x20, 12x19");
    }

    @Test
    void onAPhoneTheControlsAreOneRowAtTheBottomAndTheSetupIsOneTapAway() {
        page = window(new Browser.NewContextOptions()
                .setViewportSize(390, 844)
                .setHasTouch(true)
                .setIsMobile(true));
        open("");
        page.evaluate("scrollTo(0, 500)");
        assertThat(Stream.of("#op-back", "#op-next", "#autoplay", "#speed", "#slider")
                        .map(id -> page.locator(id).boundingBox()))
                .allSatisfy(box -> assertThat(box.y + box.height / 2).isCloseTo(815, within(4.0)));
        assertThat(page.locator("#to-setup").boundingBox().y).isZero();
        page.locator("#to-setup").tap();
        field("s").fill("20");
        page.locator("#done").tap();
        says("#to-setup", "s = 20");
        assertThat(page.locator("#setup").isVisible()).isFalse();
    }
}

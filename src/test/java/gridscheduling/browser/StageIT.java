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
import org.junit.jupiter.params.provider.ValueSource;

/** The run page as a picture: where things are, how they move, and what pointing at them does. */
class StageIT extends Browsing {
    private static final String PARTS = """
            () => ['#field-s', '#field-bins', '#field-alg', '#op-next', '#slider', '#go-to', '.story', '.of-alg .lane', '.of-opt .lane',
                '.of-alg .stock', '.of-opt .total', '.side .code', '.counters', '.waste', '#result', 'footer']
                .map(part => JSON.stringify(document.querySelector(part).getBoundingClientRect()))
            """;
    private static final String CUT_OFF = """
            () => [...document.querySelectorAll('#field-s, #field-bins, #field-alg, #controls, .story, .lane, .code [aria-current], .counters')]
                .filter(part => part.getBoundingClientRect().bottom > Math.min(innerHeight, (part.closest('.code') ?? document.body).getBoundingClientRect().bottom + 1)
                    || (part.matches('.story') && part.scrollHeight > part.clientHeight + 1))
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
    @ValueSource(strings = {"s=12&l=6", "s=12&l=8", "s=12&l=12"})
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
                    .map(item => [item.getAnimations()[0], item]).map(([flight, item]) => [0, 199].map(time => {
                        flight.currentTime = time;
                        return item.getBoundingClientRect().top;
                    }).concat(flight.effect.getTiming().duration)))
                """);
        BoundingBox stock = page.locator(".of-alg .stock .large").last().boundingBox();
        press("Next");
        BoundingBox packed = page.locator(".of-alg .arrived rect").boundingBox();
        assertThat(number("flights.length")).isEqualTo(3);
        assertThat(number("flights[0][0]")).isCloseTo(stock.y, within(2.0));
        assertThat(number("flights[0][1]")).isCloseTo(packed.y, within(2.0));
        assertThat(number("flights[0][2]")).isEqualTo(200);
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
        double unit = second.height / 200;
        page.mouse().move(second.x + 4, second.y + 3);
        page.mouse().down();
        page.mouse().move(second.x + 4, second.y + 3 + 40 * unit, new Mouse.MoveOptions().setSteps(3));
        settle();
        says("[data-testid=story]", "packs 1 small item");
        page.mouse().move(second.x + 4, second.y + 3 - 107 * unit, new Mouse.MoveOptions().setSteps(3));
        page.mouse().up();
        settle();
        says("[data-testid=story]", "Bin 2 has size 300. 2-Phase-Packer packs 3 small items");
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
        assertThat(page.locator("main").innerText()).doesNotContain("size 19", "case I.1");
        press("Next");
        assertThat(sequence()).isEqualTo("6x20, 12x19");
        assertThat(page.locator("main").innerText()).contains("size 19", "case I.1");
        press("Back");
        assertThat(sequence()).isEqualTo("6x20, …");
        apply("s", "16");
        assertThat(field("construction").inputValue()).isEqualTo("theorem-1");
        apply("bins", sequence() + ", 37");
        assertThat(sequence()).isEqualTo("6x20, 37");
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
        says("[data-testid=switch]", "case I.1");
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

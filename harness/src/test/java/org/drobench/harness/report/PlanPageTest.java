package org.drobench.harness.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drobench.harness.cli.Desk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page of {@code solve --out}, in a browser. */
class PlanPageTest {
    private static final String MARKUP = "</title><img src=x onerror=alert(1)>";
    private static final String OVERLAPPING_LABELS = """
            Array.from(document.querySelectorAll('.names text:not(.spare)'), label => label.getBoundingClientRect())
              .flatMap((a, index, all) => all.slice(0, index).filter(b =>
                a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom)).length
            """;

    @TempDir
    Path dir;

    /** The first three places are the sites, and the first has markup for a name. */
    private Path page(int places, String radius) {
        Random random = new Random(places);
        List<String> names = IntStream.range(0, places)
                .mapToObj(place -> place == 0 ? MARKUP : "Place " + place)
                .toList();
        List<String> rows = names.stream()
                .map(name -> name + "," + (50 + random.nextDouble()) + "," + (5 + 2 * random.nextDouble()) + "\n")
                .toList();
        new Desk(dir)
                .with("places.csv", "name,lat,lon\n" + String.join("", rows))
                .with("sites.csv", "name,lat,lon\n" + String.join("", rows.subList(0, 3)))
                .with(
                        "log.csv",
                        IntStream.range(0, 24)
                                .mapToObj(row -> row % 4 + "," + names.get(row < 4 ? 0 : random.nextInt(places)) + "\n")
                                .collect(Collectors.joining("", "day,place\n", "")))
                .out("solve @places.csv --sites @sites.csv --opening-cost 5 --inflation 9 --observed @log.csv"
                        + " --key-column day --element-column place --out @" + places + " --radius " + radius);
        return dir.resolve(places + "/plan.html");
    }

    @Test
    void worksOfflineAtAnyWidthAndKeepsNamesAsText() throws Exception {
        Optional<Path> chromium = Browser.chromium();
        assumeTrue(chromium.isPresent(), "Chromium is not on PATH");
        Map<Integer, Path> pages = Map.of(10, page(10, "auto --radii 0,0.5 --folds 2"), 3000, page(3000, "0.1,0"));
        try (Browser browser = new Browser(chromium.get(), Files.createDirectory(dir.resolve("profile")))) {
            for (int places : pages.keySet()) {
                for (int width : List.of(1400, 360)) {
                    browser.open(pages.get(places), width);
                    assertThat(browser.number("document.documentElement.scrollWidth"))
                            .isLessThanOrEqualTo(width);
                    assertThat(browser.number("document.querySelectorAll('.map .demand, .map .idle').length"))
                            .isEqualTo(places);
                    assertThat(browser.number("document.querySelectorAll('.curve, .costs').length"))
                            .isEqualTo(2);
                    assertThat(browser.number("document.querySelectorAll('.names text:not(.spare)').length"))
                            .isGreaterThan(2);
                    assertThat(browser.number(OVERLAPPING_LABELS)).isZero();
                    assertThat(browser.number("document.images.length")).isZero();
                    assertThat(browser.evaluate("document.querySelector('td').textContent")
                                    .asText())
                            .isEqualTo(MARKUP);
                    checkControls(browser);
                    assertThat(browser.requests()).hasSize(1);
                    assertThat(browser.complaints()).isEmpty();
                }
            }
        }
    }

    private static void checkControls(Browser browser) throws Exception {
        String drawingWidth = "document.querySelector('.map > svg').getBoundingClientRect().width";
        int before = browser.number(drawingWidth);
        browser.evaluate("document.querySelector('.zoom button').click()");
        assertThat(browser.number(drawingWidth)).isBetween(2 * before, 2 * before + 2);
        browser.evaluate("document.querySelector('.map .buy').dispatchEvent(new Event('click', {bubbles: true}))");
        assertThat(browser.evaluate("document.querySelector('.tip').textContent")
                        .asText())
                .startsWith(MARKUP + ": site to open now");
        browser.evaluate("document.querySelector('[data-layer=buy]').click()");
        assertThat(browser.number("document.querySelector('.map .buy').getBoundingClientRect().width"))
                .isZero();
    }
}

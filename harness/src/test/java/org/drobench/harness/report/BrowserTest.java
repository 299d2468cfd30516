package org.drobench.harness.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.drobench.harness.table.Fake;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrowserTest {
    @TempDir
    static Path dir;

    private static Browser browser;
    private static Path page;

    @BeforeAll
    static void start() throws Exception {
        Optional<Path> chromium = Browser.chromium();
        if (chromium.isPresent()) {
            page = dir.resolve("out").resolve(Report.PAGE);
            Report.write(page.getParent(), List.of(Fake.results(Sweeps.AWKWARD_NAMES.get(0), Sweeps.awkward())));
            browser = new Browser(chromium.get(), Files.createDirectory(dir.resolve("profile")));
        }
    }

    @BeforeEach
    void needChromium() {
        assumeTrue(browser != null, "Chromium is not on PATH");
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {360, 1400})
    void thePageLoadsAloneWithoutErrorsAndFitsTheWindow(int width) throws Exception {
        browser.open(page, width);
        assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(width);
        assertThat(browser.requests()).containsExactly(page.toUri().toString());
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void aPhoneShowsEveryFigureOfTheFirstTableWithoutScrollingSideways() throws Exception {
        browser.open(page, 360);
        String edges = "[...document.querySelectorAll('.paper td.n')].map(cell => cell.getBoundingClientRect().right)";
        assertThat(browser.number("Math.max(..." + edges + ")"))
                .isGreaterThan(100)
                .isLessThanOrEqualTo(360);
    }

    @Test
    void aFaultyPageWouldBeNoticed() throws Exception {
        browser.open(Files.writeString(dir.resolve("faulty.html"), "<img src=absent.png><script>fail()</script>"), 800);
        assertThat(browser.requests()).hasSize(2);
        assertThat(browser.complaints()).anyMatch(complaint -> complaint.contains("fail is not defined"));
    }

    @Test
    void namesStayText() throws Exception {
        browser.open(page, 1400);
        assertThat(browser.number("document.scripts.length")).isEqualTo(1);
        assertThat(browser.evaluate("document.querySelector('h1').textContent").asText())
                .isEqualTo(Sweeps.AWKWARD_NAMES.get(0));
        assertThat(sortedBy("solver")).containsAll(Sweeps.AWKWARD_NAMES);
    }

    @Test
    void tablesSortByValueInBothDirections() throws Exception {
        browser.open(page, 1400);
        assertThat(sortedBy("ratio").stream().map(Double::valueOf).toList())
                .hasSize(11)
                .isSorted();
        assertThat(sortedBy("ratio").stream().map(Double::valueOf).toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
        List<String> ascending = sortedBy("solver");
        assertThat(ascending.get(10)).isEqualTo("a_b%c");
        assertThat(sortedBy("solver").get(0)).isEqualTo("a_b%c");
        assertThat(browser.complaints()).isEmpty();
    }

    /** Clicks a heading of the last table, and reads its column. */
    private static List<String> sortedBy(String heading) throws Exception {
        List<String> cells = new ArrayList<>();
        browser.evaluate("""
                (title => {
                  const table = [...document.querySelectorAll('table.sortable')].at(-1);
                  const button = [...table.querySelectorAll('button')].find(one => one.textContent === title);
                  button.click();
                  return [...table.tBodies[0].rows].map(row => row.cells[button.parentElement.cellIndex].textContent);
                })""" + "('" + heading + "')").forEach(cell -> cells.add(cell.asText()));
        return cells;
    }
}

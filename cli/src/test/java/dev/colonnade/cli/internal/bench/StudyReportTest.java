package dev.colonnade.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.cli.internal.page.Browser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class StudyReportTest {
  private static final String MARKUP = "</script><img src=x onerror=\"alert(1)\"><!--";
  private static final String FORMULA = "=1+1, \"a_b\" & 5% \\x{$}";

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    browser = new Browser(home);
  }

  @AfterAll
  static void stop() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void theConsoleIsSilent() throws IOException {
    assertThat(browser.complaints()).isEmpty();
  }

  private static void open(MadeUpRuns runs) throws IOException {
    browser.open(runs.report());
    assertThat(browser.run("return document.body.dataset.ready"))
        .as("%s", browser.complaints())
        .isEqualTo("true");
    assertThat(browser.run("return document.querySelector('main').innerHTML").toString())
        .doesNotContain("NaN", "undefined", "Infinity");
  }

  private static List<String> row(String section, int number) throws IOException {
    return browser.texts("#" + section + " tbody tr:nth-child(" + number + ") td");
  }

  private static List<String> column(String section, int number) throws IOException {
    return browser.texts("#" + section + " tbody td:nth-child(" + number + ")");
  }

  /**
   * Shifted by 1, the first takes 2, 4 and 8 seconds, and the second 1.5, 18 and the limit's 64.
   */
  private MadeUpRuns known() throws IOException {
    MadeUpRuns runs = new MadeUpRuns(folder, "Known", List.of(), "first", "second");
    runs.add("i10", 0, "optimal", 1);
    runs.add("i10", 1, "optimal", 0.5).set("root_bound", 100);
    runs.add("i2", 0, "optimal", 3);
    runs.add("i2", 1, "optimal", 17);
    runs.add("i3", 0, "optimal", 7);
    runs.add("i3", 1, "feasible", 64.2).set("objective", 110).set("nodes", 1);
    return runs;
  }

  @Test
  void theStatisticsAreThoseWorkedOutByHand() throws IOException {
    open(known());
    // One resample in 27 is a single instance thrice, which is over 2.5%: the ends are extremes.
    assertThat(String.join(" ", row("summary", 1)))
        .isEqualTo("first 3 3 0 0 0 3.00 1.00 7.00 1.00 1.00 1.00");
    assertThat(String.join(" ", row("summary", 2)))
        .isEqualTo("second 2 2 1 0 0 11.00 0.50 63.00 3.67 0.50 9.00");
    assertThat(browser.texts("#summary .note").get(0)).contains("count as 63 s, the time limit");
    assertThat(row("pairs", 1)).containsExactly("second", "1", "1", "0", "1", "0");
    assertThat(row("gaps", 2)).startsWith("second", "2", "1", "1", "1.000", "1.000", "2.000");
    assertThat(row("phases", 1)).containsExactly("first", "1.83", "0.92", "0.92");
    assertThat(row("columns", 2)).containsExactly("second", "300", "100");
    assertThat(row("instances", 3)).containsExactly("i3", "7.00", "–", "10.00");
    String ratios =
        "const runs = JSON.parse(document.getElementById('study').textContent).runs;"
            + " return [0, 1].map(c => Statistics.ratios(Statistics.cases(runs), c, 'seconds')"
            + ".map(ratio => ratio.toFixed(2)).join(' '))";
    assertThat(browser.run(ratios)).isEqualTo(List.of("1.00 1.00 2.00", "1.00 5.67"));
  }

  @Test
  void theControlsChangeHowRunsCount() throws IOException {
    open(known());
    browser.type("#measure", "CPU");
    assertThat(browser.texts("#summary .note").get(0)).contains("CPU", "64.2 s, the longest time");
    browser.type("#unsolved", "drop");
    assertThat(column("summary", 7)).containsExactly("1.83", "4.20");
    assertThat(browser.texts("#summary .note").get(0)).contains("2 of 3 cases");
    browser.type("#baseline", "second");
    assertThat(column("summary", 10)).containsExactly("0.44", "1.00");
    browser.type("#filter", "i3");
    assertThat(column("summary", 7)).containsExactly("–", "–");
    assertThat(column("runs", 1)).containsExactly("i3", "i3");
    browser.type("#filter", "x");
    assertThat(browser.texts("#nothing:not([hidden])")).hasSize(1);
  }

  @Test
  void tablesSortNumbersAsNumbersWithBlanksLast() throws IOException {
    open(known());
    browser.click("#instances th:nth-child(1) button");
    assertThat(column("instances", 1)).containsExactly("i2", "i3", "i10");
    browser.click("#instances th:nth-child(3) button");
    browser.click("#instances th:nth-child(3) button");
    assertThat(column("instances", 3)).containsExactly("17.00", "0.50", "–");
  }

  @Test
  void namesStayTextInThePageAndInEveryExport() throws Exception {
    MadeUpRuns runs = new MadeUpRuns(folder, MARKUP, List.of(), "<b>&", "@x");
    for (String name : List.of(MARKUP, FORMULA)) {
      runs.add(name, 0, "optimal", 1);
      runs.add(name, 1, "optimal", 2);
    }
    open(runs);
    assertThat(browser.texts("h1")).containsExactly(MARKUP);
    assertThat(column("instances", 1)).containsExactly(MARKUP, FORMULA);
    assertThat(browser.texts("img, b")).isEmpty();

    String csv = browser.download("#instances .tools button:nth-child(1)", "instances.csv");
    assertThat(csv).startsWith("Instance,<b>& (s),'@x (s)\n").contains("\n\"'=1+1, \"\"a_b");
    Path saved = Files.writeString(folder.resolve("saved.csv"), csv);
    assertThat(CsvTable.read(saved, List.of(), row -> row.get("Instance")))
        .containsExactly(MARKUP, FORMULA);
    assertThat(browser.download("#instances .tools button:nth-child(2)", "instances.tex"))
        .contains(
            "\\begin{tabular}{lrr}",
            "=1+1, \\texttt{\"}a\\_b\\texttt{\"} \\& 5\\% \\textbackslash{}x\\{\\$\\} & 1.00 & 2.00 \\\\");

    String svg = browser.download("#performance-profile button", "performance-profile.svg");
    Element root =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getDocumentElement();
    assertThat(root.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(root.getTextContent()).contains("<b>&", "@x", "Share of runs");
  }

  @Test
  void aContradictionComesFirstAndBoundsAloneAndErrorsFitIn() throws IOException {
    MadeUpRuns runs = new MadeUpRuns(folder, "Odd", List.of(), "a", "b", "bound", "broken");
    runs.add("i", 0, "optimal", 1);
    runs.add("i", 1, "optimal", 1).set("objective", 101).set("lower_bound", 101);
    runs.add("i", 2, "unknown", 0.1).set("objective", null).set("root_bound", null).set("nodes", 0);
    Row broken = runs.add("i", 3, Row.ERROR, 0);
    List.of("objective", "lower_bound", "root_bound", "seconds").forEach(c -> broken.set(c, null));
    open(runs);
    assertThat(browser.texts("header #contradictions:not([hidden]) li"))
        .containsExactly("run1 proves the optimum 101, but run0 proves the optimum 100");
    assertThat(column("summary", 7)).containsExactly("1.00", "1.00", "63.00", "63.00");
    assertThat(column("gaps", 6)).containsExactly("2.000", "2.000", "1.000", "–");
    browser.screenshot("odd");
  }

  @Test
  void fiveThousandRunsMakeASmallPageWithEveryFigure() throws Exception {
    MadeUpRuns runs =
        new MadeUpRuns(folder, "Large", List.of(1L, 2L), "dp", "hybrid", "cp", "no cuts", "ng 16");
    runs.fill(500);
    open(runs);
    assertThat(Files.size(new RunFiles(folder).report())).isLessThan(12_000_000);
    assertThat(browser.texts("#scope").get(0)).startsWith("5000 runs");
    assertThat(browser.texts("figure > svg")).hasSize(13);
    assertThat(column("runs", 1)).hasSize(25);
    browser.click("#runs .tools button:nth-child(4)");
    assertThat(browser.texts("#runs .tools span")).containsExactly("26 to 50 of 5000");
    assertThat(browser.download("#runs .tools button", "runs.csv").lines()).hasSize(5001);
    browser.screenshot("large");
  }
}

package org.pepgraph.steps.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.After;
import org.junit.AfterClass;
import org.junit.Before;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.pepgraph.steps.figure.Drawing;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Samples;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.report.Report;
import org.pepgraph.steps.table.Table;

/** The report as a reader uses it. No test may cause a console message or a network request. */
public class ReportInBrowserTest {
  @ClassRule public static final TemporaryFolder DOWNLOADS = new TemporaryFolder();

  private static final String CLASSES = "#section-3 ";
  private static final String SEARCH = "#section-4 ";

  private static Chromium browser;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Before
  public void start() {
    browser = browser != null ? browser : Chromium.start(DOWNLOADS.getRoot());
  }

  @After
  public void thePageWasQuietAndOffline() {
    if (browser != null) {
      assertEquals(List.of(), browser.console());
      Set<String> schemes = browser.requestedSchemes();
      schemes.removeAll(Set.of("data", "blob", "chrome"));
      assertEquals(Set.of("file"), schemes);
      assertEquals(List.of(), browser.texts("b"));
    }
  }

  @AfterClass
  public static void stop() {
    if (browser != null) {
      browser.driver().quit();
    }
  }

  private void open(Table graph) {
    Path file = folder.getRoot().toPath().resolve("report.html");
    new Bench()
        .set(ReportWriter.DESTINATION.file(), file.toString())
        .set(ReportWriter.TITLE, Samples.MARKUP)
        .run(new ReportWriter(), GraphInput.PORT, graph);
    browser.open(file);
  }

  private static void search(String text) {
    browser.find(SEARCH + "input").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
  }

  private static void assertDrawn(String section, String text) {
    List<?> texts = browser.texts(section + "svg text");
    assertTrue(texts.toString(), texts.contains(text));
  }

  private static Actions pointAt(String selector) {
    WebElement shape = browser.find(selector);
    browser.driver().executeScript("arguments[0].scrollIntoView({block: 'center'})", shape);
    return new Actions(browser.driver()).moveToElement(shape);
  }

  @Test
  public void itOpensWithPlainSentencesAndTheGallery() {
    open(PairGraphs.mixed());
    assertEquals(Samples.MARKUP, browser.driver().getTitle());
    assertEquals(
        "In the dataset “all”, 42 of 44 protein nodes (95.5%) have no unique peptide. The largest"
            + " of 3 graphs holds 40 protein nodes (90.9%), and 0.0% of the graphs hold only one.",
        browser.find("p").getText());
    assertDrawn(CLASSES, "Rank 1: N");
    assertDrawn(CLASSES, "2 graphs (66.7%)");
  }

  @Test
  public void aSearchDrawsWhatTheComponentViewerDraws() {
    open(PairGraphs.mixed());
    for (String accession : List.of("", "p1", "P11", "L7", PairGraphs.ODD)) {
      Figure figure =
          new Bench()
              .set(ComponentViewer.ACCESSION, accession)
              .run(new ComponentViewer(), GraphInput.PORT, PairGraphs.mixed())
              .picture(ComponentViewer.IMAGE);
      Drawing drawing = (Drawing) figure.panels().get(0);
      Set<String> expected = new HashSet<>(List.of(figure.title(), drawing.note()));
      drawing.nodes().forEach(node -> expected.add(node.label()));
      figure.legend().forEach(key -> expected.add(key.label()));
      search(accession);
      assertEquals(expected, new HashSet<>(browser.texts(SEARCH + "svg text")));
    }
    search("nowhere");
    assertTrue(browser.texts(SEARCH + "p").contains("Nothing matches."));
  }

  @Test
  public void theClassTableSortsAndARowDrawsItsExample() {
    open(PairGraphs.mixed());
    assertEquals(List.of("2", "40"), browser.texts(CLASSES + "td:nth-child(6)"));
    browser.find(CLASSES + "th:nth-child(6)").click();
    assertEquals(List.of("40", "2"), browser.texts(CLASSES + "td:nth-child(6)"));
    browser.find(CLASSES + "tbody tr").click();
    assertDrawn(SEARCH, "L0 in component 1 (all)");
  }

  @Test
  public void aProteinNodeHasATooltipAndAClickGoesToIt() {
    open(PairGraphs.mixed());
    search("P1");
    pointAt(SEARCH + "path[fill='#009e73'][stroke-width='0.8']").perform();
    assertEquals(PairGraphs.ODD, browser.find(SEARCH + ".tip").getDomProperty("textContent"));
    new Actions(browser.driver()).click().perform();
    browser.driver().findElement(By.xpath("//*[name()='text'][contains(., '\\ in component')]"));
  }

  @Test(timeout = 120_000)
  public void aDownloadedFigureIsWellFormedSvgWithItsTextAsText() throws Exception {
    open(PairGraphs.mixed());
    search("P1");
    browser.find(SEARCH + "figure button").click();
    File[] files;
    while ((files = DOWNLOADS.getRoot().listFiles((in, name) -> name.endsWith(".svg"))).length == 0
        || files[0].length() == 0) {
      Thread.sleep(50);
    }
    var svg =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(files[0])
            .getDocumentElement();
    assertEquals("http://www.w3.org/2000/svg", svg.getNamespaceURI());
    assertTrue(svg.getTextContent().contains(PairGraphs.ODD));
  }

  @Test
  public void emptyDataGivesFiguresThatSaySo() {
    open(PairGraphs.table(List.of()));
    assertDrawn("#section-1 ", "There are no graphs to show.");
    assertTrue(browser.texts(SEARCH + "p").contains("There is no data to show."));
  }

  @Test
  public void sectionsOfOtherCommandsAreDrawnAndSearched() throws IOException {
    Path file = folder.newFile("other.html").toPath();
    try (OutputStream out = Files.newOutputStream(file)) {
      new Report("Other", Samples.sections()).writeTo(out);
    }
    browser.open(file);
    for (String text : List.of(Samples.MARKUP, "10³", "ph", "There is no data to show.")) {
      assertDrawn("#section-0 ", text);
    }
    assertDrawn("#section-1 ", "skip");
    browser.find("#section-1 .bar button:last-of-type").click();
    assertDrawn("#section-1 ", "No peptides.");
  }
}

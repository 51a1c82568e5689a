package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.Test;
import org.pepgraph.steps.nodes.Steps;
import org.pepgraph.steps.step.Step;
import org.pepgraph.testing.Folders;

/** What can be said of the update site and the saved workflows without KNIME. */
public class UpdateSiteTest {
  private static final String NODES = "org.pepgraph.knime.nodes.";

  @Test
  public void theDirectorInstallsExactlyTheZipsBundlesAndNoneIsKnimes() throws IOException {
    Path site = Folders.project("update-site/target/pepgraph-update-site.zip");
    try (ZipFile zip = new ZipFile(site.toFile())) {
      List<String> shipped =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches("plugins/.+"))
              .sorted()
              .toList();
      assertEquals(
          shipped,
          Installation.bundles().stream().map(jar -> "plugins/" + jar.getFileName()).toList());
    }
    for (Path bundle : Installation.bundles()) {
      try (ZipFile jar = new ZipFile(bundle.toFile())) {
        assertTrue(
            bundle.toString(),
            jar.stream().noneMatch(entry -> entry.getName().startsWith("org/knime")));
      }
    }
  }

  @Test
  public void installingBesideOlderLibrariesAddsOurBundlesAndChangesNoOther() throws IOException {
    try (Stream<Path> jars = Files.list(Installation.TARGET.resolve("extended/plugins"))) {
      assertEquals(
          List.of(
              "com.google.gson_2.10.1.jar",
              "org.apache.commons.commons-text_1.10.0.jar",
              "org.apache.commons.lang3_3.12.0.jar",
              "org.knime.core_5.4.0.declarations.jar",
              "org.pepgraph.core",
              "org.pepgraph.knime",
              "org.pepgraph.steps"),
          jars.map(jar -> jar.getFileName().toString().replaceFirst("(pepgraph.*)_.*", "$1"))
              .sorted()
              .toList());
    }
  }

  @Test
  public void theSiteOffersNothingThatAnotherExtensionCouldAskFor() throws IOException {
    Path content = Folders.project("update-site/target/repository/content.jar");
    try (ZipFile jar = new ZipFile(content.toFile())) {
      // Tycho adds a unit that stands for Java itself.
      String units =
          new String(read(jar, "content.xml"), StandardCharsets.UTF_8)
              .replaceAll("(?s)<unit id='a.jre.javase'.*?</unit>", "");
      List<String> offered =
          Pattern.compile("<provided namespace='(?:java.package|osgi.bundle)' name='(.*?)'")
              .matcher(units)
              .results()
              .map(found -> found.group(1))
              .toList();
      assertTrue(offered.contains("org.pepgraph.core"));
      assertEquals(
          List.of(), offered.stream().filter(name -> !name.startsWith("org.pepgraph.")).toList());
    }
  }

  @Test
  public void everyStepHasANode() throws IOException {
    List<Step> lacking = new ArrayList<>(Steps.ALL);
    lacking.removeAll(Installation.registeredSteps());
    assertEquals("Steps without a node", List.of(), lacking);
  }

  @Test
  public void everyNodeIsShippedWithAnIconOfItsOwn() throws IOException {
    Path bridge =
        Installation.bundles().stream()
            .filter(jar -> jar.getFileName().toString().startsWith("org.pepgraph.knime_"))
            .findFirst()
            .orElseThrow();
    try (ZipFile jar = new ZipFile(bridge.toFile())) {
      String registered = new String(read(jar, "plugin.xml"), StandardCharsets.UTF_8);
      Set<ByteBuffer> icons = new HashSet<>();
      for (Step step : Installation.registeredSteps()) {
        String name = NODES + step.getClass().getSimpleName();
        assertTrue(name, registered.contains("factory-class=\"" + name + "NodeFactory\""));
        read(jar, name.replace('.', '/') + "NodeFactory.class");
        byte[] png = read(jar, name.replace('.', '/') + ".png");
        BufferedImage icon = ImageIO.read(new ByteArrayInputStream(png));
        assertEquals(name, List.of(16, 16), List.of(icon.getWidth(), icon.getHeight()));
        assertTrue(name + " has another node's icon", icons.add(ByteBuffer.wrap(png)));
      }
    }
  }

  @Test
  public void theSavedWorkflowsUseAllOurNodesAndNoOthers() throws IOException {
    Pattern factory = Pattern.compile("key=\"factory\" type=\"xstring\" value=\"(.*?)\"");
    Set<String> used = new TreeSet<>();
    for (Path file : Trees.files(Folders.project("test-workflows"), "settings.xml")) {
      factory.matcher(Files.readString(file)).results().forEach(found -> used.add(found.group(1)));
    }
    Set<String> ours = new TreeSet<>();
    Installation.registeredSteps()
        .forEach(step -> ours.add(NODES + step.getClass().getSimpleName() + "NodeFactory"));
    assertEquals(ours, used);
  }

  @Test
  public void theSavedWorkflowsNeedNothingOutsideTheirFolder() throws IOException {
    Pattern outside =
        Pattern.compile(
            "value=\"(/|[A-Z]:\\\\|file:|EXECUTED)|\\.\\./|used_variable|workflow_variables");
    for (String ending : List.of("workflow.knime", "settings.xml")) {
      for (Path file : Trees.files(Folders.project("test-workflows"), ending)) {
        assertFalse(file.toString(), outside.matcher(Files.readString(file)).find());
      }
    }
  }

  private static byte[] read(ZipFile jar, String name) throws IOException {
    assertNotNull(name + " is missing", jar.getEntry(name));
    try (InputStream content = jar.getInputStream(jar.getEntry(name))) {
      return content.readAllBytes();
    }
  }
}

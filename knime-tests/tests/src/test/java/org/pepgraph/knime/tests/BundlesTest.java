package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.pepgraph.testing.ParquetFiles;
import org.pepgraph.testing.Workbooks;

/** Our bundles in Equinox, KNIME's framework, beside older versions of their libraries. */
public class BundlesTest {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static final Map<String, Bundle> BUNDLES = new HashMap<>();
  private static Framework equinox;
  private static Bundle core;

  @BeforeClass
  public static void start() throws IOException, BundleException {
    // Without this, Equinox would fall back on the class path of the test.
    Map<String, String> settings =
        Map.of(
            Constants.FRAMEWORK_STORAGE,
            FOLDER.newFolder().toString(),
            Constants.FRAMEWORK_BUNDLE_PARENT,
            Constants.FRAMEWORK_BUNDLE_PARENT_EXT);
    equinox = ServiceLoader.load(FrameworkFactory.class).iterator().next().newFramework(settings);
    equinox.start();
    try (Stream<Path> jars = Files.list(Installation.TARGET.resolve("extended/plugins"))) {
      for (Path jar : jars.sorted().toList()) {
        Bundle bundle = equinox.getBundleContext().installBundle(jar.toUri().toString());
        BUNDLES.put(bundle.getSymbolicName(), bundle);
      }
    }
    assertTrue(equinox.adapt(FrameworkWiring.class).resolveBundles(null));
    core = BUNDLES.get("org.pepgraph.core");
  }

  @AfterClass
  public static void stop() throws BundleException, InterruptedException {
    equinox.stop();
    equinox.waitForStop(10_000);
  }

  @Test
  public void eachSideKeepsItsOwnLibraries() throws ClassNotFoundException {
    String strings = "org.apache.commons.lang3.StringUtils";
    assertSame(core, FrameworkUtil.getBundle(core.loadClass(strings)));
    assertSame(
        BUNDLES.get("org.apache.commons.lang3"),
        FrameworkUtil.getBundle(BUNDLES.get("org.apache.commons.commons-text").loadClass(strings)));
    BundleWiring wiring = core.adapt(BundleWiring.class);
    wiring
        .getRequiredWires(null)
        .forEach(
            wire ->
                assertEquals(
                    wire.toString(),
                    Constants.SYSTEM_BUNDLE_ID,
                    wire.getProvider().getBundle().getBundleId()));
    assertThrows(
        ClassNotFoundException.class,
        () -> BUNDLES.get("org.pepgraph.knime").loadClass("com.google.gson.Gson"));
  }

  @Test
  public void parquetIsReadInSilence() throws Exception {
    Path file = FOLDER.newFile().toPath();
    for (String codec : List.of("SNAPPY", "ZSTD", "GZIP", "LZ4_RAW")) {
      ParquetFiles.write(
          file, List.of("a"), List.of(List.of("AAK")), new ParquetFiles.Layout(codec, 2, 1));
      PrintStream terminal = System.err;
      ByteArrayOutputStream noise = new ByteArrayOutputStream();
      System.setErr(new PrintStream(noise, true, StandardCharsets.UTF_8));
      try {
        assertEquals(List.of("AAK"), firstColumn(open("ParquetTable", file)));
      } finally {
        System.setErr(terminal);
      }
      // Newer Javas comment once on the codecs' use of sun.misc.Unsafe.
      assertEquals(
          "", noise.toString(StandardCharsets.UTF_8).replaceAll("(?m)^WARNING: .*\\R", ""));
    }
  }

  @Test
  public void aWorkbookIsRead() throws Exception {
    Path file = FOLDER.newFile().toPath();
    Workbooks.write(file, Map.of("S", List.of(List.of("a"), List.of("AAK"))));
    try (AutoCloseable workbook = (AutoCloseable) open("Workbook", file)) {
      Object table = workbook.getClass().getMethod("table", String.class).invoke(workbook, "S");
      assertEquals(List.of("AAK"), firstColumn(((Optional<?>) table).orElseThrow()));
    }
  }

  private static Object open(String container, Path file) throws ReflectiveOperationException {
    return core.loadClass("org.pepgraph.core.containers." + container)
        .getMethod("open", Path.class, String.class)
        .invoke(null, file, "file");
  }

  /** By reflection, as the bundle's classes are not those that this test sees. */
  private static List<Object> firstColumn(Object table) throws ReflectiveOperationException {
    Class<?> monitor = core.loadClass("org.pepgraph.core.monitor.Monitor");
    Class<?> row = core.loadClass("org.pepgraph.core.input.SourceRow");
    List<Object> cells = new ArrayList<>();
    Consumer<Object> rows =
        current -> {
          try {
            cells.add(row.getMethod("text", int.class).invoke(current, 0));
          } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
          }
        };
    Object deaf =
        Proxy.newProxyInstance(
            monitor.getClassLoader(), new Class<?>[] {monitor}, (self, method, arguments) -> null);
    core.loadClass("org.pepgraph.core.input.SourceTable")
        .getMethod("scan", BitSet.class, monitor, Consumer.class)
        .invoke(table, BitSet.valueOf(new long[] {1}), deaf, rows);
    return cells;
  }
}

package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** What every node gets from the bridge, seen through the driver's Probe step. */
public class BridgeTest {
  private static final String TABLE =
      """
      in: Table
        | text:string | number:string | n:int | big:long   | x:double | yes:boolean | names:list | once:set | counts:ints
        | a           | old           | 1     | 5000000000 | 0.5      | true        | [b, ?, a]  | [c]      | [1, 2]
        | ?           | ?             | ?     | ?          | ?        | ?           | ?          | ?        | ?
        | b           | old           | -3    | 2          | NaN      | false       | []         | []       | []
      """;

  @Rule public final Workflow workflow = new Workflow();

  @Test
  public void stepsReadEveryKnimeTypeAsTheNearestOfTheirOwn() throws IOException {
    workflow.build(TABLE + "probe: Probe in");
    assertEquals("unknown", workflow.spec("probe", 1));
    workflow.run();
    assertEquals(
        """
        key text:string number:string n:int big:double x:double yes:boolean names:list once:list counts:string
        Row0 a old 1 5.0E9 0.5 true [b, a] [c] [1, 2]
        Row1 ? ? ? ? ? ? ? ? ?
        Row2 b old -3 2.0 NaN false [] [] []
        """,
        workflow.table("probe", 1).replace('\t', ' '));
  }

  @Test
  public void anExtensionKeepsKeysTypesAndDomainsAndReplacesANamesakeInPlace() throws IOException {
    workflow.build(TABLE + "probe: Probe in");
    String columns =
        "text:string number:int n:int big:long x:double yes:boolean names:list once:set counts:ints"
            + " odd:boolean";
    assertEquals(columns, workflow.spec("probe", 2));
    workflow.run();
    assertEquals(
        "key "
            + columns
            + "\n"
            + """
        r1 a 0 1 5000000000 0.5 true [b, ?, a] [c] [1, 2] false
        r2 ? 1 ? ? ? ? ? ? ? true
        r3 b 2 -3 2 NaN false [] [] [] false
        """,
        workflow.table("probe", 2).replace('\t', ' '));
    assertEquals("[a, b]", workflow.domain("probe", 2, "text"));
    assertEquals("2 to 5000000000", workflow.domain("probe", 2, "big"));
  }

  @Test
  public void onlyATableThatKeepsTheRowKeysSharesItsInputsSelection() throws IOException {
    workflow.build("first: Table\n  | name:string\n  | a\nprobe: Probe first");
    workflow.run();
    assertEquals("false", Knime.shared().call("shareSelection", "first", 1, "probe", 1));
    assertEquals("true", Knime.shared().call("shareSelection", "first", 1, "probe", 2));
  }

  @Test
  public void parallelWorkKeepsToKnimesMaximumOfThreads() throws IOException {
    Knime knime = Knime.shared();
    String usual = knime.call("threadLimit");
    try {
      for (int limit = 1;
          limit <= Math.min(2, Runtime.getRuntime().availableProcessors());
          limit++) {
        knime.call("limitThreads", limit);
        workflow.build("first: Table\n  | name:string\n  | a\nprobe: Probe first");
        workflow.run();
        workflow.set("probe", "mode", "threads");
        workflow.run();
        assertEquals("Threads: " + limit, workflow.message("probe"));
      }
    } finally {
      knime.call("limitThreads", usual);
    }
  }

  @Test
  public void anOptionalTableReachesTheStep() throws IOException {
    workflow.build(TABLE + "other: Table\n | y:int\n | 7\nprobe: Probe in other");
    workflow.run();
    assertEquals(List.of("7"), workflow.column("probe", 1, "y"));
  }

  @Test
  public void aTableWithoutRowsKeepsItsColumns() throws IOException {
    workflow.build("in: Table\n | y:int\nprobe: Probe in");
    workflow.run();
    assertEquals("key\ty:int\tnumber:int\todd:boolean\n", workflow.table("probe", 2));
  }

  @Test
  public void everyWarningIsShown() throws IOException {
    workflow.build(TABLE + "probe: Probe in\n mode = warn\n share = 0.25");
    workflow.run();
    assertEquals("The share is 0.25.\nThat is all.", workflow.message("probe"));
  }

  @Test
  public void aStepThatOnlyAsksTheMonitorIsCancelled() throws IOException {
    workflow.build(TABLE + "probe: Probe in\n mode = spin");
    // Later versions of KNIME put these words of their own before a node's.
    assertEquals(
        "Spinning", workflow.cancel("probe").replace("Performing node execution...: ", ""));
    assertEquals("CONFIGURED", workflow.state("probe"));
    assertEquals("Execution canceled", workflow.message("probe"));
  }

  @Test
  public void lackOfMemoryGivesAdvice() throws IOException {
    workflow.build(TABLE + "probe: Probe in\n mode = exhaust");
    String message = workflow.failure("probe");
    assertTrue(message, message.contains("Raise -Xmx in knime.ini"));
  }

  @Test
  public void anInvalidVariableStopsTheNodeAtConfigureTime() throws IOException {
    workflow.build(TABLE + "probe: Probe in\n mode <- dance");
    assertEquals("IDLE", workflow.state("probe"));
    assertEquals(
        "Mode: 'dance' is not one of COPY, WARN, SPIN, THREADS, EXHAUST.",
        workflow.message("probe"));
  }

  @Test
  public void settingsAndResultsSurviveSavingAndLoading() throws IOException {
    workflow.build(TABLE + "probe: Probe in\n mode = WARN\n share = 0.25");
    workflow.run();
    String numbered = workflow.table("probe", 2);
    workflow.save();
    workflow.load(workflow.folder());
    assertEquals("EXECUTED", workflow.state("probe"));
    assertEquals(numbered, workflow.table("probe", 2));
    assertEquals("xdouble 0.25", workflow.stored("probe", "share"));
  }

  @Test
  public void aSettingThatAnOlderWorkflowLacksHasItsDefault() throws IOException {
    workflow.build(TABLE + "probe: Probe in\n mode = WARN\n share = 0.25");
    workflow.save();
    Path stored = workflow.folder().resolve("Probe (#2)/settings.xml");
    Files.writeString(stored, Files.readString(stored).replaceAll("<entry key=\"share\".*", ""));
    workflow.load(workflow.folder());
    workflow.run();
    assertEquals("The share is 0.5.\nThat is all.", workflow.message("probe"));
  }

  @Test
  public void settingsOfANewerFormatAreRefused() throws IOException {
    workflow.build(TABLE + "probe: Probe in");
    IOException refusal =
        assertThrows(IOException.class, () -> workflow.set("probe", "settings-version", 2));
    assertTrue(refusal.getMessage(), refusal.getMessage().contains("saved by a newer Pepgraph"));
  }

  @Test
  public void theDialogGreysWhatHasNoEffectAndRefusesInvalidValues() throws IOException {
    workflow.build(TABLE + "probe: Probe in");
    workflow.openDialog("probe");
    assertFalse(workflow.isEditable("share"));
    workflow.enter("mode", "WARN");
    assertTrue(workflow.isEditable("share"));
    workflow.enter("share", "half");
    assertEquals("Share: 'half' is not a number.", workflow.pressApply());
    workflow.enter("share", "0.75");
    assertEquals("", workflow.pressApply());
    assertEquals("xdouble 0.75", workflow.stored("probe", "share"));

    workflow.enter("share", "half");
    workflow.enter("mode", "COPY");
    assertEquals("", workflow.pressApply());
    assertEquals("xdouble 0.5", workflow.stored("probe", "share"));
  }

  @Test
  public void theDialogFollowsAVariableAndKeepsItOnApply() throws IOException {
    workflow.build(TABLE + "probe: Probe in\n mode <- warn");
    workflow.openDialog("probe");
    assertFalse(workflow.isEditable("mode"));
    assertEquals("set by a flow variable", workflow.note("mode"));
    workflow.photograph("Probe-variable");
    assertTrue(workflow.isEditable("share"));
    workflow.enter("share", "1");
    assertEquals("", workflow.pressApply());
    workflow.run();
    assertEquals("The share is 1.0.\nThat is all.", workflow.message("probe"));
  }
}

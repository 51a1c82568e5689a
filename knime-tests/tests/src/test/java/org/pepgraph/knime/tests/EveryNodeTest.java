package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Setting;

/** Each node as it is when just dragged into a workflow. Leaves pictures in target/dialogs. */
@RunWith(Parameterized.class)
public class EveryNodeTest {
  @Rule public final Workflow workflow = new Workflow();

  @Parameterized.Parameter(0)
  public String name;

  @Parameterized.Parameter(1)
  public Declaration declaration;

  @Parameterized.Parameters(name = "{0}")
  public static List<Object[]> steps() throws IOException {
    return Installation.registeredSteps().stream()
        .map(step -> new Object[] {step.getClass().getSimpleName(), step.declaration()})
        .toList();
  }

  /** KNIME logs a description that breaks its schema as a coding problem, which fails the rule. */
  @Test
  public void isListedAndFullyDescribed() throws IOException {
    workflow.build("node: " + name);
    // The node repository does not list a deprecated node.
    assertTrue(
        declaration.name().endsWith("(deprecated)")
            || workflow.category("node").matches("/community/pepgraph/[a-z]+ [A-Z].+"));
    String description = workflow.description("node");
    List<String> named = new ArrayList<>(List.of(declaration.name()));
    declaration.settings().forEach(setting -> named.add(setting.key()));
    declaration
        .outputs()
        .forEach(
            output ->
                output
                    .columns()
                    .forEach(
                        column ->
                            named.add(column.name().replace("<", "&lt;").replace(">", "&gt;"))));
    for (String word : named) {
      assertTrue(word + " is missing from " + description, description.contains(">" + word + "<"));
    }
  }

  @Test
  public void itsDialogOpensUnconnectedAndApplyChangesNothing() throws IOException {
    workflow.build("node: " + name);
    assertEquals(!declaration.settings().isEmpty(), workflow.openDialog("node"));
    if (!declaration.settings().isEmpty()) {
      List<String> before = stored();
      workflow.photograph(name);
      assertEquals("", workflow.pressApply());
      assertEquals(before, stored());
    }
  }

  private List<String> stored() throws IOException {
    List<String> values = new ArrayList<>();
    for (Setting<?> setting : declaration.settings()) {
      values.add(setting.key() + " " + workflow.stored("node", setting.key()));
    }
    return values;
  }
}

package org.pepgraph.knime;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.FlowVariableModel;
import org.knime.core.node.FlowVariableModelButton;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NotConfigurableException;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.FlowVariable;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Plan;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;

/** The dialog of a step: a titled box per section, and in it a line per setting. */
final class StepDialog extends NodeDialogPane {
  private final Step step;
  private final List<Line> lines = new ArrayList<>();
  private Map<Input, DataTableSpec> inputs = Map.of();

  private record Line(
      Setting<?> setting,
      JLabel label,
      Control control,
      JLabel note,
      FlowVariableModel variable,
      Optional<FlowVariableModel> path) {

    boolean isOverridden() {
      return variable.isVariableReplacementEnabled()
          || path.filter(FlowVariableModel::isVariableReplacementEnabled).isPresent();
    }
  }

  StepDialog(Step step) {
    this.step = step;
    Box sections = Box.createVerticalBox();
    for (Declaration.Section section : step.declaration().sections()) {
      JPanel box = new JPanel(new GridBagLayout());
      box.setBorder(BorderFactory.createTitledBorder(section.title()));
      section.settings().forEach(setting -> addLine(box, setting));
      sections.add(box);
    }
    alignLabels();
    JPanel tab = new JPanel(new BorderLayout());
    tab.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
    tab.add(sections, BorderLayout.NORTH);
    addTab("Options", tab);
  }

  private void addLine(JPanel box, Setting<?> setting) {
    Control control = Control.of(setting, this::refresh);
    // A checkbox carries its own label.
    JLabel label = new JLabel(setting.editor() instanceof Editor.Checkbox ? "" : setting.label());
    FlowVariableModel variable =
        createFlowVariableModel(setting.key(), StoredSettings.variableType(setting));
    variable.addChangeListener(event -> refresh());
    Optional<FlowVariableModel> path =
        PathVariables.key(setting).map(key -> createFlowVariableModel(key, PathVariables.type()));
    path.ifPresent(model -> model.addChangeListener(event -> refresh()));
    JLabel note = Controls.note("");
    lines.add(new Line(setting, label, control, note, variable, path));

    JComponent view = control.view();
    view.setName(setting.key());
    note.setName(setting.key() + " note");
    label.setLabelFor(view);
    String tooltip = tooltip(setting.help());
    label.setToolTipText(tooltip);
    forEachPart(view, part -> part.setToolTipText(tooltip));

    GridBagConstraints place = new GridBagConstraints();
    place.insets = new Insets(2, 6, 2, 6);
    place.gridy = lines.size();
    place.anchor = GridBagConstraints.BASELINE_LEADING;
    box.add(label, place);
    place.weightx = 1;
    place.fill = GridBagConstraints.HORIZONTAL;
    box.add(control.stretches() ? view : new Beside(view, note), place);
    place.weightx = 0;
    place.fill = GridBagConstraints.NONE;
    place.anchor = GridBagConstraints.FIRST_LINE_END;
    box.add(
        path.isEmpty() ? new FlowVariableModelButton(variable) : buttons(variable, path.get()),
        place);
  }

  private static JComponent buttons(FlowVariableModel text, FlowVariableModel path) {
    JPanel both = new JPanel(new GridBagLayout());
    GridBagConstraints place = new GridBagConstraints();
    place.anchor = GridBagConstraints.LINE_END;
    for (FlowVariableModel variable : List.of(text, path)) {
      place.gridy++;
      place.insets = new Insets(0, 0, 2, 4);
      both.add(Controls.note(variable == text ? "String" : "Path"), place);
      place.insets = new Insets(0, 0, 2, 0);
      both.add(new FlowVariableModelButton(variable), place);
    }
    return both;
  }

  /** A control at its own width and its note, level with the label. */
  private static final class Beside extends JPanel {
    private static final long serialVersionUID = 1L;

    Beside(JComponent view, JLabel note) {
      super(new BorderLayout(8, 0));
      add(view, BorderLayout.WEST);
      add(note, BorderLayout.CENTER);
    }

    @Override
    public int getBaseline(int width, int height) {
      return getComponent(0).getBaseline(getComponent(0).getPreferredSize().width, height);
    }
  }

  /** Gives all labels one width, so that the controls line up across sections. */
  private void alignLabels() {
    int width =
        lines.stream().mapToInt(line -> line.label.getPreferredSize().width).max().orElse(0);
    for (Line line : lines) {
      Dimension size = new Dimension(width, line.label.getPreferredSize().height);
      line.label.setPreferredSize(size);
      line.label.setMinimumSize(size);
    }
  }

  private static String tooltip(String help) {
    String html = help.replace("&", "&amp;").replace("<", "&lt;").replace("\n\n", "<br><br>");
    return "<html><body style='width: 300px'>" + html;
  }

  private static void forEachPart(JComponent whole, Consumer<JComponent> action) {
    action.accept(whole);
    for (Component child : whole.getComponents()) {
      if (child instanceof JComponent part) {
        forEachPart(part, action);
      }
    }
  }

  /** Greys out what has no effect, and what a flow variable sets; renews the notes. */
  private void refresh() {
    Settings effective = entered();
    for (Line line : lines) {
      if (line.variable.isVariableReplacementEnabled()) {
        Optional<String> value =
            line.variable.getVariableValue().map(FlowVariable::getValueAsString);
        effective = effective.with(line.setting, value.orElse(line.control.text()));
      }
    }
    Plan plan = InputTable.plan(effective, inputs);
    for (Line line : lines) {
      boolean matters = matters(line.setting, effective);
      line.label.setEnabled(matters);
      boolean overridden = line.isOverridden();
      line.note.setText(overridden ? "set by a flow variable" : line.control.note(plan));
      line.note.setEnabled(matters);
      forEachPart(line.control.view(), part -> part.setEnabled(matters && !overridden));
    }
  }

  private static boolean matters(Setting<?> setting, Settings settings) {
    try {
      return settings.isEnabled(setting);
    } catch (InputException e) {
      // It depends on a setting that is half typed.
      return true;
    }
  }

  private Settings entered() {
    Settings settings = Settings.DEFAULTS;
    for (Line line : lines) {
      settings = settings.with(line.setting, line.control.text());
    }
    return settings;
  }

  @Override
  protected void loadSettingsFrom(NodeSettingsRO stored, @Nullable PortObjectSpec[] specs)
      throws NotConfigurableException {
    inputs = InputTable.knownSpecs(step.declaration(), specs);
    try {
      Plan plan = InputTable.plan(StoredSettings.load(step.declaration(), stored), inputs);
      for (Line line : lines) {
        line.control.offer(plan);
        line.control.show(plan.settings().text(line.setting));
      }
    } catch (InvalidSettingsException e) {
      throw new NotConfigurableException(e.getMessage());
    }
    refresh();
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO stored) throws InvalidSettingsException {
    Settings settings = entered();
    for (Line line : lines) {
      try {
        line.setting.parse(line.control.text());
      } catch (InputException e) {
        if (line.control.view().isEnabled()) {
          throw StepNodeModel.refusal(e.getMessage());
        }
        // The user cannot mend a greyed control.
        settings = settings.with(line.setting, line.setting.defaultText());
      }
    }
    // A variable may get its value only when the workflow runs; the node checks it then.
    if (lines.stream().noneMatch(Line::isOverridden)) {
      try {
        InputTable.plan(settings, inputs).check(step);
      } catch (InputException e) {
        throw StepNodeModel.refusal(e.getMessage());
      }
    }
    StoredSettings.save(step.declaration(), settings, stored);
    PathVariables.save(step.declaration(), stored);
  }
}

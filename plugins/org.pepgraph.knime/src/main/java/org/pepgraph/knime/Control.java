package org.pepgraph.knime;

import javax.swing.JComponent;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Plan;
import org.pepgraph.steps.step.Setting;

/** The part of a dialog that edits one setting's text. */
interface Control {
  JComponent view();

  String text();

  void show(String text);

  /** Learns what the input tables hold, each time the dialog opens. */
  default void offer(Plan plan) {}

  /** A few words to show beside it, unless it stretches. */
  default String note(Plan plan) {
    return "";
  }

  /** Whether it takes the dialog's whole width. */
  default boolean stretches() {
    return false;
  }

  /** The control for a setting. It runs {@code changed} after each edit. */
  static Control of(Setting<?> setting, Runnable changed) {
    Editor editor = setting.editor();
    if (editor instanceof Editor.Checkbox) {
      return new Controls.Flag(setting.label(), changed);
    } else if (editor instanceof Editor.WholeNumber bounds) {
      return new Controls.Counter(setting, bounds, changed);
    } else if (editor instanceof Editor.Decimal) {
      return new Controls.Field(false, changed);
    } else if (editor instanceof Editor.Line) {
      return new Controls.Field(true, changed);
    } else if (editor instanceof Editor.OneOf choice) {
      return new Controls.Choice(setting, choice.options(), changed);
    } else if (editor instanceof Editor.ManyOf choice) {
      return new Controls.Ticks(setting, choice.options(), changed);
    } else if (editor instanceof Editor.ColumnOf column) {
      return new Controls.ColumnName(setting, column, changed);
    } else if (editor instanceof Editor.InputFiles files) {
      return new FileList(files.extensions(), changed);
    } else if (editor instanceof Editor.OutputFile file) {
      return new FileField(file.extensions(), changed);
    }
    throw new IllegalArgumentException("No control for " + editor);
  }
}

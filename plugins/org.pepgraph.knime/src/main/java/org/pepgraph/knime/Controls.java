package org.pepgraph.knime;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Plan;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Column;

/** The controls that are little more than a Swing component. */
final class Controls {
  private Controls() {}

  /** A label in the light type of a remark. */
  static JLabel note(String text) {
    JLabel note = new JLabel(text);
    note.setFont(note.getFont().deriveFont(Font.PLAIN));
    return note;
  }

  static void onEdit(JTextComponent field, Runnable changed) {
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                changed.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                changed.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }

  /** The options that a text names, however it spells them; none if it is invalid. */
  private static List<String> chosen(Setting<?> setting, String text) {
    try {
      Object value = setting.parse(text);
      List<?> values = value instanceof List<?> list ? list : List.of(value);
      return values.stream().map(Object::toString).toList();
    } catch (InputException e) {
      return List.of();
    }
  }

  record Flag(JCheckBox view) implements Control {
    Flag(String label, Runnable changed) {
      this(new JCheckBox(label));
      view.addItemListener(event -> changed.run());
    }

    @Override
    public String text() {
      return Boolean.toString(view.isSelected());
    }

    @Override
    public void show(String text) {
      view.setSelected(Boolean.parseBoolean(text));
    }
  }

  record Counter(String help, JSpinner view) implements Control {
    private static final int LONGEST_NOTE = 55;

    Counter(Setting<?> setting, Editor.WholeNumber bounds, Runnable changed) {
      this(setting.help(), new JSpinner(new Steps(bounds)));
      JSpinner.NumberEditor editor = new JSpinner.NumberEditor(view, "0");
      editor.getTextField().setColumns(6);
      view.setEditor(editor);
      view.addChangeListener(event -> changed.run());
    }

    @Override
    public String text() {
      return view.getValue().toString();
    }

    @Override
    public void show(String text) {
      view.setValue(Integer.valueOf(text));
    }

    /** A bare number says little, so help that fits is shown. */
    @Override
    public String note(Plan plan) {
      return help.length() <= LONGEST_NOTE ? help : "";
    }
  }

  /** Bounds the arrows only. A bounded model would undo a typed value without saying why. */
  private static final class Steps extends SpinnerNumberModel {
    private static final long serialVersionUID = 1L;

    private final int min;
    private final int max;

    Steps(Editor.WholeNumber bounds) {
      min = bounds.min();
      max = bounds.max();
    }

    @Override
    public Object getNextValue() {
      return bounded(getNumber().longValue() + 1);
    }

    @Override
    public Object getPreviousValue() {
      return bounded(getNumber().longValue() - 1);
    }

    private int bounded(long value) {
      return (int) Math.max(min, Math.min(max, value));
    }
  }

  record Field(JTextField view, boolean stretches) implements Control {
    Field(boolean wide, Runnable changed) {
      this(new JTextField(wide ? 24 : 8), wide);
      // Patterns and separators are hard to read in proportional type.
      view.setFont(new Font(Font.MONOSPACED, Font.PLAIN, view.getFont().getSize()));
      onEdit(view, changed);
    }

    @Override
    public String text() {
      return view.getText();
    }

    @Override
    public void show(String text) {
      view.setText(text);
      view.setCaretPosition(0);
    }
  }

  record Choice(Setting<?> setting, JComboBox<String> view) implements Control {
    Choice(Setting<?> setting, List<String> options, Runnable changed) {
      this(setting, new JComboBox<>(options.toArray(String[]::new)));
      view.addActionListener(event -> changed.run());
    }

    @Override
    public String text() {
      return String.valueOf(view.getSelectedItem());
    }

    @Override
    public void show(String text) {
      // Through the model, which also shows a text that is no option, so that Apply can refuse it.
      view.getModel().setSelectedItem(chosen(setting, text).stream().findFirst().orElse(text));
    }
  }

  record Ticks(Setting<?> setting, List<JCheckBox> boxes, JPanel view) implements Control {
    Ticks(Setting<?> setting, List<String> options, Runnable changed) {
      this(setting, options.stream().map(JCheckBox::new).toList(), new Grid());
      for (JCheckBox box : boxes) {
        box.addItemListener(event -> changed.run());
        view.add(box);
      }
    }

    @Override
    public String text() {
      return boxes.stream()
          .filter(JCheckBox::isSelected)
          .map(JCheckBox::getText)
          .collect(Collectors.joining(","));
    }

    @Override
    public void show(String text) {
      List<String> chosen = chosen(setting, text);
      boxes.forEach(box -> box.setSelected(chosen.contains(box.getText())));
    }
  }

  /** Four columns, whose first row is level with the label. */
  private static final class Grid extends JPanel {
    private static final long serialVersionUID = 1L;

    Grid() {
      super(new GridLayout(0, 4, 6, 0));
    }

    @Override
    public int getBaseline(int width, int height) {
      Dimension first = getComponent(0).getPreferredSize();
      return getComponent(0).getBaseline(first.width, first.height);
    }
  }

  /** Editable, so that a column can be named before the table is known. */
  record ColumnName(Setting<?> setting, Editor.ColumnOf editor, JComboBox<String> view)
      implements Control {
    ColumnName(Setting<?> setting, Editor.ColumnOf editor, Runnable changed) {
      this(setting, editor, new JComboBox<>());
      DefaultListCellRenderer renderer = new DefaultListCellRenderer();
      renderer.putClientProperty("html.disable", true);
      view.setRenderer(renderer);
      view.setEditable(true);
      view.setPrototypeDisplayValue("n".repeat(24));
      view.addActionListener(event -> changed.run());
    }

    @Override
    public void offer(Plan plan) {
      view.removeAllItems();
      view.addItem(ColumnChoice.AUTOMATIC);
      if (editor.optional()) {
        view.addItem(ColumnChoice.NONE);
      }
      for (Column column : plan.columns(editor.input()).orElse(List.of())) {
        if (editor.types().contains(column.type())) {
          view.addItem(column.name());
        }
      }
    }

    @Override
    public String text() {
      return view.getEditor().getItem().toString().strip();
    }

    @Override
    public void show(String text) {
      view.setSelectedItem(text);
      view.getEditor().setItem(text);
    }

    /** Says what the automatic choice comes to. */
    @Override
    public String note(Plan plan) {
      Optional<List<Column>> columns = plan.columns(editor.input());
      if (!text().equals(ColumnChoice.AUTOMATIC)) {
        return "";
      } else if (columns.isEmpty()) {
        return "found by name when it runs";
      }
      try {
        int found = ((ColumnChoice) plan.settings().get(setting)).locate(columns.get());
        return found < 0
            ? "finds none"
            : "finds " + InputException.quote(columns.get().get(found).name());
      } catch (InputException e) {
        return "finds none; choose one";
      }
    }
  }
}

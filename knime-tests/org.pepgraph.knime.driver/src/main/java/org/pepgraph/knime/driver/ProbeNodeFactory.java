package org.pepgraph.knime.driver;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.knime.StepNodeFactory;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ExtendedTable;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** A step that shows what the bridge hands to steps, and does what tests of the bridge need. */
@SuppressWarnings("restriction")
public final class ProbeNodeFactory extends StepNodeFactory {
  private static final Input FIRST = Input.table("First", "Any table.");
  private static final Input SECOND = Input.optionalTable("Second", "Copied if connected.");

  private static final Setting<Mode> MODE =
      Setting.named("mode", "Mode", "What to do <first>.").oneOf(Mode.COPY);
  private static final Setting<Double> SHARE =
      Setting.named("share", "Share", "Named in a warning.")
          .number(0.5, 0, 1)
          .onlyIf(settings -> settings.get(MODE) == Mode.WARN);

  private static final Output COPY =
      Output.table("Copy", "The last input as a step reads it.", List.of())
          .plannedBy(plan -> Optional.empty());
  private static final Output NUMBERED =
      Output.extending(
          FIRST,
          "Numbered",
          "The first input, numbered.",
          List.of(Column.integer("number", "From 0."), Column.flag("odd", "Of the number.")));

  private enum Mode {
    COPY,
    WARN,
    SPIN,
    THREADS,
    EXHAUST
  }

  @Override
  protected Step step() {
    return new Probe();
  }

  private static final class Probe implements Step {
    @Override
    public Declaration declaration() {
      return new Declaration(
          "Probe",
          "Shows what a step sees.",
          "For tests only.",
          List.of(FIRST, SECOND),
          List.of(Declaration.Section.of("Behaviour", MODE, SHARE)),
          List.of(COPY, NUMBERED));
    }

    @Override
    public void run(Execution execution) {
      Mode mode = execution.get(MODE);
      while (mode == Mode.SPIN) {
        execution.monitor().advance("Spinning", 0.5);
      }
      if (mode == Mode.WARN) {
        execution.monitor().warn("The share is " + execution.get(SHARE) + ".");
        execution.monitor().warn("That is all.");
      } else if (mode == Mode.THREADS) {
        execution.monitor().warn("Threads: " + threadsOfAStream());
      } else if (mode == Mode.EXHAUST) {
        execution.monitor().warn("Room for " + new long[Integer.MAX_VALUE].length + ".");
      }
      Table first = execution.table(FIRST);
      execution.set(COPY, new Copy(execution.optionalTable(SECOND).orElse(first)));
      execution.set(
          NUMBERED,
          new ExtendedTable(first, NUMBERED.columns(), row -> new Object[] {row, row % 2 == 1}));
    }
  }

  private static long threadsOfAStream() {
    return IntStream.range(0, 200)
        .parallel()
        .mapToObj(
            item -> {
              LockSupport.parkNanos(2_000_000);
              return Thread.currentThread();
            })
        .collect(Collectors.toSet())
        .size();
  }

  /** Hides the table from the bridge, which would else pass it on without converting it. */
  private record Copy(Table original) implements Table {
    @Override
    public List<Column> columns() {
      return original.columns();
    }

    @Override
    public void scan(Monitor monitor, Consumer<Row> rows) {
      original.scan(monitor, rows);
    }
  }
}

package org.pepgraph.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.figure.Section;
import org.pepgraph.steps.files.FileTable;
import org.pepgraph.steps.files.StagedFiles;
import org.pepgraph.steps.files.TsvWriter;
import org.pepgraph.steps.report.Report;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Host;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Table;

/** One run of a command: its flags, its steps, and the files and lines that it puts out. */
final class Run implements AutoCloseable {
  private final Flags flags;
  private final Monitor monitor;
  private final Host host;
  private final StagedFiles results = new StagedFiles();
  private final List<String> summary = new ArrayList<>();
  private final List<ForkJoinTask<?>> started = new ArrayList<>();

  Run(Flags flags, Monitor monitor, Host host) {
    this.host = host;
    this.flags = flags;
    this.monitor = monitor;
  }

  Settings settings() {
    return flags.settings();
  }

  Monitor monitor() {
    return monitor;
  }

  boolean isGiven(Setting<?> setting) {
    return flags.given().contains(setting.key());
  }

  List<Source> sources(Setting<List<String>> setting) {
    return flags.files().getOrDefault(setting.key(), List.of()).stream().map(Source::of).toList();
  }

  /** Warns of those of the flags that were given although they have no effect. */
  void ignore(List<Setting<?>> settings, String when) {
    for (Setting<?> setting : settings) {
      if (isGiven(setting)) {
        monitor.warn(SettingFlags.name(setting) + " has no effect " + when + ".");
      }
    }
  }

  /** Opens the one file of a flag as a table that has two columns. */
  FileTable table(
      Setting<List<String>> file, Setting<ColumnChoice> first, Setting<ColumnChoice> second) {
    List<Source> sources = sources(file);
    if (sources.size() != 1) {
      throw new UsageException(SettingFlags.name(file) + " takes one file.");
    }
    return FileTable.withColumns(
        sources.get(0), monitor, List.of(settings().get(first), settings().get(second)));
  }

  /** Prepares a step with the settings of the flags. */
  Execution step(Step step) {
    return step(step, settings());
  }

  /** Prepares a step, with the files of its file flags already connected. */
  Execution step(Step step, Settings settings) {
    Execution execution = new Execution(step, settings, host, monitor);
    for (Setting<?> setting : step.declaration().settings()) {
      List<Path> files = flags.files().get(setting.key());
      if (files != null && setting.editor() instanceof Editor.InputFiles editor) {
        execution.connect(editor.port(), files.stream().map(Source::of).toList());
      }
    }
    return execution;
  }

  void write(String name, Table table) {
    write(name, out -> TsvWriter.write(table, out, monitor));
  }

  /** Writes a result file, which appears only if the whole run succeeds. */
  void write(String name, StagedFiles.Content content) {
    Path target = flags.out().resolve(name);
    if (flags.files().values().stream().flatMap(List::stream).anyMatch(in -> isSame(in, target))) {
      throw new UsageException(
          target + " is an input and would be replaced. Choose another --out.");
    }
    results.write(target, content);
  }

  /** Writes report.html, and closes it with the command's inputs and settings. */
  void report(String title, List<Section> sections) {
    write("report.html", new Report(title, sections).withProvenance(flags.facts())::writeTo);
  }

  private static boolean isSame(Path input, Path target) {
    try {
      return Files.exists(target) && Files.isSameFile(input, target);
    } catch (IOException e) {
      // An input that is gone, such as a pipe that was read, cannot be replaced.
      return false;
    }
  }

  /** Adds a line to the summary that is printed at the end. */
  @SuppressWarnings("AnnotateFormatMethod")
  void say(String format, Object... values) {
    summary.add(String.format(Locale.ROOT, format, values));
  }

  /** Starts work on another thread; {@link #finish} waits for it. */
  void meanwhile(Runnable work) {
    started.add(ForkJoinPool.commonPool().submit(work));
  }

  /** Publishes the results and returns the summary. */
  List<String> finish() {
    started.forEach(ForkJoinTask::join);
    List<String> names =
        results.publish().stream().map(f -> "" + f.getFileName()).sorted().toList();
    say("Wrote %s in %s", String.join(", ", names), flags.out());
    return summary;
  }

  @Override
  public void close() {
    results.close();
  }
}

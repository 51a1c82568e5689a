package org.pepgraph.steps.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Section;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Table;

/** One run of a step: the host connects inputs, calls {@link #run} and collects the outputs. */
public final class Execution {
  private final Step step;
  private final Settings settings;
  private final Host host;
  private final Monitor monitor;
  private final Map<Input, Table> tables = new HashMap<>();
  private final Map<Input, List<Source>> files = new HashMap<>();
  private final Map<Output, Table> outputs = new HashMap<>();
  private final Map<Picture, Supplier<Figure>> pictures = new HashMap<>();
  private final Map<View, Supplier<List<Section>>> views = new HashMap<>();

  public Execution(Step step, Settings settings, Host host, Monitor monitor) {
    this.step = step;
    this.settings = settings;
    this.host = host;
    this.monitor = monitor;
  }

  public Execution connect(Input input, Table table) {
    tables.put(input, host.handOver(table));
    return this;
  }

  public Execution connect(Input input, List<Source> sources) {
    files.put(input, List.copyOf(sources));
    return this;
  }

  /** Checks the settings against the inputs and runs the step. */
  public Execution run() {
    Map<Input, List<Column>> columns = new HashMap<>();
    tables.forEach((input, table) -> columns.put(input, table.columns()));
    new Plan(settings, columns).check(step);
    step.run(this);
    return this;
  }

  public Table output(Output output) {
    return Objects.requireNonNull(outputs.get(output), output.name());
  }

  public void set(Output output, Table table) {
    outputs.put(output, table);
  }

  /** Sets an image. It is computed only if the host asks for it, as the command line does not. */
  public void set(Picture picture, Supplier<Figure> figure) {
    pictures.put(picture, figure);
  }

  /** Sets what a view shows, likewise computed only on demand. */
  public void set(View view, Supplier<List<Section>> sections) {
    views.put(view, sections);
  }

  public Figure picture(Picture picture) {
    return Objects.requireNonNull(pictures.get(picture), picture.name()).get();
  }

  public List<Section> view(View view) {
    return Objects.requireNonNull(views.get(view), view.name()).get();
  }

  /** The place of the file that a setting names for writing. */
  public Path target(Setting<String> file) {
    return host.target(get(file));
  }

  /** See {@link Host#provenance}. */
  public Map<String, String> provenance() {
    return host.provenance();
  }

  public Settings settings() {
    return settings;
  }

  public <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  public Monitor monitor() {
    return monitor;
  }

  public Table table(Input input) {
    return Objects.requireNonNull(tables.get(input), input.name());
  }

  public Optional<Table> optionalTable(Input input) {
    return Optional.ofNullable(tables.get(input));
  }

  /** The position of a chosen column in its input table; -1 for an optional one that is absent. */
  public int column(Setting<ColumnChoice> setting) {
    ColumnChoice choice = get(setting);
    return choice.locate(table(choice.input()).columns());
  }

  /** Like {@link #sources}, for a setting that takes exactly one file. */
  public Source source(Setting<List<String>> setting, Input port) {
    List<Source> sources = sources(setting, port);
    if (sources.size() > 1) {
      throw new SettingException(setting, "give one file, not " + sources.size() + ".");
    }
    return sources.get(0);
  }

  /** The files named in a setting, then those that arrive at a port; at least one. */
  public List<Source> sources(Setting<List<String>> setting, Input port) {
    List<Source> sources = optionalSources(setting, port);
    if (sources.isEmpty()) {
      throw new SettingException(setting, "choose a file.");
    }
    return sources;
  }

  public List<Source> optionalSources(Setting<List<String>> setting, Input port) {
    List<Source> sources = new ArrayList<>();
    get(setting).forEach(location -> sources.add(host.source(location)));
    sources.addAll(files.getOrDefault(port, List.of()));
    return sources;
  }
}

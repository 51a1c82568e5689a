package org.pepgraph.knime;

import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.data.uri.IURIPortObject;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.canvas.FigurePainter;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Plan;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Table;

/** Configures and runs a step as a node. */
public final class StepNodeModel extends NodeModel {
  /** The share of the progress bar before the output tables are written. */
  private static final double RUNNING = 0.6;

  private final Step step;
  private final Declaration declaration;
  private final List<HiLiteHandler> selections;
  private Settings settings = Settings.DEFAULTS;
  private volatile ViewData views = ViewData.NONE;

  StepNodeModel(Step step) {
    super(
        step.declaration().inputs().stream().map(StepNodeModel::portType).toArray(PortType[]::new),
        Stream.concat(
                step.declaration().outputs().stream().map(output -> BufferedDataTable.TYPE),
                step.declaration().pictures().stream().map(picture -> ImagePortObject.TYPE))
            .toArray(PortType[]::new));
    this.step = step;
    this.declaration = step.declaration();
    int ports = declaration.outputs().size() + declaration.pictures().size();
    this.selections = Stream.generate(HiLiteHandler::new).limit(ports).toList();
  }

  private static PortType portType(Input input) {
    return switch (input.kind()) {
      case TABLE -> input.optional() ? BufferedDataTable.TYPE_OPTIONAL : BufferedDataTable.TYPE;
      case FILES ->
          PortTypeRegistry.getInstance().getPortType(IURIPortObject.class, input.optional());
    };
  }

  @Override
  protected @Nullable PortObjectSpec[] configure(@Nullable PortObjectSpec[] specs)
      throws InvalidSettingsException {
    Map<Input, DataTableSpec> known = InputTable.knownSpecs(declaration, specs);
    try {
      Plan plan = InputTable.plan(settings, known);
      plan.check(step);
      requireFiles(specs);
      OutputTables tables = new OutputTables(settings);
      return Stream.concat(
              declaration.outputs().stream()
                  .map(output -> tables.spec(output, plan, known).orElse(null)),
              declaration.pictures().stream().map(picture -> imageSpec()))
          .toArray(PortObjectSpec[]::new);
    } catch (InputException e) {
      throw refusal(e.getMessage());
    }
  }

  /** KNIME configures a node only once every connected port has a spec, so null is unconnected. */
  private void requireFiles(@Nullable PortObjectSpec[] specs) {
    for (Setting<?> setting : declaration.settings()) {
      if (setting.editor() instanceof Editor.InputFiles files
          && settings.isEnabled(setting)
          && List.of().equals(settings.get(setting))) {
        int port = declaration.inputs().indexOf(files.port());
        boolean table =
            step.insteadOfFiles()
                .filter(in -> specs[declaration.inputs().indexOf(in)] != null)
                .isPresent();
        if (!table && (port < 0 || specs[port] == null)) {
          throw new SettingException(setting, "choose a file, or connect the file port.");
        }
      } else if (setting.editor() instanceof Editor.OutputFile
          && declaration.outputs().isEmpty()
          && declaration.pictures().isEmpty()
          && settings.text(setting).isBlank()) {
        throw new SettingException(setting, "choose a file.");
      }
    }
  }

  @Override
  protected PortObject[] execute(@Nullable PortObject[] inputs, ExecutionContext context)
      throws InvalidSettingsException, CanceledExecutionException {
    try {
      return Workers.call(() -> run(inputs, context));
    } catch (CancellationException e) {
      throw new CanceledExecutionException();
    } catch (InputException e) {
      throw refusal(e.getMessage());
    } catch (OutOfMemoryError e) {
      throw refusal(
          String.format(
              Locale.ROOT,
              "KNIME's %,d MB of memory are not enough. Raise -Xmx in knime.ini and restart KNIME, or"
                  + " give the node less data.",
              Runtime.getRuntime().maxMemory() >> 20));
    }
  }

  private PortObject[] run(@Nullable PortObject[] inputs, ExecutionContext context) {
    Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    KnimeHost host = new KnimeHost();
    ExecutionMonitor running = context.createSubProgress(RUNNING);
    Execution execution = new Execution(step, settings, host, new NodeMonitor(running, warnings));
    for (int port = 0; port < inputs.length; port++) {
      Input input = declaration.inputs().get(port);
      if (inputs[port] instanceof BufferedDataTable table) {
        execution.connect(input, new InputTable(table));
      } else if (inputs[port] instanceof IURIPortObject files) {
        execution.connect(input, host.sources(files));
      }
    }
    execution.run();
    running.setProgress(1);

    int tables = declaration.outputs().size();
    PortObject[] outputs = new PortObject[tables + declaration.pictures().size()];
    OutputTables writer = new OutputTables(settings);
    for (int port = 0; port < tables; port++) {
      ExecutionMonitor writing = context.createSubProgress((1 - RUNNING) / outputs.length);
      Table table = execution.output(declaration.outputs().get(port));
      outputs[port] = writer.write(table, context, new NodeMonitor(writing, warnings));
      writing.setProgress(1);
    }
    for (int port = tables; port < outputs.length; port++) {
      execution.monitor().checkCancelled();
      byte[] png = FigurePainter.png(execution.picture(declaration.pictures().get(port - tables)));
      outputs[port] = new ImagePortObject(new PNGImageContent(png), imageSpec());
    }
    views = new ViewData(declaration.views().stream().map(execution::view).toList());
    if (!warnings.isEmpty()) {
      // A node has one message, and each call replaces it.
      setWarningMessage(String.join("\n", warnings));
    }
    return outputs;
  }

  /** Only a table that keeps the row keys of an input shares its selection. */
  @Override
  protected HiLiteHandler getOutHiLiteHandler(int port) {
    Input base =
        port < declaration.outputs().size() ? declaration.outputs().get(port).base() : null;
    return base == null
        ? selections.get(port)
        : getInHiLiteHandler(declaration.inputs().indexOf(base));
  }

  private static ImagePortObjectSpec imageSpec() {
    return new ImagePortObjectSpec(PNGImageContent.TYPE);
  }

  ViewData views() {
    return views;
  }

  /** The settings by their labels, as flow variables have left them. */
  Map<String, String> recorded() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Setting<?> setting : declaration.settings()) {
      if (settings.isWorthRecording(setting) && !setting.equals(NodeStep.LISTS_AS_TEXT)) {
        texts.put(setting.label(), settings.text(setting).replace("\n", ", "));
      }
    }
    return texts;
  }

  /** A fault that the user can mend. KNIME logs any stack trace, so it has none. */
  static InvalidSettingsException refusal(@Nullable String message) {
    InvalidSettingsException refusal = new InvalidSettingsException(message);
    refusal.setStackTrace(new StackTraceElement[0]);
    return refusal;
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO stored) {
    StoredSettings.save(declaration, settings, stored);
    PathVariables.save(declaration, stored);
  }

  /** Leaves the values to {@link #configure}: refusing one here would discard all the others. */
  @Override
  protected void validateSettings(NodeSettingsRO stored) throws InvalidSettingsException {
    load(stored);
  }

  @Override
  protected void loadValidatedSettingsFrom(NodeSettingsRO stored) throws InvalidSettingsException {
    settings = load(stored);
  }

  private Settings load(NodeSettingsRO stored) throws InvalidSettingsException {
    return PathVariables.apply(declaration, stored, StoredSettings.load(declaration, stored));
  }

  @Override
  protected void loadInternals(File folder, ExecutionMonitor progress) {
    views = ViewData.load(folder, declaration.views().size());
  }

  @Override
  protected void saveInternals(File folder, ExecutionMonitor progress) throws IOException {
    views.save(folder);
  }

  @Override
  protected void reset() {
    selections.forEach(HiLiteHandler::fireClearHiLiteEvent);
    views = ViewData.NONE;
  }
}

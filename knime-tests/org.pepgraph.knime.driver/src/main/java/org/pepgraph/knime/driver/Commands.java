package org.pepgraph.knime.driver;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.TableBackendRegistry;
import org.knime.core.data.image.ImageValue;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.Node;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.VariableType;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.auth.SimpleTokenAuthenticator;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.variable.FSLocationVariableType;

/** What a test can do with the one open workflow. A node goes by the label beneath it. */
final class Commands {
  private WorkflowManager workflow;
  private Dialog dialog;
  private ViewWindow view;

  void create(String folder) {
    create(WorkflowContextV2.forTemporaryWorkflow(Path.of(folder), null));
  }

  /** A workflow that KNIME takes for a job on a Hub. No Hub is asked anything. */
  void createAsHubJob(String folder) {
    create(
        WorkflowContextV2.builder()
            .withHubJobExecutor(
                job ->
                    job.withCurrentUserAsUserId()
                        .withLocalWorkflowPath(Path.of(folder))
                        .withJobId(new UUID(0, 0))
                        .withScope("scope", "scope")
                        .withJobCreator("tests"))
            .withServerLocation(
                server ->
                    server
                        .withRepositoryAddress(URI.create("http://127.0.0.1/"))
                        .withWorkflowPath("/test")
                        .withAuthenticator(new SimpleTokenAuthenticator("none"))
                        .withDefaultMountId("hub"))
            .build());
  }

  private void create(WorkflowContextV2 context) {
    close();
    String name = context.getExecutorInfo().getLocalWorkflowPath().getFileName().toString();
    workflow = WorkflowManager.ROOT.createAndAddProject(name, new WorkflowCreationHelper(context));
  }

  void load(String folder) throws Exception {
    close();
    WorkflowContextV2 context = WorkflowContextV2.forTemporaryWorkflow(Path.of(folder), null);
    var result =
        WorkflowManager.loadProject(
            new File(folder), new ExecutionMonitor(), new WorkflowLoadHelper(context));
    workflow = result.getWorkflowManager();
    if (result.hasErrors()) {
      throw new IOException(result.getFilteredError("", LoadResultEntryType.Warning));
    }
  }

  void save() throws Exception {
    Path folder = workflow.getContextV2().getExecutorInfo().getLocalWorkflowPath();
    workflow.save(folder.toFile(), new ExecutionMonitor(), true);
  }

  void close() {
    closeDialog();
    closeView();
    if (workflow != null) {
      WorkflowManager.ROOT.removeProject(workflow.getID());
      workflow = null;
    }
  }

  void annotate(String title, String text, String width) {
    Canvas.annotate(workflow, title, text, Integer.parseInt(width));
  }

  void place(String label, String x, String y) {
    Canvas.place(node(label), Integer.parseInt(x), Integer.parseInt(y));
  }

  /** Replaces the label, so that the node then goes by its number, as in #3. */
  void caption(String label, String text) {
    Canvas.caption(node(label), text);
  }

  void routeWires(String columnWidth) {
    Canvas.routeWires(workflow, Integer.parseInt(columnWidth));
  }

  /** The type is the name of a step or of a node for tests, or else a factory's class. */
  void add(String label, String type) throws Exception {
    for (String form :
        List.of(
            "org.pepgraph.knime.nodes.%sNodeFactory",
            "org.pepgraph.knime.driver.%sNodeFactory", "%s")) {
      var factory = NodeFactoryProvider.getInstance().getNodeFactory(form.formatted(type));
      if (factory.isPresent()) {
        NodeContainer node = workflow.getNodeContainer(workflow.createAndAddNode(factory.get()));
        workflow.saveNodeSettingsToDefault(node.getID());
        Canvas.caption(node, label);
        return;
      }
    }
    throw new IOException("No plugin.xml lists " + type);
  }

  void connect(String from, String output, String to, String input) {
    workflow.addConnection(
        node(from).getID(), Integer.parseInt(output), node(to).getID(), Integer.parseInt(input));
  }

  void set(String label, String key, String value) throws InvalidSettingsException {
    NodeSettings all = settings(label);
    SettingsText.set(all.getNodeSettings("model"), key, value);
    workflow.loadNodeSettings(node(label).getID(), all);
  }

  /** Lines of key=value at once, since a standard node refuses settings that are half made. */
  void setAll(String label, String lines) throws InvalidSettingsException {
    NodeSettings all = settings(label);
    for (String line : lines.split("\n")) {
      String[] parts = line.split("=", 2);
      SettingsText.set(all.getNodeSettings("model"), parts[0], parts[1]);
    }
    workflow.loadNodeSettings(node(label).getID(), all);
  }

  boolean hasNode(String factory) throws Exception {
    return NodeFactoryProvider.getInstance().getNodeFactory(factory).isPresent();
  }

  String get(String label, String key) throws InvalidSettingsException {
    var entry = settings(label).getNodeSettings("model").getEntry(key);
    return entry.getType() + " " + entry.toStringValue();
  }

  /** Lets a new workflow variable of the setting's type override it. */
  void override(String label, String key, String value) throws InvalidSettingsException {
    String name = label + "-" + key;
    workflow.addWorkflowVariables(
        false,
        switch (settings(label).getNodeSettings("model").getEntry(key).getType()) {
          case xint -> new FlowVariable(name, Integer.parseInt(value));
          case xdouble -> new FlowVariable(name, Double.parseDouble(value));
          case xboolean ->
              new FlowVariable(name, VariableType.BooleanType.INSTANCE, Boolean.valueOf(value));
          default -> new FlowVariable(name, value);
        });
    bind(label, key, name);
  }

  /** Likewise with a variable of the type Path. */
  void overrideByPath(String label, String key, String category, String specifier, String path)
      throws InvalidSettingsException {
    FSLocation location = new FSLocation(category, specifier.isEmpty() ? null : specifier, path);
    workflow.addWorkflowVariables(
        false, new FlowVariable(label + "-" + key, FSLocationVariableType.INSTANCE, location));
    bind(label, key, label + "-" + key);
  }

  void bind(String label, String key, String name) throws InvalidSettingsException {
    NodeSettings all = settings(label);
    if (!all.containsKey("variables")) {
      all.addNodeSettings("variables");
    }
    NodeSettingsWO binding = all.getNodeSettings("variables").addNodeSettings(key);
    binding.addString("used_variable", name);
    binding.addString("exposed_variable", null);
    workflow.loadNodeSettings(node(label).getID(), all);
  }

  boolean execute() {
    return workflow.executeAllAndWaitUntilDone();
  }

  /** Runs the workflow until a node shows progress, cancels it, and returns what was shown. */
  String cancel(String label) throws InterruptedException {
    var progress = node(label).getProgressMonitor();
    workflow.executeAll();
    List<String> shown;
    while ((shown = progress.getMessages()).isEmpty()
        || Objects.requireNonNullElse(progress.getProgress(), 0.0) == 0) {
      if (workflow.waitWhileInExecution(5, TimeUnit.MILLISECONDS)) {
        throw new IllegalStateException("It ended without showing progress: " + message(label));
      }
    }
    workflow.cancelExecution(node(label));
    if (!workflow.waitWhileInExecution(30, TimeUnit.SECONDS)) {
      throw new IllegalStateException("It does not stop.");
    }
    return String.join(": ", shown);
  }

  /**
   * Starts one node, cancels it after a while, resets it, and returns the seconds it took to stop.
   */
  double cancelAfter(String label, String millis) throws InterruptedException {
    NodeContainer node = node(label);
    workflow.executePredecessorsAndWait(node.getID());
    workflow.executeUpToHere(node.getID());
    workflow.waitWhileInExecution(Long.parseLong(millis), TimeUnit.MILLISECONDS);
    long start = System.nanoTime();
    workflow.cancelExecution(node);
    if (!workflow.waitWhileInExecution(30, TimeUnit.SECONDS)) {
      throw new IllegalStateException("It does not stop.");
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    workflow.resetAndConfigureNode(node.getID());
    return seconds;
  }

  /** Sets one of knime.ini's properties; an empty text removes it. */
  void property(String key, String value) {
    if (value.isEmpty()) {
      System.clearProperty(key);
    } else {
      System.setProperty(key, value);
    }
  }

  /** Gives the workflow the table backend of this class, and says whether KNIME has it. */
  boolean useBackend(String name) throws InvalidSettingsException {
    if (TableBackendRegistry.getInstance().getTableBackends().stream()
        .noneMatch(backend -> backend.getClass().getName().equals(name))) {
      return false;
    }
    NodeSettings all = new NodeSettings("workflow");
    WorkflowManager.ROOT.saveNodeSettings(workflow.getID(), all);
    all.addNodeSettings("model").addNodeSettings("tableBackend").addString("class", name);
    WorkflowManager.ROOT.loadNodeSettings(workflow.getID(), all);
    return true;
  }

  /** The megabytes in use, if asked after the alert that KNIME gives when memory is low. */
  long heap(String alert) throws InterruptedException {
    if (Boolean.parseBoolean(alert)) {
      Tables.alertAndWait();
    }
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
  }

  void limitThreads(String threads) {
    KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(Integer.parseInt(threads));
  }

  int threadLimit() {
    return KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads();
  }

  /** The class that holds a table. */
  String storage(String label, String port) {
    return Node.invokeGetDelegate(data(label, port)).getClass().getSimpleName();
  }

  String fingerprint(String label, String port) throws Exception {
    return Tables.fingerprint(data(label, port));
  }

  boolean shareSelection(String label, String port, String other, String otherPort) {
    return node(label).getOutPort(Integer.parseInt(port)).getHiLiteHandler()
        == node(other).getOutPort(Integer.parseInt(otherPort)).getHiLiteHandler();
  }

  String labels() {
    return workflow.getNodeContainers().stream()
        .map(node -> node.getNodeAnnotation().getText())
        .collect(Collectors.joining("\n"));
  }

  String state(String label) {
    return node(label).getNodeContainerState().toString();
  }

  String message(String label) {
    return node(label).getNodeMessage().getMessage();
  }

  String tablePorts(String label) {
    NodeContainer node = node(label);
    return IntStream.range(1, node.getNrOutPorts())
        .filter(port -> node.getOutPort(port).getPortType().equals(BufferedDataTable.TYPE))
        .filter(port -> !node.getOutPort(port).isInactive())
        .mapToObj(Integer::toString)
        .collect(Collectors.joining("\n"));
  }

  String spec(String label, String port) {
    PortObjectSpec spec = node(label).getOutPort(Integer.parseInt(port)).getPortObjectSpec();
    return spec == null ? "unknown" : TableText.header((DataTableSpec) spec);
  }

  String domain(String label, String port, String column) {
    PortObjectSpec spec = node(label).getOutPort(Integer.parseInt(port)).getPortObjectSpec();
    var domain = ((DataTableSpec) spec).getColumnSpec(column).getDomain();
    return domain.hasValues()
        ? domain.getValues().toString()
        : domain.getLowerBound() + " to " + domain.getUpperBound();
  }

  String table(String label, String port) {
    return TableText.of(data(label, port));
  }

  private BufferedDataTable data(String label, String port) {
    PortObject table = node(label).getOutPort(Integer.parseInt(port)).getPortObject();
    return (BufferedDataTable) Objects.requireNonNull(table, message(label));
  }

  /** The description as KNIME has parsed it. */
  String description(String label) throws Exception {
    var factory = node(label).getNode().getFactory();
    Objects.requireNonNull(factory.getIcon(), "The icon is missing.");
    StringWriter xml = new StringWriter();
    TransformerFactory.newInstance()
        .newTransformer()
        .transform(new DOMSource(factory.getXMLDescription()), new StreamResult(xml));
    return xml.toString();
  }

  /** Where the node repository lists the node, if KNIME knows that category. */
  String category(String label) {
    NodeSpecCollectionProvider repository = NodeSpecCollectionProvider.getInstance();
    String id = node(label).getNode().getFactory().getFactoryId();
    String path = repository.getActiveNodes().get(id).metadata().categoryPath();
    return path + " " + repository.getCategoryExtensions().get(path).getName();
  }

  boolean openDialog(String label) throws Exception {
    closeDialog();
    dialog = node(label).hasDialog() ? new Dialog(node(label)) : null;
    return dialog != null;
  }

  void photograph(String png) throws Exception {
    dialog.photograph(new File(png));
  }

  void enter(String key, String text) throws Exception {
    dialog.enter(key, text);
  }

  boolean isEditable(String key) throws Exception {
    return dialog.isEditable(key);
  }

  String note(String key) throws Exception {
    return dialog.note(key);
  }

  String offered(String key) throws Exception {
    return dialog.offered(key);
  }

  String apply() throws Exception {
    return dialog.apply();
  }

  void saveImage(String label, String port, String png) throws IOException {
    PortObject image = node(label).getOutPort(Integer.parseInt(port)).getPortObject();
    ImageValue value = (ImageValue) ((ImagePortObject) image).toDataCell();
    Files.write(Path.of(png), ((PNGImageContent) value.getImageContent()).getByteArray());
  }

  void openView(String label, String index) throws Exception {
    closeView();
    view = new ViewWindow(node(label), Integer.parseInt(index));
  }

  String viewShows() throws Exception {
    return view.showing();
  }

  void clickInView(String text) throws Exception {
    view.click(text);
  }

  void searchInView(String text) throws Exception {
    view.search(text);
  }

  void photographView(String png) throws Exception {
    view.photograph(new File(png));
  }

  private void closeView() {
    if (view != null) {
      view.close();
      view = null;
    }
  }

  private void closeDialog() {
    if (dialog != null) {
      dialog.close();
      dialog = null;
    }
  }

  private NodeSettings settings(String label) {
    NodeSettings all = new NodeSettings("node");
    workflow.saveNodeSettings(node(label).getID(), all);
    return all;
  }

  private NativeNodeContainer node(String label) {
    return workflow.getNodeContainers().stream()
        .filter(
            node ->
                node.getNodeAnnotation().getText().equals(label)
                    || label.equals("#" + node.getID().getIndex()))
        .map(NativeNodeContainer.class::cast)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No node is labelled " + label));
  }
}

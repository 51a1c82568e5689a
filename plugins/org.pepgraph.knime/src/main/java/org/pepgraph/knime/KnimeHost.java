package org.pepgraph.knime;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.knime.core.data.uri.IURIPortObject;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;
import org.knime.filehandling.core.defaultnodesettings.ValidationUtils;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.steps.step.Host;

/**
 * Finds files for a node: by path, which if relative starts at the workflow's folder, or by URL.
 */
final class KnimeHost implements Host {
  /** At least two letters before the colon, since one is a Windows drive. */
  private static final Pattern URL_START = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/");

  /** Tells KNIME which workflow is meant. It is per thread, and a step may read on any thread. */
  private final NodeContext node = NodeContext.getContext();

  List<Source> sources(IURIPortObject port) {
    // These are the upstream node's own files, which it may pass on even on a Hub.
    return port.getURIContents().stream().map(file -> open(file.getURI().toString())).toList();
  }

  @Override
  public Source source(String location) {
    requireAllowed(location);
    return open(location);
  }

  private Source open(String location) {
    return resolve(location, Source::of, url -> new Remote(location, url, node));
  }

  @Override
  public Path target(String location) {
    requireAllowed(location);
    return resolve(
        location,
        path -> path,
        url -> {
          throw new InputException(
              location + ": only a local file can be written. Write one, and transfer it.");
        });
  }

  @Override
  public Map<String, String> provenance() {
    return Provenance.of(node.getNodeContainer());
  }

  /** A Hub or Server keeps a job from the executor's disk, unless its administrator allows that. */
  private void requireAllowed(String location) {
    WorkflowContextV2 workflow = node.getWorkflowManager().getContextV2();
    if (workflow == null
        || workflow.getExecutorType().equals(WorkflowContextV2.ExecutorType.ANALYTICS_PLATFORM)) {
      return;
    }
    Path folder = workflow.getExecutorInfo().getLocalWorkflowPath().normalize();
    boolean outside =
        URL_START.matcher(location).lookingAt()
            ? location.regionMatches(true, 0, "file:", 0, "file:".length())
            : !resolve(location, path -> path, url -> folder).normalize().startsWith(folder);
    if (outside) {
      NodeContext.pushContext(node);
      try {
        ValidationUtils.validateLocalFsAccess();
      } catch (InvalidSettingsException e) {
        throw new InputException(
            location
                + ": "
                + e.getMessage()
                + " Put the file into the workflow's data folder, or give a knime:// URL.",
            e);
      } finally {
        NodeContext.removeLastContext();
      }
    }
  }

  private <T> T resolve(String location, Function<Path, T> ifLocal, Function<URL, T> ifRemote) {
    NodeContext.pushContext(node);
    try {
      if (!URL_START.matcher(location).lookingAt()) {
        return ifLocal.apply(path(location));
      }
      URL url = new URL(location.replace(" ", "%20"));
      Path local = FileUtil.resolveToPath(url);
      return local == null ? ifRemote.apply(url) : ifLocal.apply(local);
    } catch (IOException e) {
      throw new InputException(location + ": " + InputException.describe(e) + ".", e);
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new InputException(location + ": this is not a valid path or URL.", e);
    } finally {
      NodeContext.removeLastContext();
    }
  }

  private Path path(String location) {
    Path path = Path.of(location);
    if (path.isAbsolute()) {
      return path;
    }
    WorkflowContextV2 workflow = node.getWorkflowManager().getContextV2();
    if (workflow == null) {
      throw new InputException(location + ": a relative path needs a saved workflow.");
    }
    return workflow.getExecutorInfo().getLocalWorkflowPath().resolve(path);
  }

  private record Remote(String name, URL url, NodeContext node) implements Source {
    @Override
    public InputStream open() throws IOException {
      NodeContext.pushContext(node);
      try {
        return FileUtil.openStreamWithTimeout(url);
      } finally {
        NodeContext.removeLastContext();
      }
    }
  }
}

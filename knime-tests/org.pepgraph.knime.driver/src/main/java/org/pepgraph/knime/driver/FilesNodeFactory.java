package org.pepgraph.knime.driver;

import java.net.URI;
import java.util.Arrays;
import java.util.Map;
import org.knime.core.data.uri.IURIPortObject;
import org.knime.core.data.uri.URIContent;
import org.knime.core.data.uri.URIPortObject;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

/** Gives the URIs in its setting "uris", parted by spaces, at a file port as OpenMS nodes do. */
public final class FilesNodeFactory extends SourceNodeFactory {
  @Override
  PortType portType() {
    return IURIPortObject.TYPE;
  }

  @Override
  Map<String, String> defaults() {
    return Map.of("uris", "");
  }

  @Override
  PortObjectSpec spec(Map<String, String> settings) {
    return null;
  }

  @Override
  PortObject output(Map<String, String> settings, ExecutionContext context) {
    return new URIPortObject(
        Arrays.stream(settings.get("uris").split(" "))
            .map(uri -> new URIContent(URI.create(uri), uri.substring(uri.lastIndexOf('.') + 1)))
            .toList());
  }
}

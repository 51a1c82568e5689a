package org.pepgraph.steps.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.BaseExporter;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.GraphExporter;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.gml.GmlExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jspecify.annotations.Nullable;

/** Writes any graph with its attributes, so that other programs read its text back unchanged. */
public record GraphFile<V, E>(Graph<V, E> graph, List<Field<V>> ofNodes, List<Field<E>> ofEdges) {
  /**
   * An attribute of nodes or of edges. No two share a name, and the one named label is shown.
   *
   * @param type STRING, INT, DOUBLE or BOOLEAN
   * @param value null where there is none
   */
  public record Field<T>(String name, AttributeType type, Function<T, @Nullable Object> value) {}

  public void write(GraphFormat format, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(new Loud(out), StandardCharsets.UTF_8));
    switch (format) {
      case GRAPHML -> {
        GraphMLExporter<V, E> exporter = new GraphMLExporter<>();
        ofNodes.forEach(
            f ->
                exporter.registerAttribute(f.name, GraphMLExporter.AttributeCategory.NODE, f.type));
        ofEdges.forEach(
            f ->
                exporter.registerAttribute(f.name, GraphMLExporter.AttributeCategory.EDGE, f.type));
        export(exporter, format, text);
      }
      case DOT -> export(new DOTExporter<>(), format, text);
      case GML -> {
        GmlExporter<V, E> exporter = new GmlExporter<>();
        exporter.setParameter(GmlExporter.Parameter.EXPORT_VERTEX_LABELS, true);
        exporter.setParameter(GmlExporter.Parameter.EXPORT_CUSTOM_VERTEX_ATTRIBUTES, true);
        exporter.setParameter(GmlExporter.Parameter.EXPORT_CUSTOM_EDGE_ATTRIBUTES, true);
        export(exporter, format, text);
      }
    }
    text.flush();
  }

  private <X extends BaseExporter<V, E> & GraphExporter<V, E>> void export(
      X exporter, GraphFormat format, Writer text) {
    exporter.setVertexAttributeProvider(last(node -> attributes(ofNodes, node, format)));
    exporter.setEdgeAttributeProvider(edge -> attributes(ofEdges, edge, format));
    exporter.exportGraph(graph, text);
  }

  /** The exporters ask for all attributes of a node once for each of them. */
  private static <T, R> Function<T, R> last(Function<T, R> function) {
    Map<T, R> kept = new HashMap<>();
    return item -> {
      if (!kept.containsKey(item)) {
        kept.clear();
      }
      return kept.computeIfAbsent(item, function);
    };
  }

  private static <T> Map<String, Attribute> attributes(
      List<Field<T>> fields, T item, GraphFormat format) {
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    for (Field<T> field : fields) {
      Object value = field.value.apply(item);
      if (value instanceof Boolean flag && format == GraphFormat.GML) {
        attributes.put(field.name, DefaultAttribute.createAttribute(flag ? 1 : 0));
      } else if (value instanceof String text) {
        attributes.put(field.name, DefaultAttribute.createAttribute(escaped(text, format)));
      } else if (value != null) {
        attributes.put(field.name, new DefaultAttribute<>(value, field.type));
      }
    }
    return attributes;
  }

  /** What the exporters leave undone: DOT's backslashes, GML's entities, and control characters. */
  private static String escaped(String text, GraphFormat format) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      int printable = c < ' ' || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c;
      if (c == '&' && format != GraphFormat.GRAPHML) {
        safe.append("&amp;");
      } else if (c == '\\' && format == GraphFormat.DOT) {
        safe.append("\\\\");
      } else if (c == '"' && format == GraphFormat.GML) {
        safe.append("&quot;");
      } else if (printable > '~' && format == GraphFormat.GML) {
        safe.append("&#").append(printable).append(';');
      } else {
        safe.appendCodePoint(printable);
      }
    }
    return safe.toString();
  }

  /** The exporters print through a PrintWriter, which would hide that the disk is full. */
  private static final class Loud extends OutputStream {
    private final OutputStream out;

    Loud(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int one) {
      write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        out.write(bytes, offset, length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}

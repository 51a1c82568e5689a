package org.pepgraph.core.isomorphism;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.graph.Components;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.monitor.Monitor;

/**
 * The canonical form of each component, and the numbering of its nodes that gives it.
 *
 * @param forms equal ones are one object
 */
public record Classification(List<CanonicalForm> forms, List<CanonicalNumbering> numberings) {
  private record Numbered(CanonicalNumbering numbering, CanonicalForm form) {}

  /** Works on all cores. */
  public static Classification of(Components components, Monitor monitor) {
    // Small components recur node for node, and are then numbered only once.
    Map<IntLists, Numbered> seen = new ConcurrentHashMap<>();
    Map<CanonicalForm, CanonicalForm> known = new ConcurrentHashMap<>();
    int count = components.count();
    AtomicInteger done = new AtomicInteger();
    List<Numbered> all =
        IntStream.range(0, count)
            .parallel()
            .mapToObj(
                component -> {
                  int before = done.getAndIncrement();
                  if (before % 256 == 0) {
                    monitor.advance("Classifying graphs", (double) before / count);
                  }
                  BipartiteGraph graph = components.subgraph(component);
                  Numbered numbered = seen.get(graph.proteinsOfPeptide());
                  if (numbered == null) {
                    numbered = number(graph, known, monitor);
                    seen.put(graph.proteinsOfPeptide(), numbered);
                  }
                  return numbered;
                })
            .toList();
    return new Classification(
        all.stream().map(Numbered::form).toList(), all.stream().map(Numbered::numbering).toList());
  }

  private static Numbered number(
      BipartiteGraph graph, Map<CanonicalForm, CanonicalForm> known, Monitor monitor) {
    CanonicalNumbering numbering = CanonicalNumbering.of(graph, monitor);
    CanonicalForm form = known.computeIfAbsent(CanonicalForm.of(graph, numbering), f -> f);
    // The form keeps its id, which sorting the classes would otherwise compute on one core.
    form.id();
    return new Numbered(numbering, form);
  }
}

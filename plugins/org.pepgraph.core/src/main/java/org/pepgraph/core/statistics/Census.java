package org.pepgraph.core.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.isomorphism.CanonicalForm;
import org.pepgraph.core.isomorphism.IsomorphismClass;
import org.pepgraph.core.monitor.Monitor;

/** The connected graphs of one dataset, or of several listed together, counted and classified. */
public record Census(
    Dataset.Key key,
    List<Dataset> datasets,
    List<GraphCounts> graphs,
    List<IsomorphismClass> classes,
    Summary summary) {

  private static final String POOLED = "pooled";

  /** A census of each dataset; then, per minimum length, one of all those with a pooled name. */
  public static List<Census> of(List<Dataset> datasets, Predicate<String> pooled, Monitor monitor) {
    List<Census> all = new ArrayList<>();
    SortedMap<Dataset.Key, List<Dataset>> pools = new TreeMap<>();
    for (Dataset dataset : datasets) {
      Dataset.Key key = dataset.key();
      all.add(of(key, List.of(dataset), monitor.share(all.size(), datasets.size())));
      if (pooled.test(key.name())) {
        Dataset.Key pool = new Dataset.Key(POOLED, key.minLength());
        pools.computeIfAbsent(pool, k -> new ArrayList<>()).add(dataset);
      }
    }
    if (datasets.stream().anyMatch(dataset -> pools.containsKey(dataset.key()))) {
      throw new InputException(
          "A dataset is already named '" + POOLED + "'. Rename it, or switch pooling off.");
    }
    pools.forEach((key, members) -> all.add(of(key, members, monitor)));
    return all;
  }

  private static Census of(Dataset.Key key, List<Dataset> datasets, Monitor monitor) {
    List<GraphCounts> graphs = new ArrayList<>();
    List<CanonicalForm> forms = new ArrayList<>();
    for (Dataset dataset : datasets) {
      graphs.addAll(dataset.counts());
      forms.addAll(dataset.forms(monitor));
    }
    List<IsomorphismClass> classes = IsomorphismClass.of(forms);
    return new Census(key, datasets, graphs, classes, Summary.of(graphs, classes));
  }

  /** The first accession of a class's first graph. */
  public String representative(IsomorphismClass type) {
    int component = type.first();
    int member = 0;
    while (component >= datasets.get(member).components().count()) {
      component -= datasets.get(member++).components().count();
    }
    return datasets.get(member).firstAccession(component);
  }

  public Ambiguity ambiguity() {
    return graphs.stream()
        .map(Ambiguity::of)
        .reduce(Ambiguity.withoutPeptides(withoutPeptides()), Ambiguity::plus);
  }

  public List<Share> componentSizes() {
    return Share.componentSizes(graphs, withoutPeptides());
  }

  private int withoutPeptides() {
    return datasets.stream().mapToInt(dataset -> dataset.proteinsWithoutPeptides().size()).sum();
  }

  public List<LengthCount> lengths() {
    return datasets.size() == 1
        ? datasets.get(0).lengths()
        : LengthCount.of(datasets.stream().map(Dataset::graph).toList());
  }

  public Totals totals() {
    return new Totals(key, summary, ambiguity());
  }

  /** As {@link Totals#recommendedLengths}. */
  public static Map<String, Optional<Integer>> recommendedLengths(List<Census> all) {
    return Totals.recommendedLengths(all.stream().map(Census::totals).toList());
  }
}

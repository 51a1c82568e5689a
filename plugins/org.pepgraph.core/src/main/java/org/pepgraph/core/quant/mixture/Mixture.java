package org.pepgraph.core.quant.mixture;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.graph.Components;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.MeasuredGraph;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.core.quant.mixture.ProteinEstimate.Presence;
import org.pepgraph.core.quant.mixture.ProteinEstimate.Ratio;
import org.pepgraph.core.quant.mixture.ProteinEstimate.Treatment;

/** Quantifies every protein node from its unique and shared peptides together. */
public final class Mixture {
  /**
   * What to estimate.
   *
   * @param conditions the samples of each
   * @param maxProteinNodes larger components are fitted protein by protein
   * @param absenceCounts whether a missing value hints at a low amount. Across plexes it does not.
   */
  public record Options(
      List<int[]> conditions,
      List<Contrast> comparisons,
      double confidence,
      int maxProteinNodes,
      boolean absenceCounts) {
    public Options(
        List<int[]> conditions,
        List<Contrast> comparisons,
        double confidence,
        int maxProteinNodes) {
      this(conditions, comparisons, confidence, maxProteinNodes, true);
    }
  }

  private final MeasuredGraph measured;
  private final PeptideGraph graph;
  private final Components components;
  private final Options options;
  private final Predicate<String> wanted;

  private Mixture(List<PeptideValues> peptides, Options options, Predicate<String> wanted) {
    this.options = options;
    this.wanted = wanted;
    measured = MeasuredGraph.of(peptides);
    graph = measured.graph();
    components = new Components(graph.structure());
  }

  /**
   * The protein nodes, sorted by label. Components run on all cores.
   *
   * @param peptides distinct, each with a protein and with a normalised log2 value in some sample
   */
  public static List<ProteinEstimate> quantify(
      List<PeptideValues> peptides, Options options, Monitor monitor) {
    return quantify(peptides, options, label -> true, monitor);
  }

  /** Only the nodes with the wanted labels, though all peptides teach the noise. */
  public static List<ProteinEstimate> quantify(
      List<PeptideValues> peptides, Options options, Predicate<String> wanted, Monitor monitor) {
    return peptides.isEmpty() ? List.of() : new Mixture(peptides, options, wanted).run(monitor);
  }

  private List<ProteinEstimate> run(Monitor monitor) {
    Calibration calibration = calibrate(monitor.part(0, 0.2));
    Monitor fitting = monitor.part(0.2, 1);
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    // Each task takes the largest component left, as the stream would give all large ones to one.
    List<ProteinEstimate> estimates =
        IntStream.range(0, components.count())
            .parallel()
            .mapToObj(
                task -> {
                  fitting.advance(
                      "Fitting components", (double) done.get() / graph.structure().proteinNodes());
                  int component = next.getAndIncrement();
                  List<ProteinEstimate> part = estimate(component, calibration, fitting);
                  done.addAndGet(components.proteinNodes().size(component));
                  return part;
                })
            .flatMap(List::stream)
            .sorted(Comparator.comparing(ProteinEstimate::label))
            .toList();
    Tally.of(
            estimates.stream()
                .filter(estimate -> estimate.treatment() == Treatment.SEPARATE)
                .map(ProteinEstimate::label)
                .toList())
        .warn(
            monitor,
            "Protein nodes in components of more than "
                + options.maxProteinNodes()
                + ", each fitted alone from its least shared peptides");
    return estimates;
  }

  private Calibration calibrate(Monitor monitor) {
    BipartiteGraph structure = graph.structure();
    List<Measurements> unique = new ArrayList<>();
    int[] place = new int[structure.proteinNodes()];
    for (int protein = 0; protein < place.length; protein++) {
      monitor.checkCancelled();
      double[][] values = peptidesOf(protein, 1);
      place[protein] = values.length == 0 ? -1 : unique.size();
      if (values.length > 0) {
        unique.add(Measurements.single(values));
      }
    }
    // Neighbours in each node's list stand for all its pairs, whose number is quadratic.
    Set<IntList> pairs = new LinkedHashSet<>();
    for (int node = 0; node < structure.peptideNodes(); node++) {
      int[] known =
          structure.proteinsOfPeptide().stream(node)
              .map(p -> place[p])
              .filter(p -> p >= 0)
              .toArray();
      for (int i = 1; i < known.length; i++) {
        pairs.add(IntArrayList.of(known[i - 1], known[i]));
      }
    }
    return Calibration.of(
        unique,
        pairs.stream().map(IntList::toIntArray).toList(),
        options.conditions(),
        options.comparisons(),
        monitor);
  }

  private double[][] values(IntStream numbers) {
    return numbers.mapToObj(i -> measured.peptides().get(i).values()).toArray(double[][]::new);
  }

  private Measurements measurements(int component) {
    BipartiteGraph part = components.subgraph(component);
    int[] nodes = components.peptideNodes().toArray(component);
    int[][] proteins = new int[nodes.length][];
    Arrays.setAll(proteins, part.proteinsOfPeptide()::toArray);
    IntArrayList nodeOfPeptide = new IntArrayList();
    for (int node = 0; node < nodes.length; node++) {
      for (int i = 0; i < measured.peptidesOfNodes().size(nodes[node]); i++) {
        nodeOfPeptide.add(node);
      }
    }
    return new Measurements(
        part.proteinNodes(),
        proteins,
        nodeOfPeptide.toIntArray(),
        values(Arrays.stream(nodes).flatMap(measured.peptidesOfNodes()::stream)));
  }

  private List<ProteinEstimate> estimate(int component, Calibration calibration, Monitor monitor) {
    if (components.proteinNodes().stream(component).noneMatch(this::isWanted)) {
      return List.of();
    }
    Measurements data = measurements(component);
    double critical =
        ComponentEstimator.quantile(calibration.noise().degrees(), options.confidence());
    List<RatioBounds> bounds =
        options.comparisons().stream()
            .map(comparison -> new RatioBounds(data, comparison, calibration.noise(), critical))
            .toList();
    boolean joint = data.proteins <= options.maxProteinNodes();
    ComponentEstimator whole =
        joint ? new ComponentEstimator(data, calibration, options, monitor) : null;
    List<ProteinEstimate> estimates = new ArrayList<>();
    for (int k = 0; k < data.proteins; k++) {
      int node = components.proteinNodes().get(component, k);
      if (!isWanted(node)) {
        continue;
      }
      double[][] all = peptidesOf(node, Integer.MAX_VALUE);
      List<Contrast> linked = options.comparisons().stream().map(c -> c.linkedBy(all)).toList();
      double[][] unique = peptidesOf(node, 1);
      ComponentEstimator estimator =
          whole != null
              ? whole
              : new ComponentEstimator(leastShared(node), calibration, options, monitor);
      int index = joint ? k : 0;
      Presence presence = unique.length > 0 ? Presence.UNIQUE_PEPTIDES : Presence.NOT_SHOWN;
      if (unique.length == 0 && joint && estimator.isNeeded(k)) {
        presence = Presence.SHARED_PEPTIDES;
      }
      IntPredicate supported =
          c ->
              Arrays.stream(unique)
                  .anyMatch(v -> !Double.isNaN(options.comparisons().get(c).log2Ratio(v)));
      // A protein that may be absent can have any ratio.
      List<Interval> intervals =
          presence == Presence.NOT_SHOWN
              ? Collections.nCopies(bounds.size(), Interval.OPEN)
              : estimator.intervals(index, linked, supported, monitor);
      double[] profile = estimator.profile(index);
      List<Ratio> ratios = new ArrayList<>();
      for (int c = 0; c < bounds.size(); c++) {
        double ratio = linked.get(c).log2Ratio(profile);
        ratios.add(new Ratio(ratio, intervals.get(c), supported.test(c), bounds.get(c).of(k)));
      }
      estimates.add(
          new ProteinEstimate(
              graph.accessions(node),
              component,
              all.length,
              unique.length,
              joint ? Treatment.JOINT : Treatment.SEPARATE,
              presence,
              profile,
              ratios));
    }
    return estimates;
  }

  private Measurements leastShared(int protein) {
    IntStream nodes = graph.structure().peptidesOfProtein().stream(protein);
    int least = nodes.map(graph.structure().proteinsOfPeptide()::size).min().orElseThrow();
    return Measurements.single(peptidesOf(protein, least));
  }

  private double[][] peptidesOf(int protein, int maxSharing) {
    return PeptideValues.matrix(measured.peptidesOf(protein, maxSharing));
  }

  private boolean isWanted(int protein) {
    return wanted.test(DelimitedList.join(graph.accessions(protein)));
  }
}

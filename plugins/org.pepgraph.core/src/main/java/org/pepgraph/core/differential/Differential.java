package org.pepgraph.core.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.PeptideValues;

/**
 * A differential analysis: one answer for each protein node and comparison. Unique peptides give it
 * where they can, by their intensities or else by their detection; otherwise the mixture does.
 *
 * @param shifts what was subtracted from each sample
 */
public record Differential(List<Protein> proteins, List<Summary> comparisons, double[] shifts) {
  private static final double UNEVEN_DEPTH = 0.15;

  /**
   * What to estimate.
   *
   * @param fdr the largest q-value of a call
   * @param minChange how far from 0 the whole interval of a call lies
   * @param detectionWeight that of detection in the test, against 1 for the intensities
   * @param maxProteinNodes see {@link Mixture.Options}
   */
  public record Options(
      Design design,
      List<Contrast> contrasts,
      Centring centring,
      double confidence,
      double fdr,
      double minChange,
      double detectionWeight,
      int maxProteinNodes) {}

  /** A node with its log2 value in each sample, and its change in each comparison. */
  public record Protein(ProteinNode node, double[] profile, List<Change> changes) {}

  /**
   * What holds for all proteins of a comparison.
   *
   * @param centre what centring on the unchanged proteins took off the ratios
   * @param spread the standard deviation of a protein between replicates
   * @param floor the error that replicates have in common
   * @param detection how much more of their peptides the proteins show in the second condition
   * @param design paired, unpaired, unreplicated, or what the comparison is confounded with
   */
  public record Summary(
      String name,
      double centre,
      double spread,
      double floor,
      double detection,
      String design,
      List<Change> changes) {
    public int count(Predicate<Change> test) {
      return (int) changes.stream().filter(test).count();
    }

    public int significant() {
      return count(Change::significant);
    }
  }

  /**
   * Runs the analysis on all cores.
   *
   * @param peptides distinct, each with a protein and with a log2 value in some sample
   * @param contaminants the peptides that take no part in the normalisation
   */
  public static Differential of(
      List<PeptideValues> peptides, Set<String> contaminants, Options options, Monitor monitor) {
    CentredFit fit =
        new CentredFit(
            peptides,
            contaminants,
            options.design(),
            options.contrasts(),
            options.centring(),
            monitor.part(0, 0.5));
    DesignWarnings.give(fit, options.contrasts(), monitor);
    List<double[][]> shares = new ArrayList<>();
    for (ProteinNode node : fit.nodes) {
      monitor.checkCancelled();
      shares.add(Detection.shares(node.unique(), fit.replicates));
    }
    monitor.advance("Testing", 0.5);
    List<Summary> unique =
        IntStream.range(0, options.contrasts().size())
            .parallel()
            .mapToObj(c -> fromUnique(fit, shares, c, options, monitor))
            .toList();
    Tally.of(
            unique.stream()
                .filter(one -> Math.abs(one.detection) > UNEVEN_DEPTH)
                .map(Summary::name)
                .toList())
        .warn(
            monitor,
            "Comparisons in which one condition shows far fewer peptides overall, so that weak proteins may seem to vanish (a detection weight of 0 tests the intensities alone)");
    int[] answerable =
        IntStream.range(0, unique.size())
            .filter(c -> fit.replicates.confounder(options.contrasts().get(c)).isEmpty())
            .toArray();
    Set<String> wanted = new HashSet<>();
    for (int c : answerable) {
      for (int p = 0; p < fit.nodes.size(); p++) {
        ProteinNode node = fit.nodes.get(p);
        if (node.unique().length < node.peptides().size()
            && unique.get(c).changes.get(p).evidence() == Change.Evidence.NONE) {
          wanted.add(node.label());
        }
      }
    }
    SharedFit shared = new SharedFit(peptides, fit, wanted, options, monitor.part(0.6, 1));
    List<Summary> comparisons = new ArrayList<>(unique);
    for (int c : answerable) {
      monitor.checkCancelled();
      comparisons.set(c, completed(unique.get(c), c, fit, shared, options));
    }
    List<Protein> proteins = new ArrayList<>();
    for (int p = 0; p < fit.nodes.size(); p++) {
      monitor.checkCancelled();
      int protein = p;
      ProteinNode node = fit.nodes.get(p);
      double[] profile =
          shared
              .profile(node)
              .filter(values -> node.unique().length == 0)
              .orElseGet(() -> fit.profile(protein));
      proteins.add(
          new Protein(
              node, profile, comparisons.stream().map(one -> one.changes.get(protein)).toList()));
    }
    return new Differential(proteins, comparisons, fit.shifts);
  }

  private static Summary fromUnique(
      CentredFit fit, List<double[][]> shares, int c, Options options, Monitor monitor) {
    Contrast contrast = options.contrasts().get(c);
    String confounder = fit.replicates.confounder(contrast);
    if (!confounder.isEmpty()) {
      String fault = "confounded with the " + confounder;
      return new Summary(
          contrast.name(),
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          fault,
          Collections.nCopies(shares.size(), Change.none(fault)));
    }
    UniqueFit model = fit.model(c);
    double centre = fit.centre(c);
    List<Estimate> centred =
        model.estimates().get(c).stream().map(one -> one.corrected(centre, 0)).toList();
    double floor = ErrorFloor.of(fit.withoutContaminants(centred), monitor);
    Detection.Strata strata = Detection.Strata.of(contrast, fit.replicates);
    List<Detection> detections = new ArrayList<>();
    List<Detection> clean = new ArrayList<>();
    for (int p = 0; p < shares.size(); p++) {
      ProteinNode node = fit.nodes.get(p);
      detections.add(Detection.of(shares.get(p), node.unique().length, strata));
      if (node.unique().length > 0 && !node.contaminant()) {
        clean.add(detections.get(p));
      }
    }
    Detection.Usual usual = Detection.Usual.of(clean);
    Answers answers = new Answers(options, contrast, usual, model.replicated());
    List<Change> changes = new ArrayList<>();
    for (int p = 0; p < shares.size(); p++) {
      monitor.checkCancelled();
      changes.add(
          answers.of(
              centred.get(p).corrected(0, floor), detections.get(p), fit.nodes.get(p).unique()));
    }
    String design =
        !model.replicated()
            ? "unreplicated"
            : fit.replicates.isPaired(contrast) ? "paired" : "unpaired";
    double spread =
        !model.replicated()
            ? Double.NaN
            : model.spread() > ReplicateSpread.LEAST ? model.spread() : 0;
    return new Summary(contrast.name(), centre, spread, floor, usual.difference(), design, changes);
  }

  /** Adds the mixture's answers, the q-values and the calls. */
  private static Summary completed(
      Summary unique, int c, CentredFit fit, SharedFit shared, Options options) {
    double[] q = Significance.adjusted(unique.changes.stream().mapToDouble(Change::p).toArray());
    Contrast contrast = options.contrasts().get(c);
    List<Change> changes = new ArrayList<>();
    for (int p = 0; p < q.length; p++) {
      Change change = unique.changes.get(p);
      ProteinNode node = fit.nodes.get(p);
      if (change.evidence() == Change.Evidence.NONE
          && node.unique().length < node.peptides().size()) {
        change =
            shared
                .change(node, c)
                .orElseGet(
                    () ->
                        Change.none(
                            contrast.gap(PeptideValues.matrix(node.peptides()), options.design())));
      }
      changes.add(change.called(q[p], options));
    }
    return new Summary(
        unique.name,
        unique.centre,
        unique.spread,
        unique.floor,
        unique.detection,
        unique.design,
        changes);
  }
}

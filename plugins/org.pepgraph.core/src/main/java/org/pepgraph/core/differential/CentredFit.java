package org.pepgraph.core.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.PeptideValues;

/** The ratios of all protein nodes from their unique peptides, and the shifts that centre them. */
public final class CentredFit {
  /** The mode held with half of the proteins up, so this warns well before it fails. */
  private static final double ONE_SIDED = 0.25;

  private static final int FEW_PROTEINS = 20;

  final List<ProteinNode> nodes;
  final Replicates replicates;

  /** What is subtracted from each sample. */
  final double[] shifts;

  private final List<Contrast> contrasts;
  private final UniqueFit unpaired;
  private final UniqueFit main;
  private final double[] conditionShifts;

  CentredFit(
      List<PeptideValues> peptides,
      Set<String> contaminants,
      Design design,
      List<Contrast> contrasts,
      Centring centring,
      Monitor monitor) {
    this.contrasts = contrasts;
    replicates = new Replicates(design);
    nodes = ProteinNode.of(peptides, contaminants, monitor);
    monitor.advance("Levelling samples", 0);
    double[][] clean =
        PeptideValues.matrix(
            peptides.stream().filter(row -> !contaminants.contains(row.peptide())).toList());
    shifts =
        centring == Centring.NONE
            ? new double[design.samples().size()]
            : SampleShifts.of(clean, replicates, monitor);
    List<List<Response>> responses = new ArrayList<>();
    for (ProteinNode node : nodes) {
      monitor.checkCancelled();
      responses.add(Response.of(node.unique(), shifts, replicates));
    }
    NoiseWeights.fit(responses, replicates.count, monitor.part(0.1, 0.5));
    long paired = contrasts.stream().filter(replicates::isPaired).count();
    main = UniqueFit.of(responses, replicates, paired > 0, contrasts, monitor.part(0.5, 0.9));
    // Conditions that share no subject, such as two genotypes that are both followed over time.
    unpaired =
        paired > 0 && paired < contrasts.size()
            ? UniqueFit.of(responses, replicates, false, contrasts, monitor.part(0.9, 1))
            : main;
    List<UnchangedCentre> centres = new ArrayList<>();
    for (int c = 0; c < contrasts.size(); c++) {
      centres.add(UnchangedCentre.of(withoutContaminants(model(c).estimates().get(c)), monitor));
    }
    conditionShifts =
        centring == Centring.UNCHANGED
            ? UnchangedCentre.shifts(centres, contrasts, replicates)
            : new double[replicates.conditions];
    Arrays.setAll(
        shifts, s -> shifts[s] + conditionShifts[replicates.condition[replicates.ofSample[s]]]);
    if (centring != Centring.NONE) {
      warn(centres, clean.length, monitor);
    }
  }

  /**
   * What to subtract from each sample to centre it on the unchanged proteins. A peptide without a
   * protein counts as a protein of its own.
   *
   * @param peptides distinct, with log2 values, and none of a contaminant
   */
  public static double[] shifts(
      List<PeptideValues> peptides, Design design, List<Contrast> contrasts, Monitor monitor) {
    List<PeptideValues> named =
        peptides.stream()
            .map(
                row ->
                    row.proteins().isEmpty()
                        ? new PeptideValues(row.peptide(), List.of(row.peptide()), row.values())
                        : row)
            .toList();
    return new CentredFit(named, Set.of(), design, contrasts, Centring.UNCHANGED, monitor).shifts;
  }

  private void warn(List<UnchangedCentre> centres, int peptides, Monitor monitor) {
    Tally oneSided = new Tally();
    Tally few = new Tally();
    for (int c = 0; c < centres.size(); c++) {
      UnchangedCentre centre = centres.get(c);
      if (peptides == 0 || (centre.proteins() > 0 && centre.proteins() < FEW_PROTEINS)) {
        few.add(contrasts.get(c).name());
      } else if (Math.abs(centre.imbalance()) > ONE_SIDED) {
        oneSided.add(contrasts.get(c).name());
      }
    }
    few.warn(
        monitor,
        "Comparisons that are centred on fewer than "
            + FEW_PROTEINS
            + " proteins, which is right only if most of these are unchanged");
    oneSided.warn(
        monitor,
        "Comparisons in which a large part of the proteins moves one way. If most do, the centre lies on them and all ratios are off by their change");
  }

  List<Estimate> withoutContaminants(List<Estimate> all) {
    return IntStream.range(0, nodes.size())
        .filter(p -> !nodes.get(p).contaminant())
        .mapToObj(all::get)
        .toList();
  }

  UniqueFit model(int comparison) {
    return replicates.isPaired(contrasts.get(comparison)) ? main : unpaired;
  }

  /** What centring on the unchanged proteins takes off the ratios of a comparison. */
  double centre(int comparison) {
    Contrast contrast = contrasts.get(comparison);
    return conditionShifts[replicates.conditionOf(contrast.second())]
        - conditionShifts[replicates.conditionOf(contrast.first())];
  }

  /** A value for each sample in which a unique peptide was seen: that of its replicate. */
  double[] profile(int protein) {
    double[] profile = new double[shifts.length];
    Arrays.fill(profile, Double.NaN);
    for (double[] peptide : nodes.get(protein).unique()) {
      for (int s = 0; s < profile.length; s++) {
        int replicate = replicates.ofSample[s];
        if (!Double.isNaN(peptide[s])) {
          profile[s] =
              main.profiles()[protein][replicate]
                  - conditionShifts[replicates.condition[replicate]];
        }
      }
    }
    return profile;
  }
}

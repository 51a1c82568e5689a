package org.pepgraph.core.differential;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.conditions.Factor;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tallies;
import org.pepgraph.core.quant.Contrast;

/** Tells what a design cannot answer, and where it is read in a way that might surprise. */
final class DesignWarnings {
  private DesignWarnings() {}

  static void give(CentredFit fit, List<Contrast> contrasts, Monitor monitor) {
    Replicates replicates = fit.replicates;
    Design design = replicates.design;
    Tallies tallies = new Tallies();
    boolean pairs = contrasts.stream().anyMatch(replicates::isPaired);
    for (int c = 0; c < contrasts.size(); c++) {
      Contrast contrast = contrasts.get(c);
      String confounder = replicates.confounder(contrast);
      if (!confounder.isEmpty()) {
        tallies.add(
            "The design is confounded. Comparisons that cannot be told apart from the "
                + confounder
                + ", and get no ratios",
            contrast.name());
      } else if (!fit.model(c).replicated()) {
        tallies.add(
            (replicates.count > replicates.conditions
                    ? "No protein has unique peptides in enough replicates."
                    : "The design is unreplicated.")
                + " Comparisons without p-values, whose intervals hold only the noise of the peptides",
            contrast.name());
      } else if (Stream.of(contrast.first(), contrast.second())
          .anyMatch(side -> replicates.countOf(side) == 1 && !design.isPool(side[0]))) {
        tallies.add(
            "Comparisons with an unreplicated condition, whose spread is taken from the others",
            contrast.name());
      }
      if (design.varies(Factor.PAIR) && !replicates.isPaired(contrast)) {
        tallies.add(
            "Comparisons that are unpaired, as their conditions share no subject", contrast.name());
      }
    }
    int[] samples = IntStream.range(0, design.samples().size()).toArray();
    for (int s : samples) {
      if (design.isPool(s)) {
        continue;
      }
      int[] kin =
          Arrays.stream(samples)
              .filter(other -> replicates.subjectOfSample[other] == replicates.subjectOfSample[s])
              .toArray();
      if (Arrays.stream(kin)
          .anyMatch(other -> other != s && replicates.ofSample[other] == replicates.ofSample[s])) {
        tallies.add(
            "Samples averaged as technical replicates, as they share a condition and a replicate or subject",
            design.samples().get(s));
      }
      if (pairs && replicates.countOf(kin) == 1) {
        tallies.add(
            "Samples without a partner, which add nothing to paired ratios",
            design.samples().get(s));
      }
    }
    tallies.warn(monitor, "");
  }
}

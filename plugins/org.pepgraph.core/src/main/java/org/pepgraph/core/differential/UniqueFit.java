package org.pepgraph.core.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.Observed;

/**
 * The linear model of all proteins, with moderated variances.
 *
 * @param estimates by comparison and protein
 * @param profiles by protein and replicate, with the differences between batches taken out
 * @param replicated whether any protein has a residual degree of freedom
 */
record UniqueFit(
    List<List<Estimate>> estimates, double[][] profiles, double spread, boolean replicated) {

  private record Protein(
      Moderation.Residual residual, double[] ratios, double[] variances, double[] profile) {}

  static UniqueFit of(
      List<List<Response>> proteins,
      Replicates replicates,
      boolean paired,
      List<Contrast> contrasts,
      Monitor monitor) {
    int[][] model = replicates.model(paired);
    monitor.advance("Estimating the spread of replicates", 0);
    double spread = ReplicateSpread.of(proteins, model, monitor);
    AtomicInteger done = new AtomicInteger();
    List<Protein> fits =
        proteins.parallelStream()
            .map(
                rows -> {
                  monitor.advance(
                      "Fitting proteins", (double) done.getAndIncrement() / proteins.size());
                  List<LinkedAmounts> parts = LinkedAmounts.of(rows, replicates.count);
                  return protein(
                      rows,
                      parts,
                      new LinearFit(parts, model, spread, monitor),
                      model,
                      replicates,
                      contrasts);
                })
            .toList();
    Moderation prior = Moderation.of(fits.stream().map(Protein::residual).toList());
    List<List<Estimate>> estimates = new ArrayList<>();
    for (int c = 0; c < contrasts.size(); c++) {
      monitor.checkCancelled();
      double own =
          spread
              * spread
              * (1.0 / replicates.countOf(contrasts.get(c).first())
                  + 1.0 / replicates.countOf(contrasts.get(c).second()));
      List<Estimate> column = new ArrayList<>();
      for (Protein fit : fits) {
        column.add(
            new Estimate(
                fit.ratios[c],
                prior.variance(fit.residual) * fit.variances[c],
                prior.degrees() + fit.residual.degrees(),
                Math.min(1, own / fit.variances[c])));
      }
      estimates.add(column);
    }
    return new UniqueFit(
        estimates,
        fits.stream().map(Protein::profile).toArray(double[][]::new),
        spread,
        fits.stream().anyMatch(fit -> fit.residual.degrees() > 0));
  }

  private static Protein protein(
      List<Response> rows,
      List<LinkedAmounts> parts,
      LinearFit fit,
      int[][] model,
      Replicates replicates,
      List<Contrast> contrasts) {
    double[] ratios = new double[contrasts.size()];
    double[] variances = new double[ratios.length];
    for (int c = 0; c < ratios.length; c++) {
      int first = replicates.conditionOf(contrasts.get(c).first());
      int second = replicates.conditionOf(contrasts.get(c).second());
      variances[c] = fit.variance(first, second);
      ratios[c] =
          Double.isNaN(variances[c]) ? Double.NaN : fit.effects[second] - fit.effects[first];
    }
    double information = parts.stream().mapToDouble(part -> part.information).sum();
    return new Protein(
        new Moderation.Residual(fit.squares, LinearFit.degrees(parts, model), information),
        ratios,
        variances,
        profile(rows, parts, fit, model));
  }

  /** Each linked set stands where the model puts it, and the whole at the mean of the peptides. */
  private static double[] profile(
      List<Response> rows, List<LinkedAmounts> parts, LinearFit fit, int[][] model) {
    double[] profile = new double[model.length];
    Arrays.fill(profile, Double.NaN);
    for (LinkedAmounts part : parts) {
      double level =
          Arrays.stream(part.replicates)
                  .flatMap(r -> Arrays.stream(model[r]))
                  .mapToDouble(column -> fit.effects[column])
                  .sum()
              / part.replicates.length;
      for (int place = 0; place < part.replicates.length; place++) {
        profile[part.replicates[place]] = part.amounts[place] + level;
      }
    }
    return Observed.minus(
        profile, -rows.stream().mapToDouble(row -> row.offset(profile)).average().orElse(0));
  }
}

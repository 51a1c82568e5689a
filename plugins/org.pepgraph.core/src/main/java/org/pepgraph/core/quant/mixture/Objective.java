package org.pepgraph.core.quant.mixture;

import java.util.Arrays;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Vectors;

/**
 * The negative log posterior of a component's log2 amounts, for given variances. The amount of
 * protein k in sample s is {@code x[k * samples + s]}. It reuses buffers, so one thread owns it.
 */
final class Objective implements Lbfgs.Function {
  /** The prior variance of a protein's profile that leaves room for any usual change. */
  static final double BROAD_VARIANCE = 4;

  /** The prior variance of a protein's mean amount about its component's level. */
  static final double LEVEL_VARIANCE = 9;

  private static final double LN2 = Math.log(2);

  final Measurements data;

  /** One over each peptide's noise variance. */
  final double[] precisions;

  /** The prior variance of each protein's profile. */
  final double[] variances;

  /** The prior mean of each protein's centred profile, indexed like the amounts. */
  final double[] centres;

  /** What is taken off an amount where its protein is held to be absent; else 0. */
  final double[] drops;

  /** The variance of the peptides' response factors on the log2 scale. */
  final double responseVariance;

  /** Of the last evaluation: each peptide's mean residual, and its squares about that mean. */
  final double[] offsets;

  final double[] squares;

  final Monitor monitor;

  private final DetectionCurve detection;
  private final double[] amounts;
  private final double[][] sums;
  private final double[][] expected;
  private final double[][] pulls;
  private int absent = -1;

  Objective(
      Measurements data,
      double[] precisions,
      double responseVariance,
      DetectionCurve detection,
      Monitor monitor) {
    this.detection = detection;
    this.monitor = monitor;
    this.data = data;
    this.precisions = precisions;
    this.responseVariance = responseVariance;
    variances = new double[data.proteins];
    Arrays.fill(variances, BROAD_VARIANCE);
    centres = new double[data.proteins * data.samples];
    drops = new double[centres.length];
    offsets = new double[data.peptides()];
    squares = new double[data.peptides()];
    amounts = new double[data.proteins * data.samples];
    sums = new double[data.proteinsOfNode.length][data.samples];
    expected = new double[sums.length][data.samples];
    pulls = new double[sums.length][data.samples];
  }

  /** The same model under the broad prior. */
  Objective copy() {
    return new Objective(data, precisions, responseVariance, detection, monitor);
  }

  /** The same model without a protein, which must have no unique peptide. */
  Objective without(int protein) {
    Objective rest = copy();
    rest.absent = protein;
    return rest;
  }

  @Override
  public double value(double[] x, double[] gradient) {
    monitor.checkCancelled();
    mix(Vectors.plus(x, -1, drops));
    double value = 0;
    for (int peptide = 0; peptide < data.peptides(); peptide++) {
      value += misfit(peptide);
    }
    int samples = data.samples;
    for (int k = 0; k < data.proteins; k++) {
      value += prior(x, k);
      double mean = mean(x, k);
      for (int at = k * samples; at < (k + 1) * samples; at++) {
        gradient[at] =
            (x[at] - mean - centres[at]) / variances[k] + mean / (LEVEL_VARIANCE * samples);
      }
    }
    for (int node = 0; node < sums.length; node++) {
      for (int k : data.proteinsOfNode[node]) {
        for (int s = 0; s < samples; s++) {
          gradient[k * samples + s] -= pulls[node][s] * share(node, k, s);
        }
      }
    }
    return value;
  }

  /** Evaluates at a point, for the sake of the residuals and shares. */
  double value(double[] x) {
    return value(x, new double[x.length]);
  }

  private void mix(double[] x) {
    int samples = data.samples;
    for (int at = 0; at < x.length && data.proteins > 1; at++) {
      amounts[at] = at / samples == absent ? 0 : Math.exp(LN2 * x[at]);
    }
    for (int node = 0; node < sums.length; node++) {
      int[] proteins = data.proteinsOfNode[node];
      Arrays.fill(pulls[node], 0);
      if (proteins.length == 1) {
        System.arraycopy(x, proteins[0] * samples, expected[node], 0, samples);
        continue;
      }
      double[] sum = sums[node];
      Arrays.fill(sum, 0);
      for (int k : proteins) {
        for (int s = 0; s < samples; s++) {
          sum[s] += amounts[k * samples + s];
        }
      }
      for (int s = 0; s < samples; s++) {
        expected[node][s] = Math.log(sum[s]) / LN2;
      }
    }
  }

  private double misfit(int peptide) {
    double[] values = data.values[peptide];
    double[] fitted = expected[data.nodeOfPeptide[peptide]];
    double[] pull = pulls[data.nodeOfPeptide[peptide]];
    double offset = 0;
    for (int s = 0; s < values.length; s++) {
      offset += Double.isNaN(values[s]) ? 0 : values[s] - fitted[s];
    }
    offset /= data.observed[peptide];
    double levelPull = offset / (responseVariance * data.observed[peptide]);
    double absence = 0;
    for (int s = 0; s < values.length && detection.slope() > 0; s++) {
      if (data.isAbsent(peptide, s)) {
        double intensity = fitted[s] + offset + data.level;
        double push = detection.slope() * detection.chance(intensity);
        absence += detection.surprise(intensity);
        pull[s] -= push;
        // The offset falls as the fit rises in the samples that have a value.
        levelPull += push / data.observed[peptide];
      }
    }
    double sum = 0;
    for (int s = 0; s < values.length; s++) {
      if (!Double.isNaN(values[s])) {
        double residual = values[s] - fitted[s] - offset;
        sum += residual * residual;
        pull[s] += precisions[peptide] * residual + levelPull;
      }
    }
    offsets[peptide] = offset;
    squares[peptide] = sum;
    return (precisions[peptide] * sum + offset * offset / responseVariance) / 2 + absence;
  }

  /** At the last evaluation: the curvature that a value, or its absence, adds in its sample. */
  double weight(int peptide, int sample) {
    if (!Double.isNaN(data.values[peptide][sample])) {
      return precisions[peptide];
    }
    return detection.slope() > 0 && data.isAbsent(peptide, sample)
        ? detection.information(
            expected[data.nodeOfPeptide[peptide]][sample] + offsets[peptide] + data.level)
        : 0;
  }

  /** The part of the value that a protein's own priors make. */
  double prior(double[] x, int protein) {
    double mean = mean(x, protein);
    double sum = 0;
    for (int at = protein * data.samples; at < (protein + 1) * data.samples; at++) {
      double deviation = x[at] - mean - centres[at];
      sum += deviation * deviation;
    }
    return (sum / variances[protein] + mean * mean / LEVEL_VARIANCE) / 2;
  }

  private double mean(double[] x, int protein) {
    double sum = 0;
    for (int at = protein * data.samples; at < (protein + 1) * data.samples; at++) {
      sum += x[at];
    }
    return sum / data.samples;
  }

  /** At the last evaluation: the fraction of a peptide node's signal that is due to a protein. */
  double share(int node, int protein, int sample) {
    return data.proteinsOfNode[node].length == 1
        ? 1
        : amounts[protein * data.samples + sample] / sums[node][sample];
  }

  /** At the last evaluation: a peptide's values less what the proteins explain. */
  double[] residuals(int peptide) {
    double[] residuals = new double[data.samples];
    Arrays.setAll(
        residuals, s -> data.values[peptide][s] - expected[data.nodeOfPeptide[peptide]][s]);
    return residuals;
  }

  double[] profile(double[] x, int protein) {
    return Arrays.copyOfRange(x, protein * data.samples, (protein + 1) * data.samples);
  }
}

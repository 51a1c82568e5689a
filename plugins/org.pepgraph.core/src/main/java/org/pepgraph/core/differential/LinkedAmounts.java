package org.pepgraph.core.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.pepgraph.core.graph.UnionFind;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.Vectors;

/**
 * A protein's amounts in replicates that its peptides link, with the precision H that is left when
 * every response is unknown. The work is cubic in the replicates or the responses, whichever are
 * fewer, and linear in the others.
 */
final class LinkedAmounts {
  /** Relative to the weights. It settles the common level, which the peptides leave open. */
  private static final double RIDGE = 1e-8;

  final int[] replicates;
  final double[] amounts;
  final double information;

  /** By response and place of the replicate. */
  private final double[][] weights;

  private final double[] responseTotals;
  private final double[] replicateTotals;

  /** H plus a multiple of the identity. */
  record Shifted(UnaryOperator<double[]> inverse, double logDeterminant) {}

  private LinkedAmounts(List<Response> rows, int[] replicates, double[] zeros) {
    this.replicates = replicates;
    weights = new double[rows.size()][replicates.length];
    responseTotals = new double[rows.size()];
    replicateTotals = new double[replicates.length];
    double[] pulls = new double[replicates.length];
    double trace = 0;
    for (int i = 0; i < weights.length; i++) {
      Response row = rows.get(i);
      double mean = row.offset(zeros);
      for (int j = 0; j < row.values().length; j++) {
        if (row.weights()[j] > 0) {
          int place = Arrays.binarySearch(replicates, row.replicates()[j]);
          weights[i][place] = row.weights()[j];
          responseTotals[i] += row.weights()[j];
          pulls[place] += row.weights()[j] * (row.values()[j] - mean);
        }
      }
      Vectors.add(replicateTotals, 1, weights[i]);
      trace += responseTotals[i] - Vectors.dot(weights[i], weights[i]) / responseTotals[i];
    }
    information = trace;
    amounts =
        Observed.centred(shifted(RIDGE * Vectors.largest(replicateTotals)).inverse.apply(pulls));
  }

  /** Splits a protein's responses into the sets that have replicates in common. */
  static List<LinkedAmounts> of(List<Response> rows, int replicates) {
    UnionFind sets = new UnionFind(replicates);
    BitSet seen = new BitSet();
    int[] first = new int[rows.size()];
    Arrays.fill(first, -1);
    for (int i = 0; i < first.length; i++) {
      Response row = rows.get(i);
      for (int j = 0; j < row.values().length; j++) {
        if (row.weights()[j] > 0) {
          first[i] = first[i] < 0 ? row.replicates()[j] : first[i];
          sets.union(first[i], row.replicates()[j]);
          seen.set(row.replicates()[j]);
        }
      }
    }
    Map<Integer, List<Response>> bySet = new LinkedHashMap<>();
    for (int i = 0; i < first.length; i++) {
      bySet.computeIfAbsent(sets.find(first[i]), set -> new ArrayList<>()).add(rows.get(i));
    }
    double[] zeros = new double[replicates];
    List<LinkedAmounts> parts = new ArrayList<>();
    bySet.forEach(
        (set, own) ->
            parts.add(
                new LinkedAmounts(
                    own, seen.stream().filter(r -> sets.find(r) == set).toArray(), zeros)));
    return parts;
  }

  Shifted shifted(double shift) {
    double[] diagonal = Observed.minus(replicateTotals, -shift);
    if (replicates.length <= weights.length) {
      Cholesky factor = complement(diagonal, i -> weights[i], responseTotals);
      return new Shifted(factor::solve, factor.logDeterminant());
    }
    // Woodbury's identity moves the work to the side of the responses.
    Cholesky factor = complement(responseTotals, r -> Observed.column(weights, r), diagonal);
    return new Shifted(
        vector -> {
          double[] scaled = divided(vector, diagonal);
          double[] inner = new double[weights.length];
          Arrays.setAll(inner, i -> Vectors.dot(weights[i], scaled));
          double[] solved = factor.solve(inner);
          double[] sum = vector.clone();
          for (int i = 0; i < solved.length; i++) {
            Vectors.add(sum, solved[i], weights[i]);
          }
          return divided(sum, diagonal);
        },
        factor.logDeterminant() + logProduct(diagonal) - logProduct(responseTotals));
  }

  /** The Schur complement: a diagonal matrix less each vector's outer product over its total. */
  private static Cholesky complement(
      double[] diagonal, IntFunction<double[]> vectors, double[] totals) {
    double[][] matrix = new double[diagonal.length][diagonal.length];
    for (int k = 0; k < totals.length; k++) {
      double[] vector = vectors.apply(k);
      for (int a = 0; a < vector.length; a++) {
        double share = vector[a] / totals[k];
        for (int b = 0; b <= a && share > 0; b++) {
          matrix[a][b] -= share * vector[b];
        }
      }
    }
    for (int a = 0; a < diagonal.length; a++) {
      matrix[a][a] += diagonal[a];
    }
    return new Cholesky(matrix);
  }

  private static double[] divided(double[] vector, double[] by) {
    double[] quotients = new double[vector.length];
    Arrays.setAll(quotients, i -> vector[i] / by[i]);
    return quotients;
  }

  private static double logProduct(double[] values) {
    return Arrays.stream(values).map(Math::log).sum();
  }
}

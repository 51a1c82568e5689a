package org.pepgraph.core.quant.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.PeptideValues;

/**
 * A seeded experiment with known truth: two conditions, a background of single proteins, and many
 * copies of each common graph class. Its noise deliberately differs from the model's: log-normal
 * across peptides, larger at low intensity, with outliers, missing values, errors that replicates
 * share, and proteins that vary between replicates.
 */
final class Simulation {
  /** Each word is a peptide node, and each letter one of its proteins. */
  static final Map<String, String> SHAPES =
      new TreeMap<>(
          Map.of(
              "single", "A",
              "M", "A AB B",
              "N", "A AB",
              "W", "AB BC",
              "chain", "A AB BC C",
              "nested", "A AB ABC",
              "triangle", "AB BC AC"));

  private static final int BACKGROUND = 600;

  final List<PeptideValues> peptides = new ArrayList<>();
  final Map<String, Double> truth = new HashMap<>();
  final Contrast contrast;

  private final Random random;
  private final int replicates;

  /**
   * Draws the data.
   *
   * @param changed the share of proteins that change, by 1 to 3 log2 units either way
   * @param together whether the proteins of a component all have the same change
   */
  Simulation(long seed, int replicates, int copies, double changed, boolean together) {
    this.random = new Random(seed);
    this.replicates = replicates;
    contrast =
        new Contrast(
            "B_vs_A",
            IntStream.range(0, replicates).toArray(),
            IntStream.range(replicates, 2 * replicates).toArray());
    SHAPES.forEach(
        (name, shape) -> {
          for (int copy = 0; copy < (name.equals("single") ? BACKGROUND : copies); copy++) {
            add(name + " " + copy + " ", shape, changed, together);
          }
        });
  }

  Mixture.Options options() {
    return new Mixture.Options(
        List.of(contrast.first(), contrast.second()), List.of(contrast), 0.95, 60);
  }

  private void add(String prefix, String shape, double changed, boolean together) {
    Map<Character, double[]> amounts = new TreeMap<>();
    double level = 22 + 1.5 * random.nextGaussian();
    double common = change(changed);
    for (char protein : shape.replace(" ", "").toCharArray()) {
      if (!amounts.containsKey(protein)) {
        double change = together ? common : change(changed);
        double own = level + 1.5 * random.nextGaussian();
        double[] profile = new double[2 * replicates];
        Arrays.setAll(
            profile,
            s ->
                own
                    + (s < replicates ? -change : change) / 2
                    + (replicates > 1 ? 0.1 * random.nextGaussian() : 0));
        amounts.put(protein, profile);
        truth.put(prefix + protein, change);
      }
    }
    for (String node : shape.split(" ")) {
      List<String> proteins = node.chars().mapToObj(c -> prefix + (char) c).toList();
      double[] sums = new double[2 * replicates];
      Arrays.setAll(
          sums,
          s ->
              Observed.log2(
                  node.chars().mapToDouble(c -> Math.pow(2, amounts.get((char) c)[s])).sum()));
      for (int i = random.nextInt(6); i >= 0; i--) {
        double[] values = measure(sums);
        if (Observed.count(values) >= 2) {
          peptides.add(new PeptideValues(prefix + node + i, proteins, values));
        }
      }
    }
  }

  private double change(double changed) {
    return random.nextDouble() < changed
        ? (random.nextBoolean() ? 1 : -1) * (1 + 2 * random.nextDouble())
        : 0;
  }

  private double[] measure(double[] sums) {
    double response = 1.5 * random.nextGaussian();
    double noise = 0.2 * Math.exp(0.35 * random.nextGaussian());
    double bias = 0.1 * random.nextGaussian();
    double[] values = new double[sums.length];
    for (int s = 0; s < values.length; s++) {
      double exact = sums[s] + response;
      double deviation =
          noise * Math.pow(2, (22 - exact) / 8) * (random.nextDouble() < 0.02 ? 5 : 1);
      values[s] = exact + (s < replicates ? 0 : bias) + deviation * random.nextGaussian();
      if (random.nextDouble() < 0.03 + 1 / (1 + Math.exp(1.5 * (values[s] - 18)))) {
        values[s] = Double.NaN;
      }
    }
    return values;
  }
}

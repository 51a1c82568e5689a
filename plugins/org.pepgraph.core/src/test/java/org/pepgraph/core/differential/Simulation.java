package org.pepgraph.core.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.conditions.Factor;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.core.quant.Vectors;

/**
 * A seeded experiment with the conditions A and B. Its noise is not the model's: proteins differ in
 * their spread, peptides in their noise, and there are outliers, uneven loading and values that go
 * missing when they are low.
 */
final class Simulation {
  final List<PeptideValues> peptides = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final Design design;

  private final Random random;
  private final double[] loading;
  private double spread = 0.25;

  /**
   * Each word of the samples is a condition and the levels of the factors, one character for each.
   */
  Simulation(long seed, String samples, Factor... factors) {
    random = new Random(seed);
    List<String> words = List.of(samples.split(" "));
    Map<Factor, List<String>> levels = new EnumMap<>(Factor.class);
    for (int f = 0; f < factors.length; f++) {
      int place = f + 1;
      levels.put(factors[f], words.stream().map(word -> word.substring(place, place + 1)).toList());
    }
    design =
        new Design(
            IntStream.range(0, words.size()).mapToObj(s -> "s" + s).toList(),
            words.stream()
                .map(word -> word.startsWith("P") ? "pool" : word.substring(0, 1))
                .toList(),
            levels);
    loading = normals(0.3);
  }

  /** Sets the usual standard deviation of a protein between replicates. */
  Simulation spread(double deviation) {
    spread = deviation;
    return this;
  }

  private double[] normals(double deviation) {
    return DoubleStream.generate(() -> deviation * random.nextGaussian())
        .limit(design.samples().size())
        .toArray();
  }

  /** One effect for each level of a factor, by sample; none if the design lacks it. */
  private double[] effects(Factor factor, double deviation) {
    return Observed.at(normals(design.varies(factor) ? deviation : 0), design.blocks(factor));
  }

  /** Adds proteins named by the prefix and a number, which change by so much in B. */
  Simulation proteins(String prefix, int count, double change) {
    for (int p = 0; p < count; p++) {
      measure(1 + random.nextInt(8), amounts(21 + 1.5 * random.nextGaussian(), change), prefix + p);
    }
    return this;
  }

  double[] amounts(double level, double change) {
    int[] replicates = new Replicates(design).ofSample;
    double[] amounts =
        Observed.at(normals(spread * Math.exp(0.3 * random.nextGaussian())), replicates);
    Vectors.add(amounts, 1, effects(Factor.PAIR, 0.7));
    Vectors.add(amounts, 1, effects(Factor.BATCH, 0.5));
    Arrays.setAll(
        amounts,
        s -> amounts[s] + level + (design.conditionOfSample().get(s).equals("B") ? change : 0));
    return amounts;
  }

  void measure(int count, double[] amounts, String... proteins) {
    for (int i = 0; i < count; i++) {
      double response = 1.5 * random.nextGaussian();
      double noise = 0.2 * Math.exp(0.35 * random.nextGaussian());
      double[] values = Vectors.plus(effects(Factor.BATCH, 0.5), 1, effects(Factor.PLEX, 1));
      for (int s = 0; s < values.length; s++) {
        double exact = values[s] + amounts[s] + response + loading[s];
        values[s] =
            exact
                + noise
                    * Math.pow(2, Math.min(1, (21 - exact) / 8))
                    * (random.nextDouble() < 0.02 ? 4 : 1)
                    * random.nextGaussian();
        if (random.nextDouble() < 0.03 + 1 / (1 + Math.exp(1.5 * (values[s] - 18)))) {
          values[s] = Double.NaN;
        }
      }
      if (Observed.count(values) > 1) {
        peptides.add(new PeptideValues("peptide" + peptides.size(), List.of(proteins), values));
      }
    }
  }

  Differential analysed() {
    return analysed(Set.of(), Centring.UNCHANGED);
  }

  Differential analysed(Set<String> contaminants, Centring centring) {
    List<Contrast> contrasts =
        design.allPairs().stream()
            .map(
                c ->
                    new Contrast(
                        c.name(),
                        design.replicates(c.reference()),
                        design.replicates(c.condition())))
            .toList();
    return Differential.of(
        peptides,
        contaminants,
        new Differential.Options(design, contrasts, centring, 0.95, 0.05, 0.5, 0.5, 60),
        Monitor.warningsTo(warnings::add));
  }
}

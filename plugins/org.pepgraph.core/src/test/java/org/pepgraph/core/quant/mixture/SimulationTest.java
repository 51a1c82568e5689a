package org.pepgraph.core.quant.mixture;

import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.junit.Test;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Farms;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.core.quant.Summarization;
import org.pepgraph.core.quant.SummaryMethod;
import org.pepgraph.core.quant.mixture.ProteinEstimate.Call;
import org.pepgraph.core.quant.mixture.ProteinEstimate.Ratio;

/** Error, coverage and false calls on simulated data. It prints the tables of the manual. */
public class SimulationTest {
  private static final Monitor QUIET = Monitor.warningsTo(warning -> {});
  private static final long SEED = Long.getLong("seed", 1);
  private static final int COPIES = 200;

  /** One protein node's result, beside the truth and FARMS on all its peptides. */
  private record Case(String shape, boolean unique, double truth, Ratio ratio, double farms) {
    boolean isFalseCall() {
      Call call = ratio.call(0.5);
      return (call == Call.UP && truth <= 0) || (call == Call.DOWN && truth >= 0);
    }

    boolean isBounded() {
      return !ratio.interval().equals(Interval.OPEN);
    }

    boolean isCovered() {
      return ratio.interval().contains(truth);
    }
  }

  private static List<Case> run(String title, Simulation data) {
    SortedMap<String, List<PeptideValues>> groups = new TreeMap<>();
    data.peptides.forEach(
        p -> p.proteins().forEach(a -> groups.computeIfAbsent(a, k -> new ArrayList<>()).add(p)));
    SummaryMethod peer =
        data.contrast.first().length > 1 ? SummaryMethod.FARMS : SummaryMethod.MEDIAN;
    Map<String, Double> farms = new HashMap<>();
    new Summarization(
            groups, new Summarization.Options(peer, Farms.Prior.USUAL, new int[0], 1), QUIET)
        .profiles(0.5, QUIET)
        .forEach(p -> farms.put(p.fit().label(), data.contrast.log2Ratio(p.values())));
    List<Case> cases = new ArrayList<>();
    for (ProteinEstimate protein : Mixture.quantify(data.peptides, data.options(), QUIET)) {
      String name = protein.label();
      Ratio ratio = protein.ratios().get(0);
      if (protein.accessions().size() == 1 && !Double.isNaN(ratio.log2Ratio() + farms.get(name))) {
        cases.add(
            new Case(
                name.split(" ")[0],
                protein.uniquePeptides() > 0,
                data.truth.get(name),
                ratio,
                farms.get(name)));
      }
    }
    System.out.println(
        title
            + "\nnodes | n | RMSE unchanged | "
            + peer
            + " | RMSE changed | "
            + peer
            + " | covered | bounded | covered if bounded | found | false calls");
    print("unique", where(cases, Case::unique));
    print("no unique", where(cases, c -> !c.unique));
    for (String shape : Simulation.SHAPES.keySet()) {
      boolean unique = shape.equals("single") || shape.equals("M");
      print(shape, where(cases, c -> c.shape.equals(shape) && c.unique == unique));
    }
    return cases;
  }

  private static void print(String name, List<Case> cases) {
    List<Case> same = where(cases, c -> c.truth == 0);
    List<Case> changed = where(cases, c -> c.truth != 0);
    System.out.printf(
        Locale.ROOT,
        "%s | %d | %.2f | %.2f | %.2f | %.2f | %.1f%% | %.0f%% | %.1f%% | %.0f%% | %d%n",
        name,
        cases.size(),
        error(same, c -> c.ratio.log2Ratio()),
        error(same, Case::farms),
        error(changed, c -> c.ratio.log2Ratio()),
        error(changed, Case::farms),
        100 * share(cases, Case::isCovered),
        100 * share(cases, Case::isBounded),
        100 * share(where(cases, Case::isBounded), Case::isCovered),
        100 * share(changed, c -> c.ratio.call(0.5) != Call.UNDECIDED && !c.isFalseCall()),
        where(cases, Case::isFalseCall).size());
  }

  private static List<Case> where(List<Case> cases, Predicate<Case> test) {
    return cases.stream().filter(test).toList();
  }

  private static double share(List<Case> cases, Predicate<Case> test) {
    return (double) where(cases, test).size() / cases.size();
  }

  private static double error(List<Case> cases, ToDoubleFunction<Case> estimate) {
    return Math.sqrt(
        cases.stream()
            .mapToDouble(c -> Math.pow(estimate.applyAsDouble(c) - c.truth, 2))
            .average()
            .orElse(0));
  }

  private static void assertHonest(List<Case> cases) {
    for (List<Case> part : List.of(where(cases, Case::unique), where(cases, c -> !c.unique))) {
      assertTrue("coverage", share(part, Case::isCovered) > 0.93);
      assertTrue("false calls", share(part, Case::isFalseCall) < 0.01);
    }
  }

  @Test
  public void withReplicatesItBeatsFarmsAndKeepsItsCoverage() {
    List<Case> cases = run("3 against 3, 20% change", new Simulation(SEED, 3, COPIES, 0.2, false));
    assertHonest(cases);
    List<Case> hidden = where(cases, c -> !c.unique);
    for (List<Case> part :
        List.of(hidden, where(hidden, c -> c.truth == 0), where(cases, Case::unique))) {
      assertTrue(error(part, c -> c.ratio.log2Ratio()) < error(part, Case::farms));
    }
    assertTrue(
        "power",
        share(where(hidden, c -> c.truth != 0), c -> c.ratio.call(0.5) != Call.UNDECIDED) > 0.1);
    List<Case> limited = where(hidden, c -> c.ratio.bounds().beyondNoise());
    double held =
        share(
            limited,
            c ->
                c.ratio
                    .bounds()
                    .limits()
                    .spanning(
                        c.ratio.bounds().limits().lower() - 0.25,
                        c.ratio.bounds().limits().upper() + 0.25)
                    .contains(c.truth));
    System.out.printf(
        Locale.ROOT,
        "Ratio bounds beyond noise: %d, true within 0.25: %.1f%%%n",
        limited.size(),
        100 * held);
    assertTrue(held > 0.8);
  }

  @Test
  public void withoutReplicatesItKeepsItsCoverage() {
    assertHonest(run("1 against 1, 20% change", new Simulation(SEED, 1, COPIES, 0.2, false)));
  }

  @Test
  public void whenMostProteinsChangeItKeepsItsCoverage() {
    assertHonest(run("3 against 3, 70% change", new Simulation(SEED, 3, COPIES, 0.7, false)));
  }

  @Test
  public void whenPartnersChangeTogetherItKeepsItsCoverage() {
    assertHonest(
        run(
            "3 against 3, 20% of components change as one",
            new Simulation(SEED, 3, COPIES, 0.2, true)));
  }
}

package org.pepgraph.steps.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.peptides.MeasuredPeptide;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.core.reading.PeptideFiles;
import org.pepgraph.core.reading.Reading;
import org.pepgraph.core.reading.Sample;
import org.pepgraph.steps.step.Execution;

/**
 * The linear intensities of a {@link PeptideInput}, read as those of a file would be: wide or long,
 * each signal once, and with the fractions that the table or the design declares added up.
 *
 * @param peptides the target peptides, with a value for each sample of the design
 */
public record LinearPeptides(Design design, List<MeasuredPeptide> peptides) {

  public static LinearPeptides read(Execution execution, Monitor monitor) {
    PortTable table = new PortTable(execution.table(PeptideInput.PORT), PeptideInput.PORT);
    Reading reading =
        PeptideFiles.read(List.of(), List.of(table), PortRules.withIntensities(execution), monitor);
    List<DesignInput.Candidate> candidates = new ArrayList<>();
    Map<String, String> plexes = PlexInput.read(execution);
    boolean stated = reading.statesOtherConditions();
    for (Sample sample : reading.samples()) {
      String name = SampleInput.name(execution, table, sample.column(), sample.name());
      candidates.add(
          new DesignInput.Candidate(
              candidates.size(),
              sample.column(),
              name,
              stated ? sample.condition() : "",
              plexes.getOrDefault(name, sample.plex())));
    }
    DesignInput.Assignment assigned =
        DesignInput.assign(execution, candidates, reading.peptides().peptides().isEmpty());
    int[][] fractions =
        assigned.parts().stream()
            .map(parts -> parts.stream().mapToInt(DesignInput.Candidate::column).toArray())
            .toArray(int[][]::new);
    TargetProteins targets = new TargetProteins(PortRules.accessions(execution));
    List<MeasuredPeptide> peptides = new ArrayList<>();
    for (MeasuredPeptide peptide : reading.peptides().peptides()) {
      monitor.checkCancelled();
      List<String> proteins = targets.of(peptide.sequence(), peptide.proteins(), peptide.decoy());
      if (proteins != null) {
        double[] values = new double[fractions.length];
        Arrays.setAll(values, s -> sum(Observed.at(peptide.intensities(), fractions[s])));
        peptides.add(
            new MeasuredPeptide(
                peptide.sequence(),
                peptide.modifiedForms(),
                proteins,
                false,
                peptide.contaminant(),
                values));
      }
    }
    targets.report(monitor);
    return new LinearPeptides(assigned.design(), peptides);
  }

  /** The one modified form that a peptide stands for. */
  public static String form(MeasuredPeptide peptide) {
    if (peptide.modifiedForms().size() > 1) {
      throw new InputException(
          "The modified forms of "
              + InputException.quote(peptide.sequence())
              + " are already summed. Keep them separate in the Peptide Table Reader too.");
    }
    return peptide.modifiedForms().get(0);
  }

  /** The peptides by name: the bare sequence or, if forms are separate, the modified one. */
  public List<PeptideValues> summed(boolean separateForms) {
    SortedMap<String, List<MeasuredPeptide>> byName = new TreeMap<>();
    for (MeasuredPeptide peptide : peptides) {
      byName
          .computeIfAbsent(
              separateForms ? form(peptide) : peptide.sequence(), absent -> new ArrayList<>())
          .add(peptide);
    }
    List<PeptideValues> summed = new ArrayList<>();
    byName.forEach(
        (name, forms) -> {
          double[] values = new double[design.samples().size()];
          Arrays.setAll(
              values,
              i -> sum(forms.stream().mapToDouble(form -> form.intensities()[i]).toArray()));
          summed.add(
              new PeptideValues(
                  name,
                  forms.stream()
                      .flatMap(form -> form.proteins().stream())
                      .distinct()
                      .sorted()
                      .toList(),
                  values));
        });
    return summed;
  }

  /** Sorted, so that rounding does not depend on the order. NaN if all values are. */
  private static double sum(double[] values) {
    if (values.length == 1) {
      return values[0];
    }
    return Arrays.stream(values)
        .filter(value -> !Double.isNaN(value))
        .sorted()
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }
}

package org.pepgraph.steps.nodes;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.Observed;

/** The comparisons that the quantifying steps report. */
final class Contrasts {
  /** Beyond this, all pairs are more than anyone reads. */
  private static final int MAX_CONDITIONS = 12;

  private Contrasts() {}

  /** Profiles are of use without ratios, so an unsuitable design is no error here. */
  static List<Contrast> of(Design design, String reference, Monitor monitor) {
    List<String> conditions = design.conditions();
    if (conditions.size() == 1 && (reference.isEmpty() || conditions.contains(reference))) {
      monitor.warn(
          "All samples are of one condition, so there are no ratios. Give a design table or a"
              + " condition pattern.");
      return List.of();
    }
    String against = reference;
    if (reference.isEmpty() && conditions.size() > MAX_CONDITIONS) {
      against = conditions.get(0);
      monitor.warn(
          conditions.size()
              + " conditions are too many to compare in all pairs, so each is compared with "
              + InputException.quote(against)
              + ". Name a reference condition to change that.");
    }
    return RatioCalculator.comparisons(design, against).stream()
        .map(
            c ->
                new Contrast(
                    c.name(), design.replicates(c.reference()), design.replicates(c.condition())))
        .toList();
  }

  /** Why a profile gives no ratio; null if it gives one. */
  static @Nullable String gap(Contrast contrast, double[] profile, Design design) {
    List<String> empty =
        Stream.of(contrast.second(), contrast.first())
            .filter(samples -> Observed.count(Observed.at(profile, samples)) == 0)
            .map(samples -> design.conditionOfSample().get(samples[0]))
            .toList();
    return empty.isEmpty() ? null : "no value in " + String.join(" or ", empty);
  }
}

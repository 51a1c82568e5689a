package org.pepgraph.steps.settings;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pepgraph.core.conditions.Comparison;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.conditions.Factor;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.steps.step.Setting;

/** Which conditions are compared with which. */
public final class Contrasts {
  public static final Setting<String> REFERENCE =
      Setting.named(
              "reference",
              "Reference condition",
              "The condition that all others are compared with. If it is empty, all pairs are compared.")
          .text("");

  /** The most conditions whose peptides are compared in all pairs. */
  private static final int MAX_PAIRED = 100;

  /** For proteins, all pairs of more conditions are more than anyone reads. */
  private static final int MAX_CONDITIONS = 12;

  /** The samples allow no comparison, or too many. */
  public static final class NoComparisons extends InputException {
    private static final long serialVersionUID = 1L;

    NoComparisons(String message) {
      super(message);
    }
  }

  private Contrasts() {}

  /** Each condition against the reference or, if that is empty, all pairs. */
  public static List<Comparison> comparisons(Design design, String reference) {
    List<String> conditions = design.conditions();
    if (conditions.isEmpty()) {
      throw new NoComparisons("The table has no intensity columns, so there are no ratios.");
    } else if (conditions.size() == 1) {
      throw new NoComparisons(
          "All samples are of one condition, "
              + InputException.quote(conditions.get(0))
              + ", so there are no ratios. Give a design table or a condition pattern.");
    } else if (reference.isEmpty() && conditions.size() > MAX_PAIRED) {
      throw new NoComparisons(
          conditions.size()
              + " conditions are too many to compare in all pairs; the limit is "
              + MAX_PAIRED
              + ". Name a reference condition, or group the samples by a design table or a pattern.");
    } else if (reference.isEmpty()) {
      return design.allPairs();
    } else if (!conditions.contains(reference)) {
      throw new InputException(
          "The reference "
              + InputException.quote(reference)
              + " is not one of the conditions: "
              + conditions.stream().limit(20).collect(Collectors.joining(", "))
              + (conditions.size() > 20 ? ", ..." : "."));
    }
    return design.against(reference);
  }

  /** Profiles are of use without ratios, so an unsuitable design is no error here. */
  public static List<Contrast> of(Design design, String reference, Monitor monitor) {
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
    return comparisons(design, against).stream()
        .map(
            c ->
                new Contrast(
                    c.name(), design.replicates(c.reference()), design.replicates(c.condition())))
        .toList();
  }

  /** The note of a ratio between conditions that no plex links. */
  public static final String CONFOUNDED = "confounded with the plex";

  /** The names of the comparisons that cannot be told apart from the plexes, with a warning. */
  public static Set<String> confounded(Design design, List<Contrast> contrasts, Monitor monitor) {
    int[] plexes = design.blocks(Factor.PLEX);
    List<String> names =
        contrasts.stream()
            .filter(c -> !design.links(design.comparison(c.first(), c.second()), plexes))
            .map(Contrast::name)
            .toList();
    Tally.of(names)
        .warn(
            monitor,
            "The design is confounded. Comparisons that cannot be told apart from the plex, and get no ratios");
    return Set.copyOf(names);
  }

  /** Those on which samples are centred: all pairs or, of very many, each against the first. */
  public static List<Contrast> forCentring(Design design) {
    return of(design, "", Monitor.warningsTo(warning -> {}));
  }
}

package org.pepgraph.steps.plots.quant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pepgraph.core.digest.CleavageRule;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.steps.figure.Catalogue;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Labels;
import org.pepgraph.steps.figure.Paragraph;
import org.pepgraph.steps.figure.Section;
import org.pepgraph.steps.step.Setting;

/** All figures of a quantification. */
public final class ProfileFigures {
  /** The kinds of figure. */
  public enum Kind {
    SEQUENCE,
    PROFILE,
    INTERVALS,
    COMPONENT,
    PEPTIDE_CORRELATION,
    SAMPLE_CORRELATION,
    GCI;

    @Override
    public String toString() {
      return Setting.optionName(this);
    }
  }

  private final Quantities data;
  private final Contrast contrast;
  private final CleavageRule rule;
  private final GroupGraph graph;

  /**
   * Prepares the figures.
   *
   * @param contrast what the plot along the sequence compares
   * @param rule tells missed cleavages
   */
  public ProfileFigures(Quantities data, Contrast contrast, CleavageRule rule) {
    this.data = data;
    this.contrast = contrast;
    this.rule = rule;
    this.graph = new GroupGraph(data);
  }

  /** The quantified groups, with the largest change first. */
  public List<String> byChange() {
    Map<String, Double> sizes = new HashMap<>();
    data.profiles()
        .forEach(
            (group, profile) -> {
              double change = Math.abs(contrast.log2Ratio(profile));
              sizes.put(group, Double.isNaN(change) ? -1 : change);
            });
    return data.profiles().keySet().stream()
        .sorted(Comparator.comparing(group -> -sizes.getOrDefault(group, 0.0)))
        .toList();
  }

  /** One figure. Those of the whole experiment ignore the group. */
  public Figure figure(Kind kind, String group) {
    return switch (kind) {
      case SEQUENCE -> SequencePlot.of(data, group, contrast, rule);
      case PROFILE -> ProfilePlot.of(data, group);
      case INTERVALS -> IntervalPlot.of(data, group);
      case COMPONENT -> graph.of(group);
      case PEPTIDE_CORRELATION -> Correlations.ofPeptides(data, group);
      case SAMPLE_CORRELATION -> Correlations.ofSamples(data);
      case GCI -> Correlations.index(data);
    };
  }

  /** The figures of some groups, and those of the whole experiment. */
  public List<Section> sections(List<String> groups, Monitor monitor) {
    List<Kind> kinds =
        new ArrayList<>(
            List.of(
                Kind.SEQUENCE,
                Kind.PROFILE,
                Kind.INTERVALS,
                Kind.COMPONENT,
                Kind.PEPTIDE_CORRELATION));
    if (data.ratios().isEmpty()) {
      kinds.remove(Kind.INTERVALS);
    }
    List<Catalogue.Entry> entries = new ArrayList<>();
    for (String group : groups) {
      monitor.checkCancelled();
      entries.add(
          new Catalogue.Entry(
              Labels.shortened(group, 80),
              Quantities.accessions(group),
              kinds.stream().map(kind -> figure(kind, group)).toList()));
    }
    Paragraph extent =
        new Paragraph(
            "Figures for "
                + Labels.count(groups.size())
                + " of "
                + Labels.count(data.profiles().size(), "quantified group")
                + ": any that were named, then those with the largest change in "
                + contrast.name()
                + ".");
    List<Section> sections = new ArrayList<>();
    sections.add(
        groups.isEmpty()
            ? Section.of("Protein groups", extent)
            : Section.of("Protein groups", extent, new Catalogue("Protein group", entries)));
    sections.add(Section.of("Samples", Correlations.ofSamples(data)));
    if (!data.index().isEmpty()) {
      sections.add(Section.of("Weight threshold", Correlations.index(data)));
    }
    return sections;
  }
}

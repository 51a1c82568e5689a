package org.pepgraph.steps.nodes;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pepgraph.core.conditions.Comparison;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.sequence.Accessions;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.files.Destination;
import org.pepgraph.steps.inputs.DesignInput;
import org.pepgraph.steps.inputs.QuantityInput;
import org.pepgraph.steps.inputs.SampleInput;
import org.pepgraph.steps.plots.ambiguity.AtlasReader;
import org.pepgraph.steps.plots.quant.ProfileFigures;
import org.pepgraph.steps.plots.quant.Quantities;
import org.pepgraph.steps.report.Report;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Picture;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.step.View;

/** The figures of quantified protein groups. */
public final class ProfileViewer implements Step {
  public static final String TITLE = "Protein quantification";

  public static final Setting<String> ACCESSIONS =
      Setting.named(
              "accessions",
              "Proteins to show first",
              "Accessions, parted by commas. The other groups follow by the size of their change.")
          .text("");

  public static final Setting<Integer> MAX_GROUPS =
      Setting.named(
              "max-groups",
              "Groups with figures",
              "How many groups get figures, the named ones aside.")
          .integer(50, 1, 5000);

  public static final Setting<String> PLOT_FROM =
      Setting.named(
              "plot-from",
              "Fold change from",
              "The condition or sample that the plot along the sequence starts from. If it is empty, the first condition.")
          .text("");

  public static final Setting<String> PLOT_TO =
      Setting.named(
              "plot-to",
              "Fold change to",
              "The one that it is compared with. If it is empty, the last other condition.")
          .text("");

  public static final Setting<ProfileFigures.Kind> FIGURE =
      Setting.named(
              "figure", "Figure at the image port", "Those of one group show the first group.")
          .oneOf(ProfileFigures.Kind.SEQUENCE);

  private static final Destination REPORT =
      Destination.of(
          "An HTML file for all figures, from which they can be saved as SVG or printed. If it is empty, none is written.",
          "html");

  public static final Picture IMAGE = new Picture("Figure", "The chosen figure.");
  public static final View VIEW =
      new View("Profiles", "The figures of each group, and those of the samples.");

  private static final Declaration DECLARATION =
      new Declaration(
              "Protein Profile Viewer",
              "Shows quantified protein groups with the peptides behind them.",
              """
              For each group it draws VIQoR's plot of the peptides along the sequence at their fold \
              change, the profile over the samples, the component with its groups, and the \
              correlation of the peptides. Given the ratios of the Shared-Peptide Quantifier, it adds \
              their intervals. For the experiment it draws the correlation of the samples and the \
              Global Correlation Index.

              Only the first two ports must be connected. The enzyme serves to mark missed cleavages.""",
              List.of(
                  QuantityInput.PROFILES,
                  QuantityInput.MEMBERS,
                  QuantityInput.PROTEINS,
                  QuantityInput.RATIOS,
                  QuantityInput.GCI,
                  QuantityInput.MODIFIED,
                  DesignInput.PORT),
              List.of(
                  Declaration.Section.of(
                      "Figures", ACCESSIONS, MAX_GROUPS, PLOT_FROM, PLOT_TO, FIGURE),
                  Declaration.Section.of("Report", REPORT.file(), REPORT.overwrite()),
                  Declaration.Section.of(
                      "Digestion", DigestionSettings.ENZYMES, DigestionSettings.CUSTOM_RULE),
                  SampleInput.SECTION),
              List.of())
          .showing(List.of(IMAGE), List.of(VIEW));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(Settings settings) {
    DigestionSettings.rule(settings);
  }

  @Override
  public void run(Execution execution) {
    Quantities data = QuantityInput.read(execution);
    ProfileFigures figures =
        new ProfileFigures(
            data, contrast(execution, data.design()), DigestionSettings.rule(execution.settings()));
    Set<String> shown = named(execution, data.profiles().keySet());
    figures.byChange().stream().limit(execution.get(MAX_GROUPS)).forEach(shown::add);
    List<String> groups = List.copyOf(shown);
    execution.set(
        IMAGE,
        () ->
            groups.isEmpty()
                ? Figure.empty("Protein groups", "No group is quantified.")
                : figures.figure(execution.get(FIGURE), groups.get(0)));
    execution.set(VIEW, () -> figures.sections(groups, execution.monitor()));
    if (!execution.get(REPORT.file()).isEmpty()) {
      Report report = new Report(TITLE, figures.sections(groups, execution.monitor()));
      REPORT.write(execution, report.withProvenance(execution.provenance())::writeTo);
    }
  }

  private static Set<String> named(Execution execution, Set<String> groups) {
    Set<String> named = new LinkedHashSet<>();
    Tally unknown = new Tally();
    for (String name : DelimitedList.split(execution.get(ACCESSIONS), ",;")) {
      List<String> found =
          groups.stream()
              .filter(
                  group ->
                      DelimitedList.split(group, ";").stream()
                          .anyMatch(
                              a ->
                                  AtlasReader.isNamed(a, name)
                                      || Accessions.shorten(a).equals(name)))
              .toList();
      named.addAll(found);
      if (found.isEmpty()) {
        unknown.add(name);
      }
    }
    unknown.warn(execution.monitor(), "Proteins to show that are in no quantified group");
    return named;
  }

  /** With a single condition, its samples stand in for the conditions. */
  private static Contrast contrast(Execution execution, Design design) {
    List<String> names = design.conditions().size() > 1 ? design.conditions() : design.samples();
    String givenFrom = execution.get(PLOT_FROM).strip();
    String givenTo = execution.get(PLOT_TO).strip();
    String from =
        givenFrom.isEmpty()
            ? names.stream().filter(name -> !name.equals(givenTo)).findFirst().orElse(givenTo)
            : givenFrom;
    String to =
        givenTo.isEmpty()
            ? names.stream().filter(name -> !name.equals(from)).reduce((a, b) -> b).orElse(from)
            : givenTo;
    return new Contrast(
        new Comparison(to, from).name(),
        samples(design, from, PLOT_FROM),
        samples(design, to, PLOT_TO));
  }

  private static int[] samples(Design design, String name, Setting<String> setting) {
    if (design.conditions().contains(name)) {
      return design.replicates(name);
    } else if (design.samples().contains(name)) {
      return new int[] {design.samples().indexOf(name)};
    }
    throw new SettingException(
        setting,
        InputException.quote(name)
            + " is neither a sample nor one of the conditions, such as "
            + InputException.quote(design.conditions().get(0))
            + ".");
  }
}

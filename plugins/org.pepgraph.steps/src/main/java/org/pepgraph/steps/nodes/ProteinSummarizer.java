package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.conditions.Factor;
import org.pepgraph.core.differential.CentredFit;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.CorrelationIndex;
import org.pepgraph.core.quant.Farms;
import org.pepgraph.core.quant.GroupFit;
import org.pepgraph.core.quant.GroupProfile;
import org.pepgraph.core.quant.Normalization;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.core.quant.Summarization;
import org.pepgraph.core.quant.SummaryMethod;
import org.pepgraph.core.quant.SummaryRatio;
import org.pepgraph.core.quant.Vectors;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.ProfileTables;
import org.pepgraph.steps.forms.ProfileTables.Member;
import org.pepgraph.steps.forms.ProfileTables.Profile;
import org.pepgraph.steps.forms.SummaryTables;
import org.pepgraph.steps.forms.SummaryTables.IndexPoint;
import org.pepgraph.steps.forms.SummaryTables.Ratio;
import org.pepgraph.steps.inputs.DesignInput;
import org.pepgraph.steps.inputs.LogPeptides;
import org.pepgraph.steps.inputs.NamedColumns;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.SampleInput;
import org.pepgraph.steps.settings.Contrasts;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ListText;
import org.pepgraph.steps.table.Table;

/** The peptides of protein groups to one profile per group. */
public final class ProteinSummarizer implements Step {
  public static final Input INTENSITIES =
      Input.optionalTable(
          "Intensities", "That table of the Peptide Normalizer. Only the sums need it.");

  public static final Setting<SummaryMethod> METHOD =
      Setting.named(
              "method",
              "Method",
              "farms: the mean of the centred peptides, weighted by how well each follows the rest."
                  + " top3: the mean of the three most intense. median: that of the centred"
                  + " peptides. maxlfq: the best fit to the median ratios between samples."
                  + " total-sum and weighted-sum: log2 of the summed raw intensities.")
          .oneOf(SummaryMethod.FARMS);

  public static final Setting<Integer> MIN_PEPTIDES =
      Setting.named(
              "min-peptides",
              "Minimum peptides",
              "Groups with fewer are listed, but not quantified.")
          .integer(2, 1, 1_000_000);

  public static final Setting<String> REFERENCE =
      Setting.named(
              Contrasts.REFERENCE.key(),
              Contrasts.REFERENCE.label(),
              Contrasts.REFERENCE.help()
                  + " With farms and median, it is also the baseline of every peptide.")
          .text("");

  public static final Setting<Boolean> BEST_THRESHOLD =
      Setting.named(
              "best-threshold",
              "Use the recommended threshold",
              "Take the weight threshold at which replicates correlate best.")
          .flag(false)
          .onlyIf(settings -> settings.get(METHOD) == SummaryMethod.FARMS);

  public static final Setting<Double> WEIGHT_THRESHOLD =
      Setting.named(
              "weight-threshold",
              "Weight threshold",
              "Peptides with a lower weight are eliminated.")
          .number(0.5, 0, 1)
          .onlyIf(settings -> settings.get(METHOD) == SummaryMethod.FARMS);

  private static final Setting<Farms.Variant> VARIANT =
      Setting.named(
              "farms-variant",
              "FARMS variant",
              "fast: as VIQoR and Diffacto compute it, with the peptides in alphabetical order."
                  + " original: as published, and free of any order. Its signal-to-noise ratios are"
                  + " much higher, so cut-offs do not carry over.")
          .oneOf(Farms.Variant.FAST)
          .onlyIf(ProteinSummarizer::hasWeights);

  private static final Setting<Double> PRIOR_WEIGHT =
      Setting.named(
              "farms-weight",
              "Prior weight",
              "How strongly the loadings are drawn to the prior mean.")
          .number(Farms.Prior.USUAL.weight(), 0, 1)
          .onlyIf(ProteinSummarizer::hasWeights);

  private static final Setting<Double> PRIOR_MEAN =
      Setting.named("farms-mu", "Prior mean", "The loading that a peptide is expected to have.")
          .number(Farms.Prior.USUAL.mean(), 0, 1)
          .onlyIf(ProteinSummarizer::hasWeights);

  private static final Setting<Normalization> SUM_NORMALIZATION =
      Setting.named(
              PeptideNormalizer.NORMALIZATION.key(),
              "Normalization of sums",
              "How the samples of the sums are brought to one level, as these start from raw intensities.")
          .oneOf(Normalization.MEDIAN)
          .onlyIf(settings -> settings.get(METHOD).isSum());

  public static final Setting<ColumnChoice> GROUP_COLUMN =
      Setting.named(
              "group-column", "Group column", "The groups of each peptide: a list, or one name.")
          .column(
              PeptideInput.PORT, Columns.TEXT_OR_LIST, List.of("protein_groups", "protein_group"));

  public static final Output GROUPS =
      Output.table(
          "Groups", "One row per group, quantified or not.", SummaryTables.GROUPS.columns());
  public static final Output RATIOS =
      Output.table(
          "Ratios", "One row per quantified group and comparison.", SummaryTables.RATIOS.columns());
  public static final Output GCI =
      Output.table(
          "GCI",
          "The Global Correlation Index at eleven thresholds; empty unless farms ran on replicates.",
          SummaryTables.INDEX.columns());

  private static final Declaration DECLARATION =
      new Declaration(
          "Protein Summarizer",
          "Gives each protein group a log2 value per sample, and ratios between conditions.",
          """
          It takes the peptides of Protein Inference, with the log2 values of the Peptide Normalizer.

          FARMS is a factor analysis that gives each peptide a weight, so that those that do not \
          follow their group can be eliminated. It needs four samples or more. With replicates, the \
          Global Correlation Index (GCI) of VIQoR shows at which weight threshold they agree best.

          All these methods treat a shared peptide as if only its group had made it. Where proteins \
          that share peptides change differently, use the Shared-Peptide Quantifier. To test which \
          proteins change, use Differential Abundance.""",
          List.of(PeptideInput.PORT, DesignInput.PORT, INTENSITIES),
          List.of(
              Declaration.Section.of("Summary", METHOD, MIN_PEPTIDES, REFERENCE, SUM_NORMALIZATION),
              Declaration.Section.of(
                  "FARMS", WEIGHT_THRESHOLD, BEST_THRESHOLD, VARIANT, PRIOR_WEIGHT, PRIOR_MEAN),
              SampleInput.SECTION,
              Declaration.Section.of(
                  "Peptide table",
                  Stream.concat(Stream.of(GROUP_COLUMN), PeptideInput.COLUMNS.settings().stream())
                      .toArray(Setting<?>[]::new))),
          List.of(ProfileTables.PROFILES_PORT, ProfileTables.MEMBERS_PORT, RATIOS, GROUPS, GCI));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    SampleInput.Samples samples = LogPeptides.samples(execution);
    Design design = samples.design();
    SummaryMethod method = execution.get(METHOD);
    if (method.hasWeights() && design.samples().size() < Farms.MIN_SAMPLES) {
      throw new InputException(
          "FARMS needs at least four samples, and the table has "
              + design.samples().size()
              + ". Choose the method maxlfq, median or top3.");
    }
    String reference = execution.get(REFERENCE).strip();
    List<Contrast> contrasts = Contrasts.of(design, reference, monitor);
    Set<String> confounded = Contrasts.confounded(design, contrasts, monitor);
    DesignInput.warnOfIgnored(execution, design, Factor.BATCH, Factor.PAIR, Factor.REPLICATE);
    Summarization summarization =
        new Summarization(
            groups(execution, samples),
            new Summarization.Options(
                method,
                new Farms.Prior(
                    execution.get(VARIANT), execution.get(PRIOR_WEIGHT), execution.get(PRIOR_MEAN)),
                design.replicates(reference),
                execution.get(MIN_PEPTIDES)),
            monitor.part(0.2, 0.8));
    double threshold = threshold(execution, summarization, design);
    List<GroupProfile> all =
        method.isSum()
            ? sums(execution, summarization, design)
            : summarization.profiles(threshold, monitor);
    List<GroupProfile> quantified = all.stream().filter(GroupProfile::isQuantified).toList();
    Tally.of(all.stream().filter(p -> !p.isQuantified()).map(p -> p.fit().label()).toList())
        .warn(monitor, "Groups that are not quantified, listed with the reason");
    ProfileTables.set(
        execution,
        design,
        quantified.stream().map(p -> new Profile(p.fit().label(), p.values())).toList(),
        all.stream().flatMap(ProteinSummarizer::members).toList());
    execution.set(GROUPS, SummaryTables.GROUPS.table(all));
    execution.set(
        RATIOS,
        SummaryTables.RATIOS.table(ratios(execution, quantified, contrasts, confounded, design)));
  }

  private static List<GroupProfile> sums(
      Execution execution, Summarization summarization, Design design) {
    Normalization levelling = execution.get(SUM_NORMALIZATION);
    if (levelling != Normalization.UNCHANGED) {
      return summarization.sums(intensities(execution, design), levelling);
    }
    List<GroupProfile> sums =
        summarization.sums(intensities(execution, design), Normalization.NONE);
    List<PeptideValues> rows =
        sums.stream()
            .filter(GroupProfile::isQuantified)
            .map(sum -> new PeptideValues(sum.fit().label(), List.of(), sum.values()))
            .toList();
    double[] shifts =
        CentredFit.shifts(
            rows, design, Contrasts.forCentring(design), execution.monitor().part(0.8, 1));
    return sums.stream()
        .map(
            sum ->
                new GroupProfile(
                    sum.fit(), Vectors.plus(sum.values(), -1, shifts), sum.kept(), sum.reason()))
        .toList();
  }

  private static boolean hasWeights(Settings settings) {
    return settings.get(METHOD).hasWeights();
  }

  private static SortedMap<String, List<PeptideValues>> groups(
      Execution execution, SampleInput.Samples samples) {
    int column = execution.column(GROUP_COLUMN);
    List<Column> columns = execution.table(PeptideInput.PORT).columns();
    boolean inferred = column == Column.indexOf(columns, ProteinInference.GROUPS_OF_PEPTIDE.name());
    SortedMap<String, List<PeptideValues>> groups = new TreeMap<>();
    Tally ungrouped = new Tally();
    LogPeptides.scan(
        execution,
        samples,
        execution.monitor().part(0, 0.2),
        (row, peptide) -> {
          // Any other text is one label, whose commas, semicolons and escapes stay.
          List<String> labels =
              row.get(column) instanceof String text && !text.isBlank()
                  ? (inferred ? ListText.splitNodes(text) : List.of(text.strip()))
                  : row.names(column, "");
          if (labels.isEmpty()) {
            ungrouped.add(peptide.peptide());
          }
          new HashSet<>(labels)
              .forEach(label -> groups.computeIfAbsent(label, k -> new ArrayList<>()).add(peptide));
        });
    ungrouped.warn(execution.monitor(), "Peptides without a group left out");
    return groups;
  }

  /** Sets the GCI table, and returns the threshold to use. */
  private static double threshold(Execution execution, Summarization summarization, Design design) {
    List<CorrelationIndex> curve = List.of();
    List<String> conditions = design.conditions();
    boolean farms = execution.get(METHOD) == SummaryMethod.FARMS;
    if (farms && conditions.size() < design.samples().size()) {
      int[] numbers = design.conditionOfSample().stream().mapToInt(conditions::indexOf).toArray();
      curve = summarization.correlationIndex(numbers, execution.monitor().part(0.8, 1));
    }
    Optional<CorrelationIndex> best = CorrelationIndex.best(curve);
    double given = execution.get(WEIGHT_THRESHOLD);
    if (farms && best.isEmpty()) {
      execution
          .monitor()
          .warn(
              (curve.isEmpty()
                      ? "No condition has replicates (a design table can name them)"
                      : "Too few groups are quantified to correlate replicates")
                  + ", so the Global Correlation Index is skipped and the weight threshold is "
                  + given
                  + ".");
    }
    double used =
        best.isPresent() && execution.get(BEST_THRESHOLD) ? best.get().threshold() : given;
    execution.set(
        GCI,
        SummaryTables.INDEX.table(
            curve.stream()
                .filter(point -> best.isPresent())
                .map(
                    point ->
                        new IndexPoint(point, best.get().equals(point), point.threshold() == used))
                .toList()));
    return used;
  }

  private static Function<String, double[]> intensities(Execution execution, Design design) {
    Table table =
        execution
            .optionalTable(INTENSITIES)
            .orElseThrow(
                () ->
                    new SettingException(
                        METHOD,
                        "the sums need raw intensities. Connect the Peptide Normalizer's Intensities port."));
    NamedColumns columns = new NamedColumns(table, INTENSITIES);
    int peptide = columns.required(Columns.PEPTIDE);
    int[] samples = columns.samples(design.samples());
    Map<String, double[]> byPeptide = new HashMap<>();
    table.scan(
        execution.monitor().part(1, 1),
        row -> byPeptide.put(row.text(peptide), NamedColumns.numbers(row, samples)));
    return name -> {
      double[] values = byPeptide.get(name);
      if (values == null) {
        throw new InputException(
            "The table of intensities lacks the peptide " + InputException.quote(name) + ".");
      }
      return values;
    };
  }

  private static Stream<Member> members(GroupProfile profile) {
    GroupFit fit = profile.fit();
    return IntStream.range(0, fit.peptides().size())
        .mapToObj(
            i ->
                new Member(
                    fit.label(),
                    fit.peptides().get(i),
                    fit.farms() == null ? Double.NaN : fit.weight(i),
                    profile.kept().get(i)));
  }

  private static List<Ratio> ratios(
      Execution execution,
      List<GroupProfile> profiles,
      List<Contrast> contrasts,
      Set<String> confounded,
      Design design) {
    SummaryMethod method = execution.get(METHOD);
    List<Ratio> ratios = new ArrayList<>();
    for (GroupProfile profile : profiles) {
      execution.monitor().checkCancelled();
      for (Contrast contrast : contrasts) {
        SummaryRatio ratio =
            confounded.contains(contrast.name())
                ? new SummaryRatio(Double.NaN, 0, 0, Contrasts.CONFOUNDED)
                : SummaryRatio.of(profile, contrast, method, design);
        ratios.add(new Ratio(profile.fit().label(), contrast.name(), ratio));
      }
    }
    return ratios;
  }
}

package org.pepgraph.steps.nodes;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.conditions.Factor;
import org.pepgraph.core.differential.CentredFit;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.peptides.MeasuredPeptide;
import org.pepgraph.core.quant.Levelling;
import org.pepgraph.core.quant.ModificationTags;
import org.pepgraph.core.quant.Normalization;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.core.quant.Preprocessing;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.DesignTable;
import org.pepgraph.steps.forms.ModifiedPeptideTable;
import org.pepgraph.steps.forms.SampleColumns;
import org.pepgraph.steps.inputs.DesignInput;
import org.pepgraph.steps.inputs.LinearPeptides;
import org.pepgraph.steps.inputs.LogPeptides;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.PlexInput;
import org.pepgraph.steps.inputs.SampleInput;
import org.pepgraph.steps.settings.Contrasts;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Table;

/** PSM or peptide intensities to one row of normalised log2 values per peptide. */
public final class PeptideNormalizer implements Step {
  private static final double LARGEST_LOGARITHM = 50;

  public static final Setting<Normalization> NORMALIZATION =
      Setting.named(
              "normalization",
              "Normalization",
              "median or mean: subtract that of each sample. quantile: give all samples one"
                  + " distribution, centred on 0. All three assume that most peptides do not change."
                  + " unchanged: centre each condition on the proteins that do not change, without contaminants. It is not bent by many changes one way, and adds the shifts to the design.")
          .oneOf(Normalization.MEDIAN);

  public static final Setting<Integer> MIN_SAMPLES =
      Setting.named(
              "min-samples",
              "Minimum observed samples",
              "Leave out peptides that have an intensity in fewer samples than this.")
          .integer(2, 2, 1_000_000);

  public static final Setting<Boolean> I_EQUALS_L =
      DigestionSettings.I_EQUALS_L.withDefault("true");

  public static final Setting<String> SET_ASIDE =
      Setting.named(
              "set-aside",
              "Modifications to set aside",
              "Tags as the table writes them, parted by commas, such as ph or +79.966; or all."
                  + " Their peptides are plotted but not summarised. Other tags are ignored.")
          .text("");

  public static final Setting<ModificationTags.Side> TAG_SIDE =
      Setting.named(
              "tag-side",
              "Tags stand",
              "Whether a tag stands before or after its residue. auto takes the side on which the"
                  + " tags meet fewer kinds of residue.")
          .oneOf(ModificationTags.Side.AUTO)
          .onlyIf(settings -> !settings.get(SET_ASIDE).isBlank());

  public static final Setting<Boolean> SMALL_INTENSITIES =
      Setting.named(
              "small-intensities",
              "Accept small intensities",
              "Take the values as linear even if they look like logarithms.")
          .flag(false);

  private record Summed(PeptideValues peptide, List<String> forms) {}

  private static final Layout<Summed> PEPTIDE_LAYOUT =
      new Layout<Summed>()
          .with(Columns.PEPTIDE, row -> row.peptide.peptide())
          .with(
              Column.list("proteins", "The proteins of its rows, if the input names any."),
              row -> row.peptide.proteins())
          .with(Columns.MODIFIED_FORMS, Summed::forms);

  private static final Layout<Map.Entry<String, String>> LEFT_OUT_LAYOUT =
      new Layout<Map.Entry<String, String>>()
          .with(ModifiedPeptideTable.FORM, Map.Entry::getKey)
          .with(Column.text("reason", "Why it was left out."), Map.Entry::getValue);

  public static final Output PEPTIDES =
      SampleColumns.output(
          "Peptides",
          "One row per sequence, with a normalised log2 value per sample.",
          PEPTIDE_LAYOUT);

  public static final Output INTENSITIES =
      SampleColumns.output(
          "Intensities",
          "The rows of the first table with their summed linear intensities.",
          PEPTIDE_LAYOUT);
  public static final Output LEFT_OUT =
      Output.table("Left out", "The peptides that a filter removed.", LEFT_OUT_LAYOUT.columns());

  private static final Declaration DECLARATION =
      new Declaration(
          "Peptide Normalizer",
          "Sums PSMs to peptides, filters them, takes log2 and centres each sample.",
          """
          It follows VIQoR. An intensity of 0 is missing. Rows with the same modified sequence are \
          summed; those with too few values or with the residue X are left out; chosen \
          modifications are set aside; and the remaining forms of a sequence are summed. Each sample \
          is then normalised over all peptides, whether or not they have a protein.

          Several plexes are levelled peptide by peptide: through the channels of a condition named \
          pool, or else through the conditions that they have in common. Connect the reader's Samples \
          port for that, and pass the Design port on.

          Tags may be in round or square brackets, masses such as +80, or lower-case words as in \
          ACphSK. To set any aside, let the Peptide Table Reader keep modified forms separate.

          Next comes the Peptide Mapper. Set it to treat I and L as this node does; VIQoR maps by \
          substring with I equal to L.""",
          List.of(PeptideInput.PORT, DesignInput.PORT, PlexInput.PORT),
          List.of(
              Declaration.Section.of(
                  "Normalization", NORMALIZATION, MIN_SAMPLES, I_EQUALS_L, SMALL_INTENSITIES),
              Declaration.Section.of("Modifications", SET_ASIDE, TAG_SIDE),
              SampleInput.SECTION,
              PeptideInput.COLUMNS),
          List.of(
              PEPTIDES,
              DesignTable.WITH_FACTORS,
              ModifiedPeptideTable.PORT,
              INTENSITIES,
              LEFT_OUT));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    LinearPeptides read = LinearPeptides.read(execution, monitor.part(0, 0.6));
    Design design = read.design();
    List<String> names = design.samples();
    List<String> setAside = DelimitedList.split(execution.get(SET_ASIDE), ",");
    Preprocessing.Result result =
        preprocess(execution, read, setAside, execution.get(NORMALIZATION), monitor.part(0.6, 0.7));
    int[] filled =
        filledSamples(
            result.normalized(), names, "Samples in which no peptide has a value", monitor);
    double[] shifts = {};
    if (execution.get(NORMALIZATION) == Normalization.UNCHANGED && filled.length > 0) {
      Set<String> contaminants = contaminants(read, result.normalized());
      List<PeptideValues> clean =
          result.normalized().stream()
              .filter(row -> !contaminants.contains(row.peptide()))
              .toList();
      result =
          result.shifted(
              CentredFit.shifts(
                  clean, design, Contrasts.forCentring(design), monitor.part(0.7, 0.95)),
              monitor);
      shifts = shifts(result, names.size());
    }
    if (design.varies(Factor.PLEX)) {
      result = levelled(result, design, monitor);
    }
    execution.set(PEPTIDES, table(result.normalized(), result.forms(), names));
    execution.set(DesignTable.WITH_FACTORS, DesignTable.withFactors(design, shifts));
    execution.set(INTENSITIES, table(result.intensities(), result.forms(), names));
    execution.set(ModifiedPeptideTable.PORT, ModifiedPeptideTable.of(result.modified(), names));
  }

  /** Checks, filters and sums the peptides, and sets the table of those that were left out. */
  static Preprocessing.Result preprocess(
      Execution execution,
      LinearPeptides read,
      List<String> setAside,
      Normalization normalization,
      Monitor monitor) {
    LogPeptides.requireTwo(read.design());
    PlexInput.warnIfUntold(execution, read.design());
    int samples = read.design().samples().size();
    int least = execution.get(MIN_SAMPLES);
    if (least > samples) {
      throw new SettingException(MIN_SAMPLES, "the table has only " + samples + " samples.");
    }
    List<PeptideValues> rows =
        read.peptides().stream().map(peptide -> row(peptide, !setAside.isEmpty())).toList();
    if (!execution.get(SMALL_INTENSITIES)) {
      refuseLogarithms(rows);
    }
    Preprocessing.Result result =
        new Preprocessing(
                samples - least,
                setAside,
                execution.get(TAG_SIDE),
                execution.get(I_EQUALS_L),
                normalization)
            .apply(rows, samples, monitor);
    execution.set(LEFT_OUT, LEFT_OUT_LAYOUT.table(List.copyOf(result.dropped().entrySet())));
    return result;
  }

  /** The samples that have a value. It warns of the others. */
  static int[] filledSamples(
      List<PeptideValues> rows, List<String> names, String warning, Monitor monitor) {
    IntPredicate filled =
        sample -> rows.stream().anyMatch(row -> !Double.isNaN(row.values()[sample]));
    Tally.of(IntStream.range(0, names.size()).filter(filled.negate()).mapToObj(names::get).toList())
        .warn(monitor, warning);
    return IntStream.range(0, names.size()).filter(filled).toArray();
  }

  /** The summed peptides of which the input flags a row as a contaminant. */
  static Set<String> contaminants(LinearPeptides read, List<PeptideValues> summed) {
    Set<String> flagged =
        read.peptides().stream()
            .filter(MeasuredPeptide::contaminant)
            .map(peptide -> PeptideValues.folded(peptide.sequence()))
            .collect(Collectors.toSet());
    return summed.stream()
        .map(PeptideValues::peptide)
        .filter(peptide -> flagged.contains(PeptideValues.folded(peptide)))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** What was taken off each sample in all, as its first value shows. */
  private static double[] shifts(Preprocessing.Result result, int samples) {
    double[] shifts = new double[samples];
    Arrays.setAll(
        shifts,
        s ->
            IntStream.range(0, result.normalized().size())
                .mapToDouble(
                    i ->
                        Observed.log2(result.intensities().get(i).values()[s])
                            - result.normalized().get(i).values()[s])
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN));
    return shifts;
  }

  private static Preprocessing.Result levelled(
      Preprocessing.Result before, Design design, Monitor monitor) {
    int[] plexes = design.blocks(Factor.PLEX);
    String first = design.conditions().get(0);
    if (design.against(first).stream().anyMatch(comparison -> !design.links(comparison, plexes))) {
      monitor.warn(
          "Conditions and plexes cannot be told apart, as some plexes have no condition in common with the others. Values compare only within a plex. If they share a pool, name its condition pool in the design.");
    }
    Preprocessing.Result after = before.levelled(new Levelling(design, plexes), monitor);
    Tally.of(
            IntStream.range(0, before.normalized().size())
                .filter(
                    i ->
                        Observed.count(after.normalized().get(i).values())
                            < Observed.count(before.normalized().get(i).values()))
                .mapToObj(i -> before.normalized().get(i).peptide())
                .toList())
        .warn(
            monitor,
            "Peptides whose values are left out in a plex that nothing links to their other plexes");
    return after;
  }

  private static Table table(
      List<PeptideValues> peptides, List<List<String>> forms, List<String> samples) {
    return SampleColumns.after(PEPTIDE_LAYOUT, samples, row -> row.peptide.values())
        .table(
            IntStream.range(0, peptides.size())
                .mapToObj(i -> new Summed(peptides.get(i), forms.get(i)))
                .toList());
  }

  private static PeptideValues row(MeasuredPeptide peptide, boolean needsForms) {
    boolean summed = peptide.modifiedForms().size() > 1;
    String form = summed && !needsForms ? peptide.sequence() : LinearPeptides.form(peptide);
    return new PeptideValues(form, peptide.proteins(), peptide.intensities());
  }

  /**
   * Linear intensities are larger, or else span orders of magnitude. Where the reader has summed
   * logarithms, the peptides with a single row still stand close together at the low end.
   */
  private static void refuseLogarithms(List<PeptideValues> rows) {
    int observed = 0;
    DoubleArrayList small = new DoubleArrayList();
    for (PeptideValues row : rows) {
      for (double value : row.values()) {
        observed += Double.isNaN(value) ? 0 : 1;
        if (value <= LARGEST_LOGARITHM) {
          small.add(value);
        }
      }
    }
    if (small.size() <= observed / 10) {
      return;
    }
    double[] sorted = Observed.sorted(small.toDoubleArray());
    double low = sorted[observed / 100];
    double decile = sorted[observed / 10];
    boolean narrow =
        sorted.length == observed
            ? sorted[observed - 1] < 5 * decile
            : observed >= 100 && decile < 2 * low;
    if (low >= 2 && narrow) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The intensities look logarithmic: a tenth of them are %.1f or less. Undo the logarithm"
                  + " (2^x or 10^x) first. If they are linear, switch on '%s' (--%s).",
              decile,
              SMALL_INTENSITIES.label(),
              SMALL_INTENSITIES.key()));
    }
  }
}

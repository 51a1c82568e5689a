package org.pepgraph.core.formats;

import static org.pepgraph.core.peptides.ProteinRepeats.mixed;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.pepgraph.core.formats.TableLayout.Role;
import org.pepgraph.core.formats.TableLayout.Trait;
import org.pepgraph.core.input.DelimitedText;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.RawFiles;
import org.pepgraph.core.peptides.PeptideCollector;
import org.pepgraph.core.peptides.ProteinRepeats;

/** Reads the intensities in each row of a wide or long table, and tells their samples. */
final class IntensityColumns {
  private final DelimitedText text;
  private final Header header;
  private final TableLayout layout;
  private final Intake intake;
  private final IntensityChoice choice;
  private final List<String> names;
  private final int[] runColumns;
  private final int[] repeatColumns;
  private final Map<String, int[]> samplesOfRun = new HashMap<>();
  private final Map<String, String> runOfPath = new HashMap<>();

  /** Fingerprints of the repeated values that are already counted. */
  private final LongOpenHashSet counted = new LongOpenHashSet();

  private final ProteinRepeats proteinRepeats = new ProteinRepeats();

  /** The intensities of one row. */
  record Values(int[] samples, double[] intensities, long ion) {
    void addTo(PeptideCollector.Entry peptide) {
      for (int i = 0; i < samples.length; i++) {
        peptide.addIntensity(samples[i], intensities[i]);
      }
    }
  }

  /**
   * Finds the intensity columns.
   *
   * @param used columns that hold something else
   * @param rename gives better names for the samples, where the file has them elsewhere
   */
  IntensityColumns(
      DelimitedText text,
      Header header,
      TableLayout layout,
      BitSet used,
      Intake intake,
      UnaryOperator<List<String>> rename) {
    this.text = text;
    this.header = header;
    this.layout = layout;
    this.intake = intake;
    this.runColumns = runColumns();
    Arrays.stream(runColumns).forEach(used::set);
    this.choice = IntensityChoice.of(text, header, layout, used, intake);
    this.names = rename.apply(choice.names());
    this.repeatColumns = header.all(Objects.requireNonNullElse(choice.repeatedFor(), ""));
    if (runColumns.length == 0) {
      samples("");
    }
  }

  private int[] runColumns() {
    String chosen = intake.rules().columns().run();
    if (!chosen.isEmpty()) {
      return HitColumns.chosen(chosen, header, text);
    }
    int[] usual = header.all(layout.selector(Role.RUN));
    if (layout.format() != PeptideFormat.PLAIN || usual.length == 0) {
      return usual;
    }
    boolean numbered = NumericColumns.holdsNumbers(text, usual[0]);
    int condition = header.first("condition");
    if (numbered && layout.marks().isEmpty()) {
      // In a table that nothing else marks as long, "Sample" may well be the intensities of one.
      return new int[0];
    } else if (condition < 0 || usual[0] == condition) {
      return usual;
    } else if (numbered && usual.length == 1) {
      return new int[] {condition, usual[0]};
    }
    intake.remark(
        "its column "
            + InputException.quote(header.name(condition))
            + " is not read. Give a design table, unless the names of the runs tell the conditions.");
    return usual;
  }

  /** The last column that is read here, or -1. */
  int lastColumn() {
    return choice.columns().stream().mapToInt(Integer::intValue).max().orElse(-1);
  }

  /** The intensities of the current row. */
  Values read(List<String> row) {
    double[] values = new double[names.size()];
    boolean any = false;
    for (int i = 0; i < values.length; i++) {
      int column = choice.columns().get(i);
      values[i] = text.number(column, header.name(column));
      any |= values[i] != 0 && !Double.isNaN(values[i]);
      if (values[i] < 0 && intake.rules().refuseNegative()) {
        throw text.fault(
            "in the column "
                + InputException.quote(header.name(column))
                + ", "
                + values[i]
                + " is negative. Give linear intensities: undo any logarithm, and set negative values to 0.");
      } else if (values[i] < 0) {
        intake.tally(
            "negative intensities, which were summed like any other", "line " + text.line());
      }
    }
    String run = values.length == 0 ? "" : run(row);
    if (run.isEmpty() && runColumns.length > 0) {
      if (any) {
        throw text.fault(
            "there is an intensity but no run in the column "
                + InputException.quote(header.name(runColumns[0]))
                + ".");
      }
      return new Values(new int[0], values, 0);
    }
    long ion = 0;
    for (int column : repeatColumns) {
      ion = mixed(ion, Header.cell(row, column).hashCode());
    }
    return new Values(samples(run), values, ion);
  }

  /** Adds a row's intensities to its peptide, unless they only repeat an earlier row's. */
  void add(Values values, Hit hit, PeptideCollector.Entry peptide) {
    if (repeatsForProtein(values, hit)) {
      return;
    }
    if (choice.repeatedFor() != null && values.samples.length > 0) {
      long fingerprint = mixed(mixed(values.ion, peptide.number()), values.samples[0]);
      for (double intensity : values.intensities) {
        fingerprint = mixed(fingerprint, Double.doubleToLongBits(intensity));
      }
      if (!counted.add(fingerprint)) {
        return;
      }
    }
    values.addTo(peptide);
  }

  /** Whether a row of a plain table is only there to name a further protein. */
  private boolean repeatsForProtein(Values values, Hit hit) {
    boolean repeats =
        layout.format() == PeptideFormat.PLAIN
            && values.samples.length > 0
            && proteinRepeats.repeats(
                hit.forms().get(0), values.samples[0], values.intensities, hit.proteins());
    if (repeats) {
      intake.tally(
          "rows that repeat a peptide's intensities for a further protein, counted once",
          "line " + text.line());
    }
    return repeats;
  }

  /** The run as it is written, behind the channel if a column gives that. */
  private String run(List<String> row) {
    String run = "";
    for (int i = 0; i < runColumns.length; i++) {
      String part = Header.cell(row, runColumns[i]);
      part = i == runColumns.length - 1 && !part.isEmpty() ? shortened(part) : part;
      run = run.isEmpty() ? part : part.isEmpty() ? run : run + "_" + part;
    }
    return run;
  }

  private String shortened(String run) {
    ReadingRules.Columns chosen = intake.rules().columns();
    if (chosen.runPattern().isPresent()) {
      String name = SampleNames.picked(chosen.runPattern().get().matcher(run), run);
      if (name == null) {
        throw text.fault("the run " + InputException.quote(run) + " does not fit the run pattern.");
      }
      return name;
    } else if (layout.is(Trait.RUN_IN_SPECTRUM)
        && header.first(layout.selector(Role.RUN)) == runColumns[0]) {
      return SampleNames.ofSpectrum(run);
    }
    return layout.is(Trait.FILE_NAMES) ? runOfPath.computeIfAbsent(run, this::fileName) : run;
  }

  private String fileName(String path) {
    String name = RawFiles.stem(path);
    if (runOfPath.containsValue(name)) {
      throw text.fault(
          "two raw files are called "
              + InputException.quote(name)
              + ". Give a run pattern that tells them apart, such as (.*).");
    }
    return name;
  }

  /** A channel stands before its run, so that the run's replicate mark stays at the end. */
  private int[] samples(String run) {
    int[] samples = samplesOfRun.get(run);
    if (samples == null) {
      samples = new int[names.size()];
      for (int i = 0; i < samples.length; i++) {
        String name =
            run.isEmpty() ? names.get(i) : choice.channels() ? names.get(i) + "_" + run : run;
        samples[i] = intake.sample(name, run.isEmpty() ? names.get(0) : run, i);
      }
      samplesOfRun.put(run, samples);
    }
    return samples;
  }
}

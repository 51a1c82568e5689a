package org.pepgraph.core.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.pepgraph.core.input.DelimitedText;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.RawFiles;

/** Tells samples from other columns where the user named them, by their names and first values. */
final class NumericColumns {
  /** Numbers that describe a peptide or a match, as {@link Header#key}s. */
  private static final Pattern ANNOTATION =
      Pattern.compile(
          "|unnamed\\d*|#.*|(?:row|psm|peptide|protein|gene|spec|spectrum|feature|tax)?(?:id|index|number)"
              + "|row|no|nr|(?:precursor|product)?(?:charges?|z|mz)|(?:peptide)?length|mw"
              + "|(?:exp|calc|theo|observed|calculated|monoisotopic|delta|peptide|precursor|neutral)*(?:mass|mz)(?:da)?"
              + "|(?:mass|precursor)?(?:error)?ppm|masserror|i?rt(?:min|sec)?|retention(?:time)?(?:min|sec)?"
              + "|(?:peptide|protein)?(?:start|end|stop|position)(?:position|pos)?|minlength"
              + "|scan(?:s|nr|num|number)?|(?:[a-z]+)?score|xcorr|deltacn|10lgp|expect(?:ation)?|pep|fdr|rank"
              + "|(?:adj)?[pqe]val(?:ue)?|padj|(?:peptideprophet)?probability|(?:numberof|n)?missedcleavages?"
              + "|(?:spectral|msms|psm)?count|n?psms|n?(?:um)?proteins|unique|proteotypic|coverage"
              + "|(?:log2)?(?:ratio|fc|foldchange)|logfc|(?:bio|tech)?replicate|fraction|component"
              + "|mwk?da|pi|missed|hydrophobicity|ccs|(?:ion)?mobility|1k0|peakrank"
              + "|purity|parentintensity|snr.+|resolution.+|totalintensity|intensitycf");

  /** Columns of text, which cannot be told by their values while they are empty. */
  private static final Pattern TEXT =
      Pattern.compile(
          ".*(?:gene|protein|description|name|modification|note|comment|remark|organism).*");

  private static final Pattern INTENSITY =
      Pattern.compile("intensit|abundance|quantity|lfq|^area|area$");

  /** Not one such as 1,234, whose size is in doubt. */
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("(?!\\d{1,3},\\d{3}$)\\d++(?:[.,]\\d++)?(?:[eE][+-]?\\d{1,2})?");

  /** Samples of one table hardly differ by this factor. */
  private static final double OTHER_SCALE = 1000;

  /** Few annotations are typically this large. */
  private static final double LEAST_INTENSITY = 100_000;

  private static final String LEFT_OUT = "columns of numbers not read as samples";

  private NumericColumns() {}

  /** Whether the column has at least as many numbers as texts in the first rows, and some. */
  static boolean holdsNumbers(DelimitedText text, int column) {
    Content content = Content.of(text, column);
    return content.numbers > 0 && content.numbers >= content.texts;
  }

  /**
   * The sample columns to the right of a column, or of the whole table for -1.
   *
   * @param byName whether names count too, or every column that is not text is a sample
   */
  static List<Integer> find(
      DelimitedText text, Header header, int after, BitSet used, boolean byName, Intake intake) {
    List<Integer> samples = new ArrayList<>();
    boolean numbers = false;
    for (int column = after + 1; column < header.size(); column++) {
      String key = Header.key(header.name(column));
      // R calls a nameless first column, its row numbers, X.
      boolean rowNumbers = column == 0 && key.equals("x");
      if (rowNumbers || used.get(column) || header.name(column).isEmpty()) {
        continue;
      } else if (byName && ANNOTATION.matcher(key).matches()) {
        if (after < 0
            && !key.matches(".*(intensity|id|index).*")
            && size(text, column) >= LEAST_INTENSITY) {
          intake.tally(LEFT_OUT, InputException.quote(header.name(column)));
        }
        continue;
      }
      Content content = Content.of(text, column);
      if (RawFiles.isRawFile(header.name(column))
          || key.matches(Layouts.PLAIN_VALUE)
          || (content.numbers > 0
              && (content.numbers >= content.texts || INTENSITY.matcher(key).find()))) {
        samples.add(column);
        numbers = true;
      } else if (content.numbers > 0) {
        intake.tally(
            "columns with more text than numbers not read as samples",
            InputException.quote(header.name(column)));
      } else if (content.texts == 0 && !(byName && TEXT.matcher(key).matches())) {
        samples.add(column);
        numbers |= !byName || INTENSITY.matcher(key).find();
      }
    }
    if (!numbers) {
      return List.of();
    }
    if (after >= 0) {
      return samples;
    }
    List<Integer> preferred = preferIntensities(samples, header, intake);
    double largest = preferred.stream().mapToDouble(column -> size(text, column)).max().orElse(0);
    for (int column : preferred) {
      double size = size(text, column);
      if (size > 0 && size * OTHER_SCALE < largest) {
        intake.tally(
            "columns read as samples although their values are a thousand times smaller than"
                + " another's (an intensity pattern can leave them out)",
            InputException.quote(header.name(column)));
      }
    }
    return preferred;
  }

  /** The median of the first rows' positive numbers, as far as they are plain; else 0. */
  private static double size(DelimitedText text, int column) {
    double[] values =
        text.preview().stream()
            .limit(100)
            .map(row -> Header.cell(row, column).strip())
            .filter(cell -> PLAIN_NUMBER.matcher(cell).matches())
            .mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.')))
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    return values.length == 0 ? 0 : values[values.length / 2];
  }

  /** Where some columns are called intensities, the others are not; nor is their bare total. */
  private static List<Integer> preferIntensities(
      List<Integer> columns, Header header, Intake intake) {
    List<Integer> called = new ArrayList<>(columns);
    called.removeIf(column -> !INTENSITY.matcher(Header.key(header.name(column))).find());
    if (called.isEmpty()) {
      return columns;
    } else if (called.size() > 1) {
      called.removeIf(column -> Header.key(header.name(column)).equals("intensity"));
    }
    for (int column : columns) {
      if (!called.contains(column)) {
        intake.tally(LEFT_OUT, InputException.quote(header.name(column)));
      }
    }
    return called;
  }

  private record Content(int numbers, int texts) {
    static Content of(DelimitedText text, int column) {
      int numbers = 0;
      int texts = 0;
      for (List<String> row : text.preview()) {
        String cell = Header.cell(row, column).strip();
        if (Numbers.isNumber(cell)) {
          numbers++;
        } else if (!Numbers.isMissing(cell)) {
          texts++;
        }
      }
      return new Content(numbers, texts);
    }
  }
}

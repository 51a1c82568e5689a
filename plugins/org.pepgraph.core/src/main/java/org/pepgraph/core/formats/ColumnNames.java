package org.pepgraph.core.formats;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pepgraph.core.input.RawFiles;

/** What the name of a column suggests in a table of unknown origin. */
public final class ColumnNames {
  /** The kinds of column. */
  public enum Kind {
    /** A usual name of something that describes a peptide or a match. */
    ANNOTATION,
    /** May tell samples apart, so it is neither a sample nor harmless. */
    GROUPING,
    INTENSITY,
    /** One of its words is that of a score or the like, as may be so for a sample. */
    LIKE_A_SCORE,
    OTHER
  }

  /** As {@link Header#key}s. */
  private static final Pattern ANNOTATION =
      Pattern.compile(
          "|unnamed\\d*|#.*|(?:row|psm|peptide|protein|gene|spec|spectrum|feature|tax|precursor)?(?:id|index|idx|number)"
              + "|row|no|nr|(?:precursor|product)?(?:charges?|z|mz)|(?:peptide)?length|mw"
              + "|(?:exp|calc|theo|observed|calculated|monoisotopic|delta|peptide|precursor|neutral)*(?:mass|mz)(?:da)?"
              + "|(?:mass|precursor|delta)?(?:error)?ppm|masserror|i?rt(?:min|sec)?|retention(?:time)?(?:min|sec)?"
              + "|(?:peptide|protein)?(?:start|end|stop|position)(?:position|pos)?|minlength"
              + "|scan(?:s|nr|num|number)?|(?:[a-z]+)?score|xcorr|deltacn|10lgp|expect(?:ation)?|pep|fdr|rank"
              + "|(?:adj)?[pqe]val(?:ue)?|padj|(?:peptideprophet)?probability|(?:numberof|n)?missedcleavages?"
              + "|(?:spectral|msms|psm)?count|(?:nr?)?(?:psms?|spectra)|n?(?:um)?proteins|unique|proteotypic|coverage"
              + "|(?:log2)?(?:ratio|fc|foldchange)|logfc|fraction|component"
              + "|mwk?da|pi|missed|hydrophobicity|ccs|(?:ion)?mobility|1k0|peakrank"
              + "|background|purity|parentintensity|totalintensity|intensitycf");

  private static final Pattern GROUPING =
      Pattern.compile(
          "(?:bio|tech|biological|technical)?rep(?:licate)?|(?:tmt)?(?:plex|set)|mixture|batch|label"
              + "|time(?:point)?|dose|group|condition|patient|subject|day");

  private static final Pattern INTENSITY =
      Pattern.compile("intensit|abundance|quantity|lfq|^area|area$|^value$|^quantification$");

  private static final Set<String> SCORE_WORDS =
      Set.of(
          ("score scores evalue pvalue qvalue qval pval value fdr pep prob probability expect xcorr error"
                  + " ppm mass mz rt retention charge count counts ratio delta rank scan length start end"
                  + " position index id snr resolution width fwhm cv sd stdev mean average avg sum total"
                  + " median quality significance confidence corr correlation num number isotope precursor"
                  + " localization mobility weight log2 fold cf")
              .split(" "));

  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

  private static final Pattern DESCRIPTIVE =
      Pattern.compile(
          ".*(?:gene|protein|description|modification|note|comment|remark|organism|title|mapping).*");

  private static final Pattern REJECTING =
      Pattern.compile(
          "exclude|reject|outlier|imputed|invalid|valid(?:ated)?$|pass|usedfor|filter|truncated|^used$|validation|useinquant|fdr$");

  private static final Set<String> GROUPING_WORDS =
      Set.of(
          "label",
          "channel",
          "plex",
          "run",
          "sample",
          "file",
          "batch",
          "mixture",
          "condition",
          "replicate");

  private static final Pattern RATIO = Pattern.compile("\\d[NC]?[/:]1\\d\\d");

  private static final Pattern NUMBERING = Pattern.compile(".*(?:id|index|num|number)");

  private static final Pattern KIND_OF_INTENSITY =
      Pattern.compile(
          "intensit(?:y|ies)|quantification|abundances?|quantity|area|^value$|(?:max)?lfq|raw|norm(?:ali[sz]ed)?|scaled|corrected|peak|apex|ms[12]");

  private static final Pattern Q_VALUE = Pattern.compile("(?!.*(?:protein|^pg)).*qval(?:ue)?");
  private static final Pattern CHANNEL =
      Pattern.compile("(?:x|int|channel|tmt\\d{0,2}|itraq\\d?|reporter|ion)?1[123]\\d[ncd]{0,2}");

  private ColumnNames() {}

  public static Kind kind(String name) {
    String key = Header.key(name);
    if (RawFiles.isRawFile(name)) {
      return key.startsWith("intensity") ? Kind.INTENSITY : Kind.OTHER;
    } else if (ANNOTATION.matcher(key).matches()) {
      return Kind.ANNOTATION;
    } else if (GROUPING.matcher(key).matches()) {
      return Kind.GROUPING;
    } else if (INTENSITY.matcher(key).find() || words(name).anyMatch("area"::equals)) {
      return Kind.INTENSITY;
    }
    return hasScoreWord(name) ? Kind.LIKE_A_SCORE : Kind.OTHER;
  }

  /** Whole words count, so that SNRPA is no SNR. */
  public static boolean hasScoreWord(String name) {
    return words(name).anyMatch(SCORE_WORDS::contains)
        || name.toLowerCase(Locale.ROOT).contains("m/z")
        || RATIO.matcher(name).find();
  }

  private static Stream<String> words(String name) {
    return WORD_BREAK.splitAsStream(name).map(word -> word.toLowerCase(Locale.ROOT));
  }

  /** Whether a difference in this column only shows that two rows are two spectra or proteins. */
  public static boolean isHarmless(String name, boolean holdsNumbers) {
    if (kind(name) != Kind.INTENSITY && words(name).anyMatch(GROUPING_WORDS::contains)) {
      return false;
    }
    return switch (kind(name)) {
      case ANNOTATION -> true;
      case INTENSITY -> holdsNumbers;
      case LIKE_A_SCORE ->
          isDescriptive(name) || (holdsNumbers && !NUMBERING.matcher(Header.key(name)).matches());
      case GROUPING -> false;
      case OTHER -> isDescriptive(name);
    };
  }

  /** What is left of an intensity's name without the words that say which kind it is. */
  public static String sampleOf(String name) {
    return KIND_OF_INTENSITY.matcher(Header.key(name)).replaceAll("");
  }

  public static boolean hasWord(String name, String... words) {
    return words(name).anyMatch(Set.of(words)::contains);
  }

  /** Text about a peptide or its proteins. */
  public static boolean isDescriptive(String name) {
    return DESCRIPTIVE.matcher(Header.key(name)).matches();
  }

  /** Whether a program might mark the rows that it does not trust in such a column. */
  public static boolean mayReject(String name) {
    return REJECTING.matcher(Header.key(name)).find();
  }

  public static boolean isQValue(String name) {
    return Q_VALUE.matcher(Header.key(name)).matches();
  }

  /** The name of a reporter ion, such as 127N or Channel 114. */
  public static boolean isChannel(String name) {
    return CHANNEL.matcher(Header.key(name)).matches();
  }
}

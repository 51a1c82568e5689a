package org.pepgraph.steps.settings;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pepgraph.core.digest.CleavageRule;
import org.pepgraph.core.digest.Digestion;
import org.pepgraph.core.digest.Enzyme;
import org.pepgraph.core.digest.RegexRule;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.step.Settings;

/** The settings of every step that digests. */
public final class DigestionSettings {
  /** The largest length bound; well above the longest known protein. */
  public static final int LONGEST = 1_000_000;

  public static final Setting<Digestion.Specificity> SPECIFICITY =
      Setting.named(
              "digestion",
              "Digestion",
              "specific: both ends of a peptide are cleavage sites or ends of the protein."
                  + " semi-specific: at least one is. unspecific: every stretch is a peptide."
                  + " none: each whole sequence is one. The length bounds always apply.")
          .oneOf(Digestion.Specificity.SPECIFIC);

  public static final Setting<List<Enzyme>> ENZYMES =
      Setting.named(
              "enzyme",
              "Enzymes",
              "Several enzymes act at once. Unless proline follows, trypsin cuts after K and R,"
                  + " lys-c after K, arg-c after R, glu-c after E, glu-c/d after D and E, and"
                  + " chymotrypsin after F, Y, W and L; the /p forms cut before proline too. pepsin"
                  + " cuts after F and L, cnbr after M. lys-n cuts before K, asp-n before D,"
                  + " lysarginase before K and R, and thermolysin before A, F, I, L, M and V unless"
                  + " D or E precedes or P follows that residue.")
          .manyOf(Enzyme.TRYPSIN)
          .onlyIf(s -> usesRule(s) && s.text(DigestionSettings.CUSTOM_RULE).isBlank());

  public static final Setting<Optional<Pattern>> CUSTOM_RULE =
      Setting.named(
              "custom-rule",
              "Custom rule",
              "A regular expression that replaces the enzymes: the protein is cut at the end of"
                  + " every match. [KR](?!P) is trypsin, and (?=D) cuts before D.")
          .pattern("")
          .onlyIf(DigestionSettings::usesRule);

  public static final Setting<Integer> MISSED_CLEAVAGES =
      Setting.named(
              "missed-cleavages", "Missed cleavages", "The most cleavage sites within a peptide.")
          .integer(2, 0, 1000)
          .onlyIf(DigestionSettings::usesRule);

  public static final Setting<Integer> MIN_LENGTH =
      Setting.named("min-length", "Minimum length", "The fewest residues of a peptide.")
          .integer(7, 1, LONGEST);

  /** Takes the place of {@link #MIN_LENGTH} where one run digests and builds graphs. */
  public static final Setting<List<Integer>> MIN_LENGTHS =
      Setting.named(
              "min-length",
              "Minimum lengths",
              "The fewest residues of a peptide. A list such as 5,6,7,9 gives a graph for each.")
          .integers(1, LONGEST)
          .withDefault("7");

  public static final Setting<Integer> MAX_LENGTH = maxLength(50);

  public static final Setting<Digestion.Methionine> METHIONINE =
      Setting.named(
              "initiator-methionine",
              "Initiator methionine",
              "What becomes of an M at the start of a protein. both: each N-terminal peptide occurs"
                  + " with and without it, and the length bounds apply to each form.")
          .oneOf(Digestion.Methionine.KEEP);

  public static final Setting<Boolean> I_EQUALS_L =
      Setting.named(
              "i-equals-l",
              "Treat I and L as equal",
              "Peptides that differ only in isoleucine and leucine, which have one mass, are the"
                  + " same. Enzymes still see the true letters.")
          .flag(false);

  private DigestionSettings() {}

  public static Setting<Integer> maxLength(int initial) {
    return Setting.named(
            "max-length", "Maximum length", "The most residues of a peptide; 0 sets no limit.")
        .integer(initial, 0, LONGEST);
  }

  private static boolean usesRule(Settings settings) {
    return settings.get(SPECIFICITY).usesRule();
  }

  /** Refuses a maximum length below the minimum, and returns the effective one. */
  public static int maxLength(Settings settings, Setting<Integer> setting, int minLength) {
    int maxLength = settings.get(setting);
    if (maxLength != 0 && maxLength < minLength) {
      throw new SettingException(
          setting, maxLength + " is less than the minimum length, " + minLength + ".");
    }
    return maxLength == 0 ? Integer.MAX_VALUE : maxLength;
  }

  public static CleavageRule rule(Settings settings) {
    if (!usesRule(settings)) {
      return CleavageRule.anyOf(List.of());
    }
    Optional<Pattern> custom = settings.get(CUSTOM_RULE);
    if (custom.isPresent()) {
      return new RegexRule(custom.get());
    } else if (settings.get(ENZYMES).isEmpty()) {
      throw new SettingException(ENZYMES, "choose at least one, or give a custom rule.");
    }
    return CleavageRule.anyOf(settings.get(ENZYMES));
  }

  public static Digestion digestion(Settings settings) {
    return new Digestion(
        rule(settings),
        settings.get(SPECIFICITY),
        usesRule(settings) ? settings.get(MISSED_CLEAVAGES) : 0,
        settings.get(MIN_LENGTH),
        maxLength(settings, MAX_LENGTH, settings.get(MIN_LENGTH)),
        settings.get(METHIONINE),
        settings.get(I_EQUALS_L));
  }
}

package org.pepgraph.steps.settings;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.pepgraph.core.digest.Digestion;
import org.pepgraph.core.digest.RegexRule;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.variants.Bounds;
import org.pepgraph.core.variants.FeatureType;
import org.pepgraph.core.variants.LinkRule;
import org.pepgraph.core.variants.UniProtEntry;
import org.pepgraph.core.variants.UniProtReader;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.step.Settings;

/** The settings of every step that builds protein graphs from UniProt entries. */
public final class ProteinGraphSettings {
  public static final Input FILE_PORT =
      Input.optionalFiles("UniProt files", "Files to read besides those chosen in the dialog.");

  public static final Setting<List<String>> UNIPROT =
      Setting.named(
              "uniprot",
              "UniProt files",
              "UniProtKB entries in the format 'Text' (.txt or .dat), plain or gzip, with the"
                  + " present feature layout or the one before 2019.")
          .files(FILE_PORT, "txt", "dat", "gz");

  public static final Setting<List<FeatureType>> FEATURES = features();

  public static final Setting<UniProtReader.OnBadEntry> BAD_ENTRIES =
      Setting.named(
              "bad-entries",
              "Bad entries",
              "Whether an entry that is cut off or malformed stops the run, or is skipped with a"
                  + " warning.")
          .oneOf(UniProtReader.OnBadEntry.STOP);

  /** It has the key of the FASTA Digester's setting, on which the settings of enzymes depend. */
  public static final Setting<Digestion.Specificity> DIGESTION =
      new Setting<>(
          DigestionSettings.SPECIFICITY.key(),
          DigestionSettings.SPECIFICITY.label(),
          "specific: both ends of a peptide are cleavage sites, processing sites or ends of the"
              + " protein. unspecific: every stretch is a peptide. none: whole protein forms; set"
              + " the maximum length to 0 for these.",
          new Editor.OneOf(List.of("specific", "unspecific", "none")),
          "specific",
          ProteinGraphSettings::specificity,
          settings -> true);

  public static final Setting<Integer> MAX_VARIANTS =
      Setting.named(
              "max-variants",
              "Maximum variants",
              "The most variants a peptide needs; -1 sets no limit.")
          .integer(-1, -1, 1000);

  public static final Declaration.Section ENTRIES =
      Declaration.Section.of("Entries", UNIPROT, FEATURES, BAD_ENTRIES);

  public static final Declaration.Section ENZYMES =
      Declaration.Section.of(
          "Digestion", DIGESTION, DigestionSettings.ENZYMES, DigestionSettings.CUSTOM_RULE);

  private ProteinGraphSettings() {}

  private static Setting<List<FeatureType>> features() {
    Setting<List<FeatureType>> listed =
        Setting.named(
                "features",
                "Features",
                "VAR_SEQ adds the isoforms. VARIANT, MUTAGEN and CONFLICT are edits that combine"
                    + " freely. INIT_MET, SIGNAL, PROPEP, PEPTIDE and CHAIN let peptides start and"
                    + " end where the protein is processed. As text, ALL and NONE work too.")
            .manyOf(FeatureType.VARIANT);
    return new Setting<>(
        listed.key(),
        listed.label(),
        listed.help(),
        listed.editor(),
        "INIT_MET,SIGNAL,VARIANT,VAR_SEQ",
        text ->
            switch (text.strip().toUpperCase(Locale.ROOT)) {
              case "ALL" -> List.of(FeatureType.values());
              case "NONE" -> List.of();
              default -> listed.parser().apply(text);
            },
        listed.condition());
  }

  private static Digestion.Specificity specificity(String text) {
    Digestion.Specificity specificity = DigestionSettings.SPECIFICITY.parser().apply(text);
    if (specificity == Digestion.Specificity.SEMI_SPECIFIC) {
      throw new IllegalArgumentException("a protein graph takes specific, unspecific or none.");
    }
    return specificity;
  }

  public static Declaration.Section boundsWith(Setting<Integer> maxVariants) {
    return Declaration.Section.of(
        "Bounds",
        DigestionSettings.MISSED_CLEAVAGES,
        DigestionSettings.MIN_LENGTH,
        DigestionSettings.MAX_LENGTH,
        maxVariants);
  }

  public static LinkRule rule(Settings settings) {
    Digestion.Specificity specificity = settings.get(DIGESTION);
    if (!specificity.usesRule()) {
      return specificity == Digestion.Specificity.NONE ? LinkRule.NONE : LinkRule.UNSPECIFIC;
    } else if (DigestionSettings.rule(settings) instanceof RegexRule custom) {
      return LinkRule.of(custom)
          .orElseThrow(
              () ->
                  new SettingException(
                      DigestionSettings.CUSTOM_RULE,
                      "on a protein graph, a rule may see only one residue on each side of the cut."
                          + " Write it as [KR](?!P), (?=D) or (?<=[KR])(?!P)|(?=D)."));
    }
    return LinkRule.of(settings.get(DigestionSettings.ENZYMES));
  }

  public static Bounds bounds(Settings settings, Setting<Integer> maxVariants) {
    int minLength = settings.get(DigestionSettings.MIN_LENGTH);
    int variants = settings.get(maxVariants);
    return new Bounds(
        minLength,
        DigestionSettings.maxLength(settings, DigestionSettings.MAX_LENGTH, minLength),
        settings.get(DIGESTION).usesRule() ? settings.get(DigestionSettings.MISSED_CLEAVAGES) : 0,
        variants < 0 ? Bounds.NO_LIMIT : variants);
  }

  /** Passes on the entries of all files, one at a time. */
  public static void read(Execution execution, Monitor monitor, Consumer<UniProtEntry> entries) {
    List<Source> sources = execution.sources(UNIPROT, FILE_PORT);
    Set<FeatureType> types = Set.copyOf(execution.get(FEATURES));
    Set<String> accessions = new HashSet<>();
    Tally repeated = new Tally();
    for (int i = 0; i < sources.size(); i++) {
      UniProtReader.read(
          sources.get(i),
          types,
          execution.get(BAD_ENTRIES),
          monitor.share(i, sources.size()),
          entry -> {
            if (!accessions.add(entry.accession())) {
              repeated.add(entry.accession());
            }
            entries.accept(entry);
          });
    }
    repeated.warn(monitor, "Entries that repeat an accession, and were used all the same");
  }
}

package org.pepgraph.steps.nodes;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.pepgraph.core.digest.Digester;
import org.pepgraph.core.digest.Digestion;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.sequence.Accessions;
import org.pepgraph.core.sequence.FastaReader;
import org.pepgraph.core.sequence.HeaderRules;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;
import org.pepgraph.steps.forms.PeptideTable;
import org.pepgraph.steps.forms.ProteinTable;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;

/** FASTA files to a peptide table and a protein table. */
public final class FastaDigester implements Step {
  public static final Input FILE_PORT =
      Input.optionalFiles("FASTA files", "Files to read besides those chosen in the dialog.");

  public static final Setting<List<String>> FASTA =
      Setting.named(
              "fasta",
              "FASTA files",
              "FASTA or PEFF files, plain or gzip. Together they are one database.")
          .files(FILE_PORT, "fasta", "fa", "faa", "fas", "peff", "gz", "txt");

  public static final Setting<Boolean> SHORT_ACCESSIONS =
      Setting.named(
              "short-accessions",
              "Short accessions",
              "Name a protein P02769 instead of sp|P02769|ALBU_BOVIN, and likewise for NCBI,"
                  + " GENCODE, Phytozome and PEFF. Isoform suffixes and versions stay.")
          .flag(false);

  public static final Setting<Optional<Pattern>> CONTAMINANT_PATTERN =
      Setting.named(
              "contaminant-pattern",
              "Contaminant pattern",
              "Proteins whose identifier holds a match of this regular expression are marked as"
                  + " contaminants.")
          .pattern(Accessions.CONTAMINANT_PATTERN)
          .formerly(Accessions.FIRST_CONTAMINANT_PATTERN);

  public static final Setting<Boolean> DROP_CONTAMINANTS =
      Setting.named(
              "drop-contaminants",
              "Leave contaminants out",
              "Do not digest contaminants. By default they count, as they do for a search engine.")
          .flag(false);

  public static final Output PEPTIDES =
      Output.table("Peptides", "One row per distinct peptide, by sequence.", PeptideTable.COLUMNS);
  public static final Output PROTEINS =
      Output.table("Proteins", "One row per FASTA entry, by accession.", ProteinTable.COLUMNS);

  public static final String DECOYS_LEFT_OUT = "Decoy entries left out";
  public static final String CONTAMINANTS_LEFT_OUT = "Contaminants left out";
  public static final String WITHOUT_PEPTIDES =
      "Proteins that yield no peptide within the length bounds";

  private static final Declaration DECLARATION =
      new Declaration(
          "FASTA Digester",
          "Digests a protein database in silico and lists the proteins of every peptide.",
          """
          The defaults are those of Schork et al. (2022): trypsin, up to two missed cleavages, 7 to \
          50 residues. To compare minimum lengths, digest at the smallest and list them all in the \
          Peptide-Protein Graph Builder.

          A protein is named by the first word of its header. Lower case is read as upper case, * \
          ends a chain, and X, U, B, Z, J and O are ordinary letters. An entry that is repeated \
          counts once; a second sequence under one accession is kept as accession#2. Both get a \
          warning, as do decoys and proteins that yield no peptide.""",
          List.of(FILE_PORT),
          List.of(
              Declaration.Section.of("Database", FASTA),
              Declaration.Section.of(
                  "Digestion",
                  DigestionSettings.SPECIFICITY,
                  DigestionSettings.ENZYMES,
                  DigestionSettings.CUSTOM_RULE,
                  DigestionSettings.MISSED_CLEAVAGES,
                  DigestionSettings.MIN_LENGTH,
                  DigestionSettings.MAX_LENGTH,
                  DigestionSettings.METHIONINE,
                  DigestionSettings.I_EQUALS_L),
              Declaration.Section.of(
                  "Headers",
                  SHORT_ACCESSIONS,
                  PeptideInput.DECOY_PATTERN,
                  CONTAMINANT_PATTERN,
                  DROP_CONTAMINANTS)),
          List.of(PEPTIDES, PROTEINS));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(Settings settings) {
    DigestionSettings.digestion(settings);
  }

  /** Reads the files with the header settings of this step. */
  public static Proteome read(List<Source> sources, Settings settings, Monitor monitor) {
    return FastaReader.read(sources, headerRules(settings), monitor);
  }

  public static HeaderRules headerRules(Settings settings) {
    return new HeaderRules(
        settings.get(SHORT_ACCESSIONS),
        settings.get(PeptideInput.DECOY_PATTERN),
        settings.get(CONTAMINANT_PATTERN));
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    Proteome all =
        read(execution.sources(FASTA, FILE_PORT), execution.settings(), monitor.part(0, 0.3));
    Proteome digested = without(all, Protein::decoy, DECOYS_LEFT_OUT, monitor);
    if (execution.get(DROP_CONTAMINANTS)) {
      digested = without(digested, Protein::contaminant, CONTAMINANTS_LEFT_OUT, monitor);
    }
    Digestion digestion = DigestionSettings.digestion(execution.settings());
    Incidence incidence = Digester.digest(digested, digestion, monitor.part(0.3, 1));
    Tally.of(incidence.accessionsWithoutPeptides()).warn(monitor, WITHOUT_PEPTIDES);
    execution.set(PEPTIDES, new PeptideTable(incidence));
    execution.set(PROTEINS, new ProteinTable(all));
  }

  private static Proteome without(
      Proteome proteome, Predicate<Protein> unwanted, String warning, Monitor monitor) {
    Tally.of(proteome.filter(unwanted).accessions()).warn(monitor, warning);
    return proteome.filter(unwanted.negate());
  }
}

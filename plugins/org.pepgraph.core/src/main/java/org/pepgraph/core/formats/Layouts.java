package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.TableLayout.Role.CONTAMINANT;
import static org.pepgraph.core.formats.TableLayout.Role.DECOY;
import static org.pepgraph.core.formats.TableLayout.Role.INFERRED_PROTEINS;
import static org.pepgraph.core.formats.TableLayout.Role.LABEL;
import static org.pepgraph.core.formats.TableLayout.Role.MODIFICATIONS;
import static org.pepgraph.core.formats.TableLayout.Role.MODIFIED_FORMS;
import static org.pepgraph.core.formats.TableLayout.Role.MODIFIED_SEQUENCE;
import static org.pepgraph.core.formats.TableLayout.Role.PROTEINS;
import static org.pepgraph.core.formats.TableLayout.Role.Q_VALUES;
import static org.pepgraph.core.formats.TableLayout.Role.RANK;
import static org.pepgraph.core.formats.TableLayout.Role.RUN;
import static org.pepgraph.core.formats.TableLayout.Role.SCORES;
import static org.pepgraph.core.formats.TableLayout.Role.SCORE_NAMES;
import static org.pepgraph.core.formats.TableLayout.Role.SEQUENCE;

import java.util.List;
import java.util.regex.Pattern;
import org.pepgraph.core.formats.TableLayout.Named;
import org.pepgraph.core.formats.TableLayout.Numeric;
import org.pepgraph.core.formats.TableLayout.Trait;

/** The delimited formats. To read a further one, describe it here. */
final class Layouts {
  /** Between the words of a column's name: R turns a space into a dot or an underscore. */
  private static final String GAP = "[ ._]+";

  private static final TableLayout MAXQUANT =
      TableLayout.of(PeptideFormat.MAXQUANT)
          .with(SEQUENCE, "Sequence")
          .with(MODIFIED_SEQUENCE, "Modified sequence")
          .with(PROTEINS, "Proteins")
          .with(INFERRED_PROTEINS, "Leading proteins|Leading razor protein")
          .with(DECOY, "Reverse|Decoy")
          .with(CONTAMINANT, "Potential contaminant|Contaminant");

  private static final TableLayout MAXQUANT_PEPTIDES =
      MAXQUANT.measuring(
          raw("Reporter intensity corrected (\\d+ .+)"),
          raw("Reporter intensity corrected (\\d+)"),
          raw("Reporter intensity (\\d+ .+)"),
          raw("Reporter intensity (\\d+)"),
          lfq("LFQ intensity (.+)"),
          raw("Intensity (.+)"));

  private static final TableLayout FRAGPIPE =
      TableLayout.of(PeptideFormat.FRAGPIPE)
          .with(SEQUENCE, "Peptide Sequence|Peptide|Sequence")
          .with(MODIFIED_SEQUENCE, "Modified Peptide|Modified Sequence")
          .with(PROTEINS, "Protein,Mapped Proteins")
          .separatedBy(",")
          .with(DECOY, "Is Decoy")
          .with(CONTAMINANT, "Is Contaminant")
          .with(Q_VALUES, "Qvalue");

  private static final TableLayout DIA_NN =
      TableLayout.of(PeptideFormat.DIA_NN)
          .with(SEQUENCE, "Stripped.Sequence|Modified.Sequence")
          .with(MODIFIED_SEQUENCE, "Modified.Sequence")
          .with(PROTEINS, "Protein.Ids")
          .with(INFERRED_PROTEINS, "Protein.Group")
          .with(DECOY, "Decoy")
          .with(Q_VALUES, "Q.Value,Global.Q.Value")
          .with(Trait.FILE_NAMES);

  private static final String SPECTRONAUT_FORM =
      "EG.ModifiedSequence|EG.ModifiedPeptide|EG.PrecursorId|FG.LabeledSequence";
  private static final String SPECTRONAUT_ION =
      SPECTRONAUT_FORM + ",EG.PrecursorId,FG.Charge,FG.Id,FG.LabeledSequence";
  private static final TableLayout SPECTRONAUT =
      TableLayout.of(PeptideFormat.SPECTRONAUT)
          .with(
              SEQUENCE,
              "PEP.StrippedSequence|EG.StrippedSequence|" + SPECTRONAUT_FORM + "|PEP.GroupingKey")
          .with(MODIFIED_SEQUENCE, SPECTRONAUT_FORM)
          .with(PROTEINS, "PEP.AllOccurringProteinAccessions")
          .with(INFERRED_PROTEINS, "PG.ProteinAccessions|PG.ProteinGroups")
          .with(DECOY, "EG.IsDecoy")
          .with(Q_VALUES, "EG.Qvalue")
          .with(Trait.FILE_NAMES)
          .measuring(
              repeated("FG[._]Quantity", SPECTRONAUT_ION),
              repeated("EG[._]TotalQuantity.*", SPECTRONAUT_ION),
              repeated("PEP[._]Quantity", "PEP.GroupingKey"),
              repeated("(?:\\[\\d+]\\s*)?(.+)\\.EG\\.TotalQuantity.*", SPECTRONAUT_ION),
              repeated("(?:\\[\\d+]\\s*)?(.+)\\.PEP\\.Quantity", "PEP.GroupingKey"),
              repeated("FG[._]MS2Quantity", SPECTRONAUT_ION),
              raw("F[._]PeakArea"));

  private static final TableLayout SAGE =
      TableLayout.of(PeptideFormat.SAGE)
          .with(SEQUENCE, "peptide")
          .with(PROTEINS, "proteins")
          .with(Trait.FILE_NAMES);

  static final TableLayout PIA =
      TableLayout.of(PeptideFormat.PIA)
          .with(SEQUENCE, "Sequence")
          .with(MODIFICATIONS, "Modifications")
          .with(PROTEINS, "Accessions|Accession")
          .separatedBy(";,")
          .with(DECOY, "Decoy|isDecoy")
          .with(SCORES, "scores|best scores")
          .with(SCORE_NAMES, "score names");

  static final TableLayout OPENMS =
      TableLayout.of(PeptideFormat.OPENMS)
          .with(SEQUENCE, "sequence")
          .with(PROTEINS, "accessions")
          .with(DECOY, "target_decoy")
          .with(Q_VALUES, "q-value")
          .with(SCORES, "score")
          .with(SCORE_NAMES, "score_type")
          .with(RANK, "rank")
          .with(Trait.RANKS_FROM_ZERO)
          .measuring(raw("(intensity_\\d+)"), raw("intensity"));

  private static final String MZTAB_FEATURE =
      "modifications,charge,retention_time,mass_to_charge,opt_global_feature_id";
  static final TableLayout MZTAB =
      TableLayout.of(PeptideFormat.MZTAB)
          .with(SEQUENCE, "sequence")
          .with(MODIFIED_SEQUENCE, "opt_global*peptidoform_sequence|opt_global_modified_sequence")
          .with(MODIFICATIONS, "modifications")
          .with(PROTEINS, "accession")
          .separatedBy(",")
          .with(DECOY, "opt_global*decoy_peptide|opt_global*decoy_hit|opt_global_target_decoy")
          .with(RANK, "opt_global_rank|opt_global_cv*_rank")
          .measuring(
              repeated("peptide_abundance_(study_variable\\[\\d+])", MZTAB_FEATURE),
              repeated("peptide_abundance_(assay\\[\\d+])", MZTAB_FEATURE));

  private static final String PLAIN_RUN =
      "sample|sample name|sample id|run|run name|raw file|file name|file|spectrum file|experiment"
          + "|replicate name";
  static final String PLAIN_VALUE = "intensity|abundance|quantity|area|peak area|value";
  static final TableLayout PLAIN =
      TableLayout.of(PeptideFormat.PLAIN)
          .with(
              SEQUENCE,
              "peptide|sequence|peptide sequence|stripped sequence|stripped peptide|base sequence"
                  + "|plain peptide|pep seq|peptides|sequences|seq|modified sequence"
                  + "|modified peptide|peptide modified sequence|peptidoform")
          .with(
              MODIFIED_SEQUENCE,
              "modified sequence|modified peptide|peptide modified sequence|peptidoform|full sequence")
          .with(
              PROTEINS,
              "proteins|protein accessions|accessions|protein ids|protein|protein accession"
                  + "|accession|protein id|protein name|protein groups|protein group|prot acc")
          .separatedBy(";,")
          .with(DECOY, "decoy|is decoy|reverse|target decoy")
          .with(CONTAMINANT, "contaminant|is contaminant|potential contaminant")
          .with(Q_VALUES, "q-value|qval|peptide q-value|psm q-value")
          .with(RANK, "rank")
          .with(Trait.LOWER_CASE_TAGS)
          .measuring(new Numeric(""));

  /** The tables with one header. The first whose marks and sequence column are there is taken. */
  static final List<TableLayout> FLAT =
      List.of(
          TableLayout.of(PeptideFormat.PLAIN)
              .knownBy("modified_forms")
              .with(SEQUENCE, "peptide")
              .with(MODIFIED_FORMS, "modified_forms")
              .with(PROTEINS, "proteins")
              .with(DECOY, "decoy")
              .with(CONTAMINANT, "contaminant")
              .measuring(new Numeric("modified_forms")),
          MAXQUANT
              .knownBy("Raw file,Modified sequence|Leading razor protein|Reverse")
              .with(RUN, "Raw file")
              .measuring(
                  raw("Reporter intensity corrected (\\d+)"),
                  raw("Reporter intensity (\\d+)"),
                  raw("Intensity ([LMH])"),
                  raw("Intensity")),
          MAXQUANT
              .knownBy("Ratio H/L,Intensity L,Intensity H")
              .measuring(
                  lfq("LFQ intensity ([LMH] .+)"),
                  raw("Intensity ([LMH] .+)"),
                  raw("Intensity ([LMH])")),
          MAXQUANT_PEPTIDES.knownBy(
              "LFQ intensity *|Reporter intensity *|Leading razor protein|Protein group IDs"),
          MAXQUANT_PEPTIDES.knownBy("Intensity *,Reverse|Potential contaminant"),
          FRAGPIPE
              .knownBy("Spectrum,Mapped Proteins|Hyperscore")
              .with(RUN, "Spectrum")
              .with(Trait.RUN_IN_SPECTRUM)
              .measuring(raw("Intensity (.+)"), new Numeric("Mapped Proteins"), raw("Intensity")),
          FRAGPIPE
              .knownBy("Mapped Proteins,Spectral Count")
              .measuring(raw("Intensity (.+)"), new Numeric("Mapped Proteins"), raw("Intensity")),
          FRAGPIPE
              .knownBy("Mapped Proteins|* MaxLFQ Intensity")
              .measuring(
                  lfq("(.+) MaxLFQ Intensity"), raw("(.+)(?<!MaxLFQ) Intensity"), raw("Intensity")),
          DIA_NN
              .knownBy("Run|File.Name,Precursor.Id|Precursor.Quantity|Precursor.Normalised")
              .with(RUN, "Channel,Run|File.Name")
              .measuring(lfq("Precursor[._]Normali[sz]ed"), raw("Precursor[._]Quantity")),
          DIA_NN
              .knownBy("Precursor.Id,Protein.Group|Protein.Ids")
              .measuring(new Numeric("Precursor.Id")),
          SPECTRONAUT.knownBy("R.FileName|R.Label").with(RUN, "R.FileName|R.Label"),
          SPECTRONAUT.with(RUN, "R.Condition,R.Replicate"),
          TableLayout.of(PeptideFormat.PROTEOME_DISCOVERER)
              .knownBy("Annotated Sequence|Master Protein Accessions|Protein Group Accessions")
              .with(SEQUENCE, "Annotated Sequence|Sequence")
              .with(MODIFICATIONS, "Modifications")
              .with(PROTEINS, "Protein Accessions")
              .with(INFERRED_PROTEINS, "Master Protein Accessions|Protein Group Accessions")
              .with(CONTAMINANT, "Contaminant")
              .with(Q_VALUES, "Qvality q-value|Percolator q-Value|q-Value|Percolator q-Value *")
              .with(RANK, "Rank|Search Engine Rank")
              .with(RUN, "Spectrum File")
              .with(Trait.FILE_NAMES)
              .measuring(
                  raw("Abundances?(?::| (?=F\\d|\\d))\\s*+(.+)"),
                  lfq("Abundances \\(?Normalized\\)?:? (.+)"),
                  raw("Abundances \\(?Grouped\\)?:? (?!CV|Count|Standard)(.+)"),
                  raw("(1[123]\\d_?[NC]?)"),
                  raw("Precursor (?:Abundance|Area)")),
          SAGE.knownBy("spectral_angle,q_value")
              .with(Q_VALUES, "q_value")
              .measuring(new Numeric("spectral_angle")),
          SAGE.knownBy("spectrum_q|spectrum_fdr|sage_discriminant_score")
              .with(LABEL, "label")
              .with(Q_VALUES, "spectrum_q|spectrum_fdr,peptide_q|peptide_fdr")
              .with(RANK, "rank")
              .with(RUN, "filename")
              .measuring(raw("ms2_intensity")),
          TableLayout.of(PeptideFormat.PERCOLATOR)
              .knownBy("Label,ScanNr|SpecId")
              .with(SEQUENCE, "Peptide")
              .with(PROTEINS, "Proteins|proteinIds|proteinId1")
              .with(LABEL, "Label")
              .with(RANK, "rank")
              .with(Trait.PROTEINS_OVERFLOW)
              .with(Trait.UNVALIDATED),
          TableLayout.of(PeptideFormat.PERCOLATOR)
              .knownBy("PSMId|posterior_error_prob,proteinIds")
              .with(SEQUENCE, "peptide")
              .with(PROTEINS, "proteinIds")
              .with(Q_VALUES, "q-value")
              .with(Trait.PROTEINS_OVERFLOW),
          TableLayout.of(PeptideFormat.PERCOLATOR)
              .knownBy("percolator q-value,protein id")
              .with(SEQUENCE, "sequence")
              .with(PROTEINS, "protein id")
              .separatedBy(",")
              .with(Q_VALUES, "percolator q-value"),
          TableLayout.of(PeptideFormat.COMET)
              .knownBy("xcorr|e-value")
              .with(SEQUENCE, "plain_peptide")
              .with(MODIFIED_SEQUENCE, "modified_peptide|peptide")
              .with(PROTEINS, "protein")
              .separatedBy(",")
              .with(RANK, "num")
              .with(Trait.UNVALIDATED),
          TableLayout.of(PeptideFormat.OPENMS)
              .knownBy("n_proteins")
              .with(SEQUENCE, "peptide")
              .with(PROTEINS, "protein")
              .separatedBy("/")
              .measuring(raw("(abundance.*)")),
          OPENMS.knownBy("score_type|intensity_cf|search_identifier|#rt"),
          PIA.knownBy("score names|#spectra"),
          MZTAB.knownBy("PSM_ID|spectra_ref"),
          PLAIN
              .knownBy(PLAIN_RUN + "," + PLAIN_VALUE)
              .with(RUN, "channel," + PLAIN_RUN)
              .measuring(raw(PLAIN_VALUE)),
          PLAIN
              .knownBy("condition," + PLAIN_VALUE)
              .with(RUN, "condition,replicate|bioreplicate")
              .measuring(raw(PLAIN_VALUE)),
          PLAIN
              .knownBy("replicate," + PLAIN_VALUE)
              .with(RUN, "replicate")
              .measuring(raw(PLAIN_VALUE)),
          PLAIN.with(RUN, PLAIN_RUN));

  /** Columns that only tables of proteins have. */
  static final String PROTEIN_LEVEL =
      "Majority protein IDs|Protein.Group|PG.ProteinGroups|PG.ProteinAccessions|#peptides"
          + "|ProteinId|Master|"
          + PLAIN.selector(PROTEINS);

  private Layouts() {}

  private static Named raw(String name) {
    return new Named(IntensityKind.RAW, pattern(name), null);
  }

  private static Named lfq(String name) {
    return new Named(IntensityKind.LFQ, pattern(name), null);
  }

  private static Named repeated(String name, String repeatedFor) {
    return new Named(IntensityKind.RAW, pattern(name), repeatedFor);
  }

  private static Pattern pattern(String name) {
    return Pattern.compile(name.replace(" ", GAP), Pattern.CASE_INSENSITIVE);
  }
}

package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pepgraph.core.digest.Digestion;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.variants.UniProtEntry;
import org.pepgraph.core.variants.VariantDigest;
import org.pepgraph.steps.files.Destination;
import org.pepgraph.steps.forms.PathTable;
import org.pepgraph.steps.forms.PeptideTable;
import org.pepgraph.steps.settings.ProteinGraphSettings;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;

/** UniProt entries to the peptides of their variants and isoforms. */
public final class VariantDigester implements Step {
  public static final Setting<Boolean> MERGE_ISOFORMS =
      Setting.named(
              "merge-isoforms",
              "Merge isoforms",
              "Name only the entry's accession in the peptide table. By default each isoform is a"
                  + " protein, such as P04637-2, and the accession is the canonical sequence.")
          .flag(false);

  public static final Setting<Integer> MAX_PATHS =
      Setting.named(
              "max-paths", "Maximum paths", "If one entry has more peptides, nothing is listed.")
          .integer(10_000_000, 1, 1_000_000_000);

  public static final Setting<Integer> MAX_TOTAL_PATHS =
      Setting.named(
              "max-total-paths",
              "Maximum total paths",
              "The same for all entries together. A million take about 100 MB of memory.")
          .integer(50_000_000, 1, 1_000_000_000);

  public static final Destination FASTA =
      Destination.of(
          "A FASTA file for search engines, with a record per path and its features in the header."
              + " Leave it empty to write none.",
          "fasta");

  public static final Output PEPTIDES =
      Output.table("Peptides", "One row per distinct peptide, by sequence.", PeptideTable.COLUMNS);
  public static final Output PATHS =
      Output.table(
          "Paths", "One row for each way in which a peptide arises, by entry.", PathTable.COLUMNS);

  private static final Declaration DECLARATION =
      new Declaration(
          "Variant Digester",
          "Lists the peptides of UniProt entries with their variants, isoforms and processing.",
          """
          Each entry becomes a protein graph, as in ProtGraph (Lux et al.), whose paths are the \
          peptides. Edits combine freely, and cleavage sites are judged after them. The peptide table \
          feeds the Peptide-Protein Graph Builder: run it with and without features to see how much \
          ambiguity they add.

          VARIANT, MUTAGEN and CONFLICT all count as variants. A peptide needs those within it, and \
          any that makes one of its cleavage sites.

          A few well-studied proteins have more peptides than can ever be listed. So the node counts \
          first and, if there are too many, stops with the protein's name and a cap on variants that \
          fits.""",
          List.of(ProteinGraphSettings.FILE_PORT),
          List.of(
              ProteinGraphSettings.ENTRIES,
              ProteinGraphSettings.ENZYMES,
              ProteinGraphSettings.boundsWith(ProteinGraphSettings.MAX_VARIANTS),
              Declaration.Section.of("Limits", MAX_PATHS, MAX_TOTAL_PATHS),
              Declaration.Section.of("Peptide table", MERGE_ISOFORMS),
              Declaration.Section.of(
                  "FASTA for search engines (optional)", FASTA.file(), FASTA.overwrite())),
          List.of(PEPTIDES, PATHS));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(Settings settings) {
    ProteinGraphSettings.rule(settings);
    ProteinGraphSettings.bounds(settings, ProteinGraphSettings.MAX_VARIANTS);
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    boolean fasta = !execution.get(FASTA.file()).isEmpty();
    if (fasta) {
      FASTA.target(execution);
    }
    List<UniProtEntry> entries = new ArrayList<>();
    ProteinGraphSettings.read(execution, monitor.part(0, 0.2), entries::add);
    entries.sort(
        Comparator.comparing(UniProtEntry::accession)
            .thenComparing(UniProtEntry::sequence)
            .thenComparing(UniProtEntry::toString));
    VariantDigest digest =
        new VariantDigest(
            List.copyOf(entries),
            ProteinGraphSettings.rule(execution.settings()),
            ProteinGraphSettings.bounds(execution.settings(), ProteinGraphSettings.MAX_VARIANTS));
    digest.countWithin(
        execution.get(MAX_PATHS), execution.get(MAX_TOTAL_PATHS), monitor.part(0.2, 0.3));
    Incidence incidence = digest.incidence(!execution.get(MERGE_ISOFORMS), monitor.part(0.3, 0.8));
    boolean whole = execution.get(ProteinGraphSettings.DIGESTION) == Digestion.Specificity.NONE;
    Tally.of(incidence.accessionsWithoutPeptides())
        .warn(
            monitor,
            "Proteins that yield no peptide within the length bounds"
                + (whole ? ", which apply to whole forms too unless max-length is 0" : ""));
    if (fasta) {
      FASTA.write(execution, out -> digest.writeFasta(out, monitor.part(0.8, 1)));
    }
    execution.set(PEPTIDES, new PeptideTable(incidence));
    execution.set(PATHS, new PathTable(digest));
  }
}

package org.pepgraph.steps.inputs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Accessions;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.table.Column;

/**
 * What an optional protein table tells of accessions.
 *
 * @param genes by accession, from its description
 */
public record ProteinFacts(Map<String, String> genes, Set<String> contaminants) {
  public static final Input PORT =
      Input.optionalTable(
          "Proteins", "The proteins of the FASTA Digester, for their genes and contaminant flags.");

  /** As UniProt, Ensembl, NCBI and PEFF write it. */
  private static final Pattern GENE =
      Pattern.compile("(?:\\bGN=|\\bgene_symbol:|\\[gene=|\\\\GName=)([^\\s\\]]+)");

  public static ProteinFacts read(Execution execution, Monitor monitor) {
    ProteinFacts facts = new ProteinFacts(new HashMap<>(), new HashSet<>());
    execution
        .optionalTable(PORT)
        .ifPresent(
            table -> {
              NamedColumns columns = new NamedColumns(table, PORT);
              int accession = columns.required(Column.text("accession", ""));
              int description = columns.optional(Column.text("description", ""));
              int contaminant = columns.optional(Column.flag("contaminant", ""));
              table.scan(
                  monitor,
                  row -> {
                    Matcher gene = GENE.matcher(row.text(description));
                    if (gene.find()) {
                      facts.genes.put(row.text(accession), gene.group(1));
                      // Search engines often shorten the database's identifiers.
                      facts.genes.putIfAbsent(
                          Accessions.shorten(row.text(accession)), gene.group(1));
                    }
                    if (row.flag(contaminant)) {
                      facts.contaminants.add(row.text(accession));
                    }
                  });
            });
    return facts;
  }

  /** The distinct genes of some accessions, joined by semicolons. */
  public String genesOf(List<String> accessions) {
    return DelimitedList.join(
        accessions.stream()
            .map(accession -> genes.getOrDefault(accession, ""))
            .filter(gene -> !gene.isEmpty())
            .distinct()
            .sorted()
            .toList());
  }
}

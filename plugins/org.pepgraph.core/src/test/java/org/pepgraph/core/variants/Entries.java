package org.pepgraph.core.variants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pepgraph.core.digest.Enzyme;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;

/** Writes and reads small entries, and lists their paths. */
final class Entries {
  static final Monitor QUIET = Monitor.warningsTo(warning -> {});
  static final LinkRule TRYPSIN = LinkRule.of(List.of(Enzyme.TRYPSIN));
  static final Set<FeatureType> ALL = EnumSet.allOf(FeatureType.class);

  private Entries() {}

  /** An entry X1 whose features are written as "VARIANT 3 D -> N"; VAR_SEQ makes isoform X1-2. */
  static String text(String sequence, String... features) {
    StringBuilder table = new StringBuilder();
    List<String> splices = new ArrayList<>();
    for (String feature : features) {
      String[] parts = feature.split(" ", 3);
      table.append(String.format("FT   %-16s%s\n", parts[0], parts[1]));
      if (parts.length > 2) {
        table.append("FT                   /note=\"").append(parts[2]).append("\"\n");
      }
      if (parts[0].equals("VAR_SEQ")) {
        splices.add("VSP_" + (splices.size() + 1));
        table.append("FT                   /id=\"VSP_").append(splices.size()).append("\"\n");
      }
    }
    String products =
        "CC   -!- ALTERNATIVE PRODUCTS:\nCC         IsoId=X1-1; Sequence=Displayed;\n"
            + ("CC         IsoId=X1-2; Sequence=" + String.join(", ", splices) + ";\n");
    return "ID   X1_TEST   Reviewed;\nAC   X1;\n"
        + (splices.isEmpty() ? "" : products)
        + table
        + ("SQ   SEQUENCE   " + sequence.length() + " AA;\n     " + sequence + "\n//\n");
  }

  static UniProtEntry entry(String sequence, String... features) {
    return read(Source.of("test.txt", text(sequence, features)), ALL, QUIET).get(0);
  }

  static List<UniProtEntry> read(Source source, Set<FeatureType> types, Monitor monitor) {
    List<UniProtEntry> entries = new ArrayList<>();
    UniProtReader.read(source, types, UniProtReader.OnBadEntry.STOP, monitor, entries::add);
    return entries;
  }

  static List<VariantPeptide> peptides(ProteinGraph graph, Bounds bounds) {
    List<VariantPeptide> peptides = new ArrayList<>();
    PathWalker.walk(graph, bounds, QUIET, path -> peptides.add(path.peptide()));
    return peptides;
  }

  /** Every path as "ACK:0", with its missed cleavages, in order. */
  static String listing(ProteinGraph graph) {
    return peptides(graph, Bounds.NONE).stream()
        .sorted(Comparator.comparing(VariantPeptide::sequence))
        .map(peptide -> peptide.sequence() + ":" + peptide.missedCleavages())
        .collect(Collectors.joining(" "));
  }
}

package org.pepgraph.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Substring mapping of 100,000 peptides, beside OpenMS's PeptideIndexer. */
final class MappingBenchmark implements Benchmark {
  private static final int PEPTIDES = 100_000;

  @Override
  public String name() {
    return "mapping";
  }

  @Override
  public void run(Stopwatch stopwatch, Data data) throws IOException {
    Path fasta = data.proteome(53_000);
    List<String> peptides = draw(fasta);
    Path table =
        data.generated(
            "peptides.tsv",
            file -> Files.writeString(file, "peptide\n" + String.join("\n", peptides)));
    Path ids = data.generated("peptides.idXML", file -> Files.writeString(file, idXml(peptides)));
    List<String> ours =
        data.pepgraph("", "map", "--fasta", fasta, "--peptides", table, "--mapping", "substring");
    double wall = stopwatch.time("map, 100,000 peptides in 53,000 proteins", ours).wall();
    List<String> indexer =
        data.openMs(
            "PeptideIndexer",
            "-in",
            ids,
            "-fasta",
            fasta,
            "-out",
            data.scratch("indexed.idXML"),
            "-enzyme:specificity",
            "none",
            "-aaa_max",
            0,
            "-decoy_string",
            "DECOY_",
            "-missing_decoy_action",
            "silent",
            "-threads",
            Runtime.getRuntime().availableProcessors());
    stopwatch.ratio(
        "map / PeptideIndexer", wall / stopwatch.time("OpenMS PeptideIndexer", indexer).wall());
  }

  private static List<String> draw(Path fasta) throws IOException {
    List<String> proteins =
        Arrays.stream(Files.readString(fasta).split(">.*\n"))
            .map(s -> s.replace("\n", ""))
            .filter(s -> s.length() > 30)
            .toList();
    Random random = new Random(1);
    Set<String> peptides = new LinkedHashSet<>();
    while (peptides.size() < PEPTIDES) {
      String protein = proteins.get(random.nextInt(proteins.size()));
      int length = random.nextInt(7, 26);
      int start = random.nextInt(protein.length() - length);
      peptides.add(protein.substring(start, start + length));
    }
    return List.copyOf(peptides);
  }

  private static String idXml(List<String> peptides) {
    StringBuilder xml =
        new StringBuilder(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <IdXML version="1.5">
            <SearchParameters id="SP_0" db="" db_version="" taxonomy="" mass_type="monoisotopic" charges=""
             enzyme="trypsin" missed_cleavages="2" precursor_peak_tolerance="0" peak_mass_tolerance="0"/>
            <IdentificationRun date="2000-01-01T00:00:00" search_engine="none" search_engine_version=""
             search_parameters_ref="SP_0">
            <ProteinIdentification score_type="" higher_score_better="true" significance_threshold="0"/>
            <PeptideIdentification score_type="score" higher_score_better="true" significance_threshold="0">
            """);
    peptides.forEach(
        peptide ->
            xml.append("<PeptideHit score=\"1\" sequence=\"" + peptide + "\" charge=\"2\"/>\n"));
    return xml.append("</PeptideIdentification>\n</IdentificationRun>\n</IdXML>\n").toString();
  }
}

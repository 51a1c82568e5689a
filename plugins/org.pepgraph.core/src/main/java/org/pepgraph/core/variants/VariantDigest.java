package org.pepgraph.core.variants;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IncidenceBuilder;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;

/**
 * The peptides of some entries. They can be far more than the entries, so they are not kept: each
 * use builds the graphs again, one at a time.
 */
public record VariantDigest(List<UniProtEntry> entries, LinkRule rule, Bounds bounds) {
  /** How many caps on variants are tried for the advice in a refusal. */
  private static final int ADVISED_VARIANTS = 10;

  /** Counts the paths, and refuses with advice if one entry or all together have too many. */
  public long countWithin(int perEntry, int inAll, Monitor monitor) {
    long sum = 0;
    long most = 0;
    String richest = "";
    for (int i = 0; i < entries.size(); i++) {
      monitor.advance("Counting peptides", (double) i / entries.size());
      String accession = entries.get(i).accession();
      PathCounter counter = new PathCounter(ProteinGraph.of(entries.get(i), rule), monitor);
      BigInteger paths = counter.within(bounds);
      if (paths.compareTo(BigInteger.valueOf(perEntry)) > 0) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "%s has %s peptides within the bounds, more than the %,d that max-paths allows for"
                    + " one entry. %s",
                accession,
                SearchSpace.rounded(paths),
                perEntry,
                advice(counter, perEntry)));
      }
      sum += paths.longValue();
      richest = paths.longValue() > most ? accession : richest;
      most = Math.max(most, paths.longValue());
    }
    if (sum > inAll) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The entries have %,d peptides within the bounds, more than the %,d that"
                  + " max-total-paths allows; %s has the most, %,d. Lower max-variants,"
                  + " missed-cleavages or max-length.",
              sum,
              inAll,
              richest,
              most));
    }
    return sum;
  }

  private String advice(PathCounter counter, int limit) {
    String advice = "Lower missed-cleavages or max-length, or choose fewer features.";
    for (int cap = 0; cap <= ADVISED_VARIANTS; cap++) {
      BigInteger paths =
          counter.within(
              new Bounds(bounds.minLength(), bounds.maxLength(), bounds.missedCleavages(), cap));
      if (paths.compareTo(BigInteger.valueOf(limit)) > 0) {
        break;
      }
      advice = "Set max-variants to " + cap + ", which leaves " + SearchSpace.rounded(paths) + ".";
    }
    return advice;
  }

  /** Visits the paths entry by entry. */
  public void walk(Monitor monitor, Consumer<PathWalker> visitor) {
    for (int i = 0; i < entries.size(); i++) {
      monitor.advance("Listing peptides", (double) i / entries.size());
      PathWalker.walk(ProteinGraph.of(entries.get(i), rule), bounds, monitor, visitor);
    }
  }

  /** The distinct peptides with their proteins, which are the isoforms or else whole entries. */
  public Incidence incidence(boolean isoformsAreProteins, Monitor monitor) {
    IncidenceBuilder builder = new IncidenceBuilder();
    for (UniProtEntry entry : entries) {
      builder.addProtein(entry.accession());
      if (isoformsAreProteins) {
        entry.isoforms().forEach(isoform -> builder.addProtein(isoform.id()));
      }
    }
    walk(
        monitor,
        path -> {
          String peptide = path.sequence();
          String protein = isoformsAreProteins ? path.form().id() : path.entry().accession();
          builder.add(peptide, peptide.length(), List.of(protein));
        });
    return builder.build();
  }

  /** Writes one FASTA record per path, with its origin and its features in the header. */
  public void writeFasta(OutputStream out, Monitor monitor) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
    Map<String, Integer> numbers = new HashMap<>();
    try {
      walk(
          monitor,
          path -> {
            int number = numbers.merge(path.form().id(), 1, Integer::sum);
            write(path.peptide(), number, path.entry().name(), text);
          });
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    text.flush();
  }

  private static void write(VariantPeptide peptide, int number, String name, Writer out) {
    try {
      out.write(">" + peptide.protein() + "_" + number + " " + name);
      out.write(" position=" + peptide.start() + "-" + peptide.end());
      out.write(" missed_cleavages=" + peptide.missedCleavages());
      out.write(" variants=" + peptide.variants());
      if (!peptide.features().isEmpty()) {
        out.write(" features=" + String.join(",", peptide.featureLabels()));
      }
      out.write("\n" + peptide.sequence() + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.pepgraph.core.sequence;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;

/** Proteins in the order of their distinct accessions, with all residues in one array. */
public final class Proteome {
  /** Ends a chain: no peptide holds or spans it. */
  public static final byte STOP = '*';

  static final String USE_SPARK = "Analyse it with Pepgraph's Spark application (docs/spark.md).";

  private static final int MAX_RESIDUES = Integer.MAX_VALUE - 8;

  private final byte[] residues;
  private final List<Protein> proteins;

  private Proteome(byte[] residues, List<Protein> proteins) {
    this.residues = residues;
    this.proteins = List.copyOf(proteins);
  }

  /** Upper-case letters and {@link #STOP}. The array is shared and must not be changed. */
  public byte[] residues() {
    return residues;
  }

  public List<Protein> proteins() {
    return proteins;
  }

  public List<String> accessions() {
    return proteins.stream().map(Protein::accession).toList();
  }

  public String sequence(Protein protein) {

    return new String(residues, protein.start(), protein.length(), StandardCharsets.ISO_8859_1);
  }

  /** The proteins that pass a test, on the same residues. */
  public Proteome filter(Predicate<Protein> keep) {
    return new Proteome(residues, proteins.stream().filter(keep).toList());
  }

  /** Collects residues, and after each protein's residues its entry. */
  public static final class Builder {
    private final List<Protein> proteins = new ArrayList<>();
    private byte[] residues;
    private int size;
    private int start;

    public Builder(long expectedResidues) {
      residues = new byte[(int) Math.min(MAX_RESIDUES, Math.max(1024, expectedResidues))];
    }

    /**
     * Appends the letters (as upper case) and stops of a text, skipping blanks. Returns the
     * position of the first other character, or {@code to}.
     */
    public int append(char[] text, int from, int to) {
      reserve(to - from);
      byte[] target = residues;
      int shift = size - from;
      int i = from;
      // Nearly every line is only capitals, for which this loop does less than the next.
      for (; i < to && (char) (text[i] - 'A') < 26; i++) {
        target[i + shift] = (byte) text[i];
      }
      int next = i + shift;
      for (; i < to; i++) {
        char c = text[i];
        if ((c >= 'A' && c <= 'Z') || c == STOP) {
          target[next++] = (byte) c;
        } else if (c >= 'a' && c <= 'z') {
          target[next++] = (byte) (c - 'a' + 'A');
        } else if (c != ' ' && c != '\t' && c != '\u00a0') {
          break;
        }
      }
      size = next;
      return i;
    }

    private void reserve(int more) {
      long needed = (long) size + more;
      if (needed > MAX_RESIDUES) {
        throw new InputException("The database has more than 2^31 residues. " + USE_SPARK);
      } else if (needed > residues.length) {
        residues = Arrays.copyOf(residues, (int) Math.min(MAX_RESIDUES, needed + needed / 2));
      }
    }

    int pendingResidues() {
      return size - start;
    }

    /** Makes a protein of the residues appended since the last one. */
    public Protein endProtein(
        String accession, String description, boolean decoy, boolean contaminant) {
      Protein protein = new Protein(accession, description, start, size, decoy, contaminant);
      proteins.add(protein);
      start = size;
      return protein;
    }

    /** Removes and returns the finished proteins, so that a file of any size can pass through. */
    List<FastaEntry> drain() {
      List<FastaEntry> finished = proteins.stream().map(p -> FastaEntry.of(p, residues)).toList();
      proteins.clear();
      System.arraycopy(residues, start, residues, 0, size - start);
      size -= start;
      start = 0;
      return finished;
    }

    /**
     * Marks further decoys and contaminants, on all cores: the patterns are a quarter of reading.
     */
    void mark(HeaderRules rules, Monitor monitor) {
      IntStream.range(0, proteins.size())
          .parallel()
          .forEach(
              i -> {
                if (i % 256 == 0) {
                  monitor.checkCancelled();
                }
                proteins.set(i, proteins.get(i).markedBy(rules));
              });
    }

    /** Gives each protein its short accession, unless that would merge it with another. */
    void shortenAccessions(Monitor monitor) {
      Map<String, Set<String>> owners = new HashMap<>();
      for (Protein protein : proteins) {
        owners.computeIfAbsent(shortName(protein), k -> new HashSet<>()).add(protein.accession());
      }
      Tally kept = new Tally();
      proteins.replaceAll(
          protein -> {
            String name = shortName(protein);
            if (owners.getOrDefault(name, Set.of()).size() == 1) {
              return protein.renamed(name);
            } else if (!name.equals(protein.accession())) {
              kept.add(protein.accession());
            }
            return protein;
          });
      kept.warn(monitor, "Identifiers kept whole because their short accession is not unique");
    }

    private static String shortName(Protein protein) {
      return shortName(protein.accession(), protein.decoy());
    }

    static String shortName(String identifier, boolean decoy) {
      return decoy ? identifier : Accessions.shorten(identifier);
    }

    /** Sorts the proteins and settles repeated accessions, in the same way for any input order. */
    public Proteome build(Monitor monitor) {
      Comparator<Protein> byAccession = Comparator.comparing(Protein::accession);
      Comparator<Protein> bySequence =
          (a, b) -> Arrays.compare(residues, a.start(), a.end(), residues, b.start(), b.end());
      proteins.sort(byAccession.thenComparing(bySequence).thenComparing(Protein::description));
      List<Protein> distinct = new ArrayList<>();
      Set<String> taken = new HashSet<>();
      Tally repeated = new Tally();
      Tally conflicting = new Tally();
      int number = 1;
      for (int i = 0; i < proteins.size(); i++) {
        Protein protein = proteins.get(i);
        if (i == 0 || byAccession.compare(proteins.get(i - 1), protein) != 0) {
          distinct.add(protein);
          number = 1;
        } else if (bySequence.compare(proteins.get(i - 1), protein) == 0) {
          repeated.add(protein.accession());
        } else {
          if (taken.isEmpty()) {
            proteins.forEach(p -> taken.add(p.accession()));
          }
          String name;
          do {
            name = protein.accession() + "#" + ++number;
          } while (!taken.add(name));
          distinct.add(protein.renamed(name));
          conflicting.add(protein.accession() + " as " + name);
        }
      }
      repeated.warn(monitor, "Entries that repeat an accession and its sequence, counted once");
      conflicting.warn(monitor, "Further sequences under one accession, kept under a new name");
      if (!taken.isEmpty()) {
        distinct.sort(byAccession);
      }
      boolean wasteful = size < residues.length * 0.8;
      return new Proteome(wasteful ? Arrays.copyOf(residues, size) : residues, distinct);
    }
  }
}

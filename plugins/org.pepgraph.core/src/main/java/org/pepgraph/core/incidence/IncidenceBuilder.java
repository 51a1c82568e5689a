package org.pepgraph.core.incidence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Collects peptides with their proteins by name, in any order and with any repeats. */
public final class IncidenceBuilder {
  private final PeptideList.Names peptides = new PeptideList.Names();
  private final AccessionNumbers accessions = new AccessionNumbers();
  private final DistinctLists rowSets = new DistinctLists();
  private final IntArrayList peptideOfRow = new IntArrayList();
  private final IntArrayList setOfRow = new IntArrayList();

  /**
   * Adds a peptide to one or more proteins, and returns the peptide's number.
   *
   * @param length its number of residues
   */
  public int add(String peptide, int length, List<String> proteins) {
    int[] set = new int[proteins.size()];
    Arrays.setAll(set, i -> accessions.number(proteins.get(i)));
    int number = peptides.add(peptide, length);
    peptideOfRow.add(number);
    setOfRow.add(rowSets.number(set));
    return number;
  }

  /** Adds a protein that may have no peptide. */
  public void addProtein(String accession) {
    accessions.number(accession);
  }

  public Incidence build() {
    return build(UnaryOperator.identity());
  }

  /** Builds with the accessions renamed. Those that get one name are one protein. */
  public Incidence build(UnaryOperator<String> rename) {
    PeptideList list = peptides.build();
    AccessionNumbers.Ranking ranking = accessions.rank(rename);
    int[] ranks = ranking.ranks();
    IntLists written = rowSets.build();
    DistinctLists sets = new DistinctLists();
    int[] finalSet = new int[written.count()];
    Arrays.setAll(finalSet, set -> sets.number(ranked(written.stream(set), ranks)));

    IntLists rows = IntLists.group(list.count(), peptideOfRow.size(), peptideOfRow::getInt);
    int[] setOfPeptide = new int[list.count()];
    for (int peptide = 0; peptide < setOfPeptide.length; peptide++) {
      if (rows.size(peptide) == 1) {
        setOfPeptide[peptide] = finalSet[setOfRow.getInt(rows.get(peptide, 0))];
      } else {
        IntStream all = rows.stream(peptide).map(setOfRow::getInt).flatMap(written::stream);
        setOfPeptide[peptide] = sets.number(ranked(all, ranks));
      }
    }
    return new Incidence(ranking.sorted(), list, sets.build(), setOfPeptide);
  }

  static int[] ranked(IntStream proteins, int[] ranks) {
    return proteins.map(protein -> ranks[protein]).sorted().distinct().toArray();
  }
}

package org.pepgraph.core.mapping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.pepgraph.core.digest.Digestion;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;

/**
 * Finds peptides in a proteome, in one pass on all cores.
 *
 * @param digestion decides each match's fit; its length bounds play no part
 * @param ambiguousResidues how many of a protein's X, B, Z and J one match may take for a residue
 */
public record PeptideSearch(Proteome proteome, Digestion digestion, int ambiguousResidues) {
  private static final int SLICES = 64;

  private record Found(int peptide, Match match) {}

  /** For each bare sequence, all its occurrences of any fit, by accession and position. */
  public List<List<Match>> find(List<String> peptides, Monitor monitor) {
    List<PeptideIndex> indexes = PeptideIndex.of(peptides);
    List<Protein> proteins = proteome.proteins();
    AtomicInteger done = new AtomicInteger();
    List<List<Found>> slices =
        IntStream.range(0, SLICES)
            .parallel()
            .mapToObj(
                slice -> {
                  List<Found> found = new ArrayList<>();
                  int end = (int) ((slice + 1L) * proteins.size() / SLICES);
                  for (int i = (int) ((long) slice * proteins.size() / SLICES); i < end; i++) {
                    monitor.checkCancelled();
                    search(proteins.get(i), peptides, indexes, found);
                  }
                  monitor.progress("Mapping peptides", (double) done.incrementAndGet() / SLICES);
                  return found;
                })
            .toList();
    List<List<Match>> matches = new ArrayList<>();
    peptides.forEach(peptide -> matches.add(new ArrayList<>(1)));
    slices.forEach(slice -> slice.forEach(found -> matches.get(found.peptide).add(found.match)));
    return matches;
  }

  private void search(
      Protein protein, List<String> peptides, List<PeptideIndex> indexes, List<Found> found) {
    byte[] residues = proteome.residues();
    IntArrayList hits = new IntArrayList();
    for (PeptideIndex index : indexes) {
      index.search(
          residues,
          protein,
          ambiguousResidues,
          (peptide, offset) -> {
            hits.add(peptide);
            hits.add(offset);
          });
    }
    if (hits.isEmpty()) {
      return;
    }
    CleavageSites sites = new CleavageSites(digestion, residues, protein);
    for (int i = 0; i < hits.size(); i += 2) {
      String peptide = peptides.get(hits.getInt(i));
      int start = hits.getInt(i + 1);
      int end = start + peptide.length();
      Match.Fit fit = protein.decoy() ? Match.Fit.IN_DECOY : fit(peptide, start, sites);
      char before = sites.startsChain(start) ? '-' : (char) residues[start - 1];
      char after = sites.endsChain(end) ? '-' : (char) residues[end];
      Match match = new Match(protein, start - protein.start() + 1, before, after, fit);
      found.add(new Found(hits.getInt(i), match));
    }
  }

  private Match.Fit fit(String peptide, int start, CleavageSites sites) {
    for (int i = 0; !digestion.isoleucineIsLeucine() && i < peptide.length(); i++) {
      byte residue = proteome.residues()[start + i];
      if ((residue == 'I' || residue == 'L') && residue != peptide.charAt(i)) {
        return Match.Fit.NEEDS_I_EQUALS_L;
      }
    }
    return sites.fit(start, start + peptide.length());
  }
}

package org.pepgraph.core.statistics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.incidence.PeptideList;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Accessions;

/** How the peptides of one database fare in another: Table 2 of Schork et al. (2022). */
public final class UniquenessChange {
  /** Uniqueness by accession, not by protein node. */
  public enum Status {
    UNIQUE,
    /** In several accessions that are equal once a trailing -N is removed. */
    ISOFORM_UNIQUE,
    SHARED,
    ABSENT
  }

  private static final Pattern ISOFORM_SUFFIX = Pattern.compile("-\\d+$");
  private static final Status[] STATUSES = Status.values();

  private final int[] counts = new int[STATUSES.length * STATUSES.length];

  /** With {@code isoleucineIsLeucine}, each database must hold one spelling of a peptide. */
  @SuppressWarnings("EnumOrdinal")
  public UniquenessChange(
      Incidence first, Incidence second, boolean isoleucineIsLeucine, Monitor monitor) {
    PeptideList.Names known = new PeptideList.Names();
    List<IntArrayList> statuses = List.of(new IntArrayList(), new IntArrayList());
    List<String> spelledTwice = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      Incidence database = side == 0 ? first : second;
      Status[] ofSet = statusOfSets(database);
      PeptideList peptides = database.peptides();
      for (int peptide = 0; peptide < peptides.count(); peptide++) {
        if (peptide % 65536 == 0) {
          monitor.share(side, 2).advance("Comparing peptides", (double) peptide / peptides.count());
        }
        String name = peptides.name(peptide);
        String compared = isoleucineIsLeucine ? name.replace('I', 'L') : name;
        int number = known.add(compared, name.length());
        if (number == statuses.get(0).size()) {
          statuses.get(0).add(Status.ABSENT.ordinal());
          statuses.get(1).add(Status.ABSENT.ordinal());
        }
        int status = ofSet[database.setOfPeptide()[peptide]].ordinal();
        if (statuses.get(side).set(number, status) != Status.ABSENT.ordinal()) {
          spelledTwice.add(compared);
        }
      }
    }
    if (!spelledTwice.isEmpty()) {
      throw new InputException(
          InputException.quote(Collections.min(spelledTwice))
              + " has a second spelling in its database. Digest with I and L as equal too.");
    }
    for (int i = 0; i < statuses.get(0).size(); i++) {
      counts[statuses.get(0).getInt(i) * STATUSES.length + statuses.get(1).getInt(i)]++;
    }
  }

  private static Status[] statusOfSets(Incidence database) {
    List<String> canonical =
        database.accessions().stream()
            .map(
                accession -> ISOFORM_SUFFIX.matcher(Accessions.shorten(accession)).replaceFirst(""))
            .toList();
    IntLists sets = database.proteinSets();
    Status[] statuses = new Status[sets.count()];
    for (int set = 0; set < statuses.length; set++) {
      String some = canonical.get(sets.get(set, 0));
      boolean oneProtein = sets.stream(set).allMatch(p -> canonical.get(p).equals(some));
      statuses[set] =
          sets.size(set) == 1 ? Status.UNIQUE : oneProtein ? Status.ISOFORM_UNIQUE : Status.SHARED;
    }
    return statuses;
  }

  @SuppressWarnings("EnumOrdinal")
  public int peptides(Status inFirst, Status inSecond) {
    return counts[inFirst.ordinal() * STATUSES.length + inSecond.ordinal()];
  }
}

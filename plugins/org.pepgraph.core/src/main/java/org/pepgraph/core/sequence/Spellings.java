package org.pepgraph.core.sequence;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Finds accessions that are spelled in two ways, as when PIA writes P02769 and OpenMS
 * sp|P02769|ALBU_BOVIN.
 */
public final class Spellings {
  private final Map<String, String> shortened = new HashMap<>();
  private boolean toldApart;

  /** Notes the proteins that one source gave for one peptide. */
  public void note(List<String> proteins) {
    for (String protein : proteins) {
      String accession = shorten(protein);
      // A source that lists both spellings at once means two database entries.
      toldApart = toldApart || (!accession.equals(protein) && proteins.contains(accession));
    }
  }

  public String shorten(String identifier) {
    return shortened.computeIfAbsent(identifier, Accessions::shorten);
  }

  /** The whole identifier for each short accession that was noted beside exactly one. */
  public SortedMap<String, String> synonyms() {
    SortedMap<String, String> whole = new TreeMap<>();
    Set<String> unclear = new HashSet<>();
    shortened.forEach(
        (identifier, accession) -> {
          if (!toldApart
              && !identifier.equals(accession)
              && shortened.containsKey(accession)
              && whole.put(accession, identifier) != null) {
            unclear.add(accession);
          }
        });
    whole.keySet().removeAll(unclear);
    return whole;
  }
}

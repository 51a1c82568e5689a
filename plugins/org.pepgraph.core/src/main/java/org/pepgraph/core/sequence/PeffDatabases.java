package org.pepgraph.core.sequence;

import java.util.ArrayList;
import java.util.List;

/** Reads the comment lines at the top of a PEFF file, for the databases that are all decoys. */
final class PeffDatabases {
  private final List<String> decoyPrefixes = new ArrayList<>();
  private String prefix = "";
  private boolean decoy;

  /** Takes a line without its #. The keys of one database may come in any order. */
  void line(String text) {
    String line = text.strip();
    if (line.equals("//")) {
      prefix = "";
      decoy = false;
    } else if (line.regionMatches(true, 0, "Prefix=", 0, "Prefix=".length())) {
      prefix = line.substring("Prefix=".length()).strip() + ":";
    } else if (line.equalsIgnoreCase("Decoy=true")) {
      decoy = true;
    }
    if (decoy && !prefix.isEmpty() && !decoyPrefixes.contains(prefix)) {
      decoyPrefixes.add(prefix);
    }
  }

  boolean isDecoy(String identifier) {
    return !decoyPrefixes.isEmpty() && decoyPrefixes.stream().anyMatch(identifier::startsWith);
  }
}

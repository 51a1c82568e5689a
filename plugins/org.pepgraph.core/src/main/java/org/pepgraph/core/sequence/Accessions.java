package org.pepgraph.core.sequence;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What databases mean by the first word of a FASTA header. */
public final class Accessions {
  /** Decoy tags as a prefix, as a suffix, or before the accession inside a UniProt identifier. */
  public static final String DECOY_PATTERN =
      "(?i)^#*(decoy|rev|reversed?|random|shuffled?|xxx)[_:#-]"
          + "|^rev\\d{6}"
          + "|_(reversed?|decoy)(\\||$)"
          + "|^(sp|tr)\\|(rev|decoy)_[^|]+\\|.";

  /** The contaminant tags of MaxQuant, FragPipe, OpenMS and the Cambridge cRAP. */
  public static final String CONTAMINANT_PATTERN =
      "(?i)^(con__|cont_|contam_|contaminant_)|^(sp|tr)\\|(cont_|crap\\d)";

  /** Each dialect, with the accession as its one group; the first match counts. */
  private static final List<Pattern> DIALECTS =
      Stream.of(
              "gi\\|\\d+\\|[a-z]+\\|([^|]+).*", // NCBI before 2016
              "gnl\\|[^|]+\\|([^|]+).*", // NCBI's general identifier
              "(?:[a-z]{2,3}|generic)\\|([^|]+).*", // UniProt, cRAP, other NCBI tags, SearchGUI
              "[a-z]+:([^|]+)", // PEFF
              "([^|]+)\\|.*") // GENCODE, Phytozome, UPS
          .map(Pattern::compile)
          .toList();

  /** A decoy or contaminant tag, without which the entry would merge with the untagged one. */
  private static final Pattern TAGGED =
      Pattern.compile("^[^|]*_(sp|tr|gi|generic)\\||_REVERSED\\|");

  private Accessions() {}

  /** The accession within an identifier, with its isoform suffix and version. */
  public static String shorten(String identifier) {
    if ((identifier.indexOf('|') >= 0 || identifier.indexOf(':') >= 0)
        && !TAGGED.matcher(identifier).find()) {
      for (Pattern dialect : DIALECTS) {
        Matcher matcher = dialect.matcher(identifier);
        if (matcher.matches()) {
          return matcher.group(1);
        }
      }
    }
    return identifier;
  }
}

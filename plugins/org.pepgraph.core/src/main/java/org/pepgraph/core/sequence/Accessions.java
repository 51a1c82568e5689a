package org.pepgraph.core.sequence;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What databases mean by the first word of a FASTA header. */
public final class Accessions {
  /** The default of the first release, which saved workflows hold. */
  public static final String FIRST_DECOY_PATTERN =
      "(?i)^#*(decoy|rev|reversed?|random|shuffled?|xxx)[_:#-]"
          + "|^rev\\d{6}"
          + "|_(reversed?|decoy)(\\||$)"
          + "|^(sp|tr)\\|(rev|decoy)_[^|]+\\|.";

  /**
   * Decoy tags as a prefix, as a suffix, or before the accession inside a UniProt identifier. Rnd1
   * is also a gene, so it counts only before a further name.
   */
  public static final String DECOY_PATTERN =
      FIRST_DECOY_PATTERN + "|^(?-i:Rnd)\\d++(?!_[A-Z]+$)..|^rrrrr";

  /** The default of the first release, which saved workflows hold. */
  public static final String FIRST_CONTAMINANT_PATTERN =
      "(?i)^(con__|cont_|contam_|contaminant_)|^(sp|tr)\\|(cont_|crap\\d)";

  /** The tags of MaxQuant, FragPipe, OpenMS, DIA-NN, PEAKS and the Cambridge cRAP. */
  public static final String CONTAMINANT_PATTERN =
      "(?i)^((sp|tr)\\|)?(con__|cont_|contam_|contaminant_|crap[-_\\d]|#contam#)";

  private static final String UNIPROT =
      "(?:[OPQ]\\d[A-Z\\d]{3}\\d|[A-NR-Z]\\d(?:[A-Z][A-Z\\d]{2}\\d){1,2})(?:-\\d+)?";

  /** UniProt's, with any tag; Ensembl's, RefSeq's, TAIR's and SGD's. */
  private static final Pattern WELL_KNOWN =
      Pattern.compile(
          "(?:[A-Za-z]+[-_]+)?(?:(?:sp|tr)\\|[\\w-]+\\|\\w+|(?:(?:sp|tr)\\|)?"
              + UNIPROT
              + "(?:\\|\\w+_\\w+)?"
              + "|(?:ENS[A-Z]*P\\d{6,}|[ANXYW]P_\\d+|AT[\\dCM]G\\d{5})(?:\\.\\d+)?|Y[A-P][LR]\\d{3}[WC](?:-[A-Z])?)");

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

  /** Whether the text is one accession of a database whose accessions have a fixed form. */
  public static boolean isWellKnown(String text) {
    return WELL_KNOWN.matcher(text).matches();
  }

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

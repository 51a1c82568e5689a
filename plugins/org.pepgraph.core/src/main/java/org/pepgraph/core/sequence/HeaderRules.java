package org.pepgraph.core.sequence;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * How FASTA headers are understood. The patterns are searched for in a header's first word.
 *
 * @param shortAccessions whether to take the accession out of the first word
 */
public record HeaderRules(
    boolean shortAccessions, Optional<Pattern> decoy, Optional<Pattern> contaminant) {

  public static final HeaderRules DEFAULT =
      new HeaderRules(
          false,
          Optional.of(Pattern.compile(Accessions.DECOY_PATTERN)),
          Optional.of(Pattern.compile(Accessions.CONTAMINANT_PATTERN)));

  public boolean isDecoy(String identifier) {
    return decoy.isPresent() && decoy.get().matcher(identifier).find();
  }

  public boolean isContaminant(String identifier) {
    return contaminant.isPresent() && contaminant.get().matcher(identifier).find();
  }
}

package org.pepgraph.core.sequence;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.Test;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;

/** Decoys and contaminants: the tags that are known, and the signs of those that are not. */
public class AccessionChecksTest {
  private final List<String> warnings = new ArrayList<>();
  private final Monitor monitor = Monitor.warningsTo(warnings::add);

  private Proteome fasta(String text) {
    return FastaReader.read(List.of(Source.of("db", text)), HeaderRules.DEFAULT, monitor);
  }

  @Test
  public void theUsualTagsAreKnownAndGenesOfTheSameLettersAreNot() {
    for (String name :
        List.of(
            "cRAP-P00761",
            "cRAP_P00761",
            "sp|cRAP-P1|cRAP-A_B",
            "sp|CONTAMINANT_P1|A_B",
            "Cont_P1",
            "#CONTAM#P1")) {
      assertTrue(name, HeaderRules.DEFAULT.isContaminant(name));
    }
    assertTrue(
        HeaderRules.DEFAULT.isDecoy("Rnd1_P02769") && HeaderRules.DEFAULT.isDecoy("Rnd3psu|X_1"));
    for (String name :
        List.of("Rnd1", "Rnd3_MOUSE", "RND1_HUMAN", "sp|Q92730|RND1_HUMAN", "CRAPB", "CONTACTIN")) {
      assertFalse(
          name, HeaderRules.DEFAULT.isDecoy(name) || HeaderRules.DEFAULT.isContaminant(name));
    }
  }

  @Test
  public void anUnknownPrefixOrSuffixIsNamedWithItsPattern() {
    fasta(">P1\nAK\n>P2\nCK\n>fake.P1\nKA\n>fake.P2\nKC\n");
    assertTrue(warnings.toString(), warnings.get(0).endsWith("(--decoy-pattern) to ^fake\\."));
    AccessionChecks.warn(
        Set.of("P1", "P2", "P1_mirror", "P2_mirror"), HeaderRules.DEFAULT, monitor);
    assertTrue(warnings.toString(), warnings.get(1).endsWith(" to _mirror$"));
  }

  @Test
  public void isoformsAndVersionsAreNoTags() {
    AccessionChecks.warn(
        Set.of(
            "P1", "P2", "P1-2", "P2-2", "P1.1", "P2.1", "P1-PA", "P2-PA", "P10", "P20", "P1-A",
            "P2-A"),
        HeaderRules.DEFAULT,
        monitor);
    assertEquals(List.of(), warnings);
  }

  @Test
  public void accessionsThatTheDatabaseLacksAreCountedInEitherSpelling() {
    Proteome database = fasta(">sp|P1|A_X\nAK\n>P2\nCK\n");
    AccessionChecks.warnOfMissing(
        Set.of("P1", "sp|P2|B_X", "zz_P1", "zz_P2", "P1:P2"),
        database,
        HeaderRules.DEFAULT,
        monitor);
    assertTrue(
        warnings.get(0), warnings.get(0).matches(".*out of 5 .*: 3 \\(P1:P2, zz_P1, zz_P2\\)."));
    assertTrue(warnings.get(1), warnings.get(1).endsWith(" to ^zz_"));
  }

  @Test
  public void aPeffDatabaseMayBeAllDecoys() {
    Proteome both =
        fasta(
            "# PEFF 1.0\n# //\n# Prefix=sp\n# //\n# Decoy=true\n# Prefix=shf\n# //\n>sp:P1\nAK\n>shf:P1\nKA\n");
    assertEquals(
        List.of("shf:P1"),
        both.proteins().stream().filter(Protein::decoy).map(Protein::accession).toList());
  }
}

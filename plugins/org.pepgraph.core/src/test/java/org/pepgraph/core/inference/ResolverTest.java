package org.pepgraph.core.inference;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.pepgraph.core.digest.Digestion;
import org.pepgraph.core.digest.Enzyme;
import org.pepgraph.core.incidence.IncidenceBuilder;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.FastaReader;
import org.pepgraph.core.sequence.HeaderRules;
import org.pepgraph.core.sequence.Proteome;

/** Resolving peptides for made-up proteins, of which one shared peptide was measured. */
public class ResolverTest {
  private static final String SHARED = "SHAEEDSEATK";
  private final List<String> warnings = new ArrayList<>();

  /** The first protein also has a unique measured peptide, if asked. */
  private List<OpenQuestion> resolve(String fasta, boolean unique, String... accessions) {
    Monitor monitor = Monitor.warningsTo(warnings::add);
    Proteome database =
        FastaReader.read(
            List.of(Source.of("db", fasta.replace("#", SHARED))), HeaderRules.DEFAULT, monitor);
    IncidenceBuilder measured = new IncidenceBuilder();
    measured.add(SHARED, SHARED.length(), List.of(accessions));
    if (unique) {
      measured.add("UNIQUE", 6, List.of(accessions[0]));
    }
    Digestion digestion =
        new Digestion(
            Enzyme.TRYPSIN,
            Digestion.Specificity.SPECIFIC,
            0,
            7,
            30,
            Digestion.Methionine.KEEP,
            false);
    return new Resolver(database, digestion)
        .resolve(measured.build(), "trypsin", List.of(Enzyme.ASP_N, Enzyme.CNBR), monitor);
  }

  private static List<String> peptides(OpenQuestion.Outlook outlook) {
    return outlook.candidates().stream().map(OpenQuestion.Candidate::peptide).toList();
  }

  @Test
  public void ranksThePeptidesThatNoOtherProteinContains() {
    // The third peptide of B stands in C, with I for L and not between cleavage sites.
    OpenQuestion only =
        resolve(
                ">A\n#\n>B\n#AMMAGGAAKAAVAGGAAKTTLTTSSTK\n>C\nGTTITTSSTKG\n>DECOY_B\nAAVAGGAAK",
                true,
                "A",
                "B")
            .get(0);
    assertEquals(List.of("B"), only.accessions());
    assertEquals(OpenQuestion.Kind.NO_UNIQUE_PEPTIDE, only.kind());
    assertEquals(List.of("AAVAGGAAK", "AMMAGGAAK"), peptides(only.present()));
    assertEquals(
        new Measurability(4, List.of("M oxidises")),
        only.present().candidates().get(1).measurability());
    assertEquals(List.of(), only.otherEnzymes());
  }

  @Test
  public void namesTheEnzymeThatReachesADifferenceInAShortTrypticPeptide() {
    OpenQuestion only = resolve(">A\n#GKAKGGK\n>B\n#GKVKGGK", true, "A", "B").get(0);
    assertFalse(only.isSettledBy(only.present()));
    assertEquals(
        List.of("asp-n", "cnbr"),
        only.otherEnzymes().stream().map(OpenQuestion.Outlook::enzyme).toList());
    assertEquals(List.of("DSEATKGKVKGGK"), peptides(only.otherEnzymes().get(0)));
  }

  @Test
  public void aFragmentOfAnotherProteinCannotBeResolved() {
    OpenQuestion only = resolve(">A\n#AAVAGGAAK\n>B\n#", true, "A", "B").get(0);
    assertEquals(List.of(), peptides(only.present()));
    assertEquals(List.of(), only.otherEnzymes());
  }

  @Test
  public void tellsIndistinguishableAccessionsApartAsFarAsTheyDiffer() {
    OpenQuestion only =
        resolve(">sp|A|A_X\n#AAVAGGAAK\n>B\n#AALAGGAAK\n>C\n#AAIAGGAAK", false, "A", "B", "C")
            .get(0);
    assertEquals(OpenQuestion.Kind.INDISTINGUISHABLE, only.kind());
    assertEquals(2, only.present().distinguished());
    assertEquals(List.of("B", "C"), only.present().candidates().get(0).accessions());
    assertFalse(peptides(only.present()).contains(SHARED));
    assertFalse(only.isSettledBy(only.present()));
  }

  @Test
  public void warnsOfAnAccessionThatTheDatabaseLacks() {
    assertEquals(List.of(), resolve(">A\n#", true, "A", "B"));
    assertTrue(warnings.toString(), warnings.get(0).endsWith("lacks an accession: 1 (B)."));
  }

  @Test
  public void penalisesLengthMissedCleavagesAndMotifs() {
    assertEquals(new Measurability(0, List.of()), Measurability.of("AAVAGGAAK", 0));
    assertEquals(
        new Measurability(
            9,
            List.of(
                "missed cleavage",
                "short",
                "N-terminal Q or E cyclises",
                "NG deamidates",
                "N-glycosylation motif")),
        Measurability.of("QKNGSAK", 1));
  }
}

package org.pepgraph.core.variants;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.pepgraph.core.input.InputException;

/** Masses, modifications and tolerances on small entries. */
public class MassSearchTest {
  private static List<String> find(
      String sequence, double mass, String fixed, String variable, int most) {
    MassWindows windows =
        new MassWindows(
            List.of(new MassWindows.Query(mass, 0.0001)),
            new Masses(Modification.parseAll(fixed)),
            Modification.parseAll(variable),
            most);
    List<String> found = new ArrayList<>();
    new MassSearch(ProteinGraph.of(Entries.entry(sequence), Entries.TRYPSIN), windows)
        .find(
            Bounds.NONE,
            Entries.QUIET,
            match -> {
              assertEquals(mass, match.mass(), 0.0001);
              List<String> names = match.modifications().stream().map(Modification::name).toList();
              found.add(match.peptide().sequence() + names);
            });
    return found;
  }

  @Test
  public void aPeptidesMassIncludesWater() {
    assertEquals(List.of("PEPTIDE[]"), find("PEPTIDE", 799.35996, "", "", 0));
    assertEquals(List.of(), find("PEPTIDE", 781.34940, "", "", 0));
  }

  @Test
  public void everyResidueHasItsMass() {
    assertEquals(1, find("ACDEFGHIKLMNPQRSTVWY", 2394.12491, "", "", 0).size());
    assertEquals(
        1, find("UOJ", 150.953636 + 237.147727 + 113.084064 + 18.010565, "", "", 0).size());
  }

  @Test
  public void fixedModificationsAreOnEverySite() {
    double mass = 2 * 103.009185 + 128.094963 + 18.010565 + 2 * 57.021464 + 2 * 229.162932;
    assertEquals(
        List.of("CCK[]"), find("CCK", mass, "C+57.021464, k+229.162932; nterm+229.162932", "", 0));
  }

  @Test
  public void variableModificationsNeedASiteEachAndKeepToTheCap() {
    double mmk = 2 * 131.040485 + 128.094963 + 18.010565;
    String oxidation = "M+15.9949";
    assertEquals(List.of("MMK[]"), find("MMK", mmk, "", oxidation, 3));
    assertEquals(
        List.of("MMK[M+15.9949, M+15.9949]"), find("MMK", mmk + 2 * 15.9949, "", oxidation, 3));
    assertEquals(List.of(), find("MMK", mmk + 2 * 15.9949, "", oxidation, 1));
    assertEquals(List.of(), find("MMK", mmk + 3 * 15.9949, "", oxidation, 3));
    assertEquals(List.of(), find("MMK", mmk + 42 + 14, "", "K+42, KR+14", 3));
    assertEquals(List.of("MMK[K+42, N-term-17]"), find("MMK", mmk + 25, "", "K+42, N-term-17", 3));
  }

  @Test
  public void aPeptideWithAnAmbiguousResidueMatchesNoMass() {
    double gk = 57.021464 + 128.094963 + 18.010565;
    assertEquals(List.of("GK[]"), find("GXKGK", gk, "", "", 0));
  }

  @Test
  public void impossibleModificationsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Modification.parseAll("M+15,99"));
    assertThrows(IllegalArgumentException.class, () -> Modification.parseAll("Oxidation (M)"));
    assertThrows(IllegalArgumentException.class, () -> new Masses(Modification.parseAll("G-60")));
    List<Modification> many = Modification.parseAll("A+1,C+2,D+3,E+4,F+5,G+6,H+7,I+8,K+9,L+10");
    assertThrows(InputException.class, () -> ModificationSet.all(many, 8));
  }
}

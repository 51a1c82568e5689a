package org.pepgraph.core.peptides;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.util.List;
import org.junit.Test;

/** One peptide in the notations of many search engines. */
public class PeptideNotationTest {
  @Test
  public void everyNotationGivesTheSameResidues() {
    for (String written :
        List.of(
            "NAMSCK",
            " namsck ",
            "_(ac)NAM(ox)SCK_",
            "_(Acetyl (Protein N-term))NAM(Oxidation (M))SCK_",
            "n[43]NAM[147]SCKc[17]",
            "(UniMod:1)NAMSC(UniMod:4)K",
            "_NAMSC[+C2+H3+N+O]K[GlyGly (K)]_",
            "_NAMSCK_.2",
            "[K].nAmSck.[MS]",
            "[-].NAMSCK.[-]",
            "[+304.207]-NAMSC[+57.0214]K",
            "K.NAM[15.9949]SCK.S",
            "-.NAMSCK.-",
            "K.n[42.0106]NAMSCK.-",
            "K.[UNIMOD:737]NAMSCK[UNIMOD:737].K",
            "R.+42.011NAM+15.995SC-17.027K.A",
            "K.NAM*S#CK.A",
            ".(Gln->pyro-Glu)NAM(Oxidation)SCK(Label:13C(6)15N(2)).(Amidated)",
            "NA(ox)M[ph]SCK",
            "NAoxMSCK",
            "NH2-NAM<ox>SCK-COOH",
            "<13C>[Phospho]^2?{Glycan:Hex}[Acetyl]-NAMSCK-[Amidated]/2",
            "N(AM[Oxidation]S)[+19.05]CK",
            "(?NA)MSCK")) {
      assertEquals(written, "NAMSCK", PeptideNotation.bare(written));
    }
  }

  @Test
  public void otherTextIsNoPeptide() {
    for (String text :
        List.of(
            "",
            "_",
            "-",
            "null",
            "NA",
            "P12345",
            "sp|P1|A",
            "12.5",
            "UNIDENTIFIED_PEPTIDE",
            "two words",
            "PEP(TIDE",
            "PEP]TIDE",
            "[ox]",
            "AAK;CCK",
            "file.name.txt")) {
      assertNull(text, PeptideNotation.bare(text));
    }
  }

  @Test
  public void aFormKeepsModificationsButNotFlanks() {
    assertEquals("AM[15.99]K", PeptideNotation.form("K.AM[15.99]K.S"));
    assertEquals("aMk", PeptideNotation.form("[K].aMk.[MS]"));
    assertEquals("AM(ox)K", PeptideNotation.form("_AM(ox)K_"));
    assertEquals(".(Acetyl)AMK", PeptideNotation.form(".(Acetyl)AMK"));
  }
}

package org.pepgraph.core.reading;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;

/** A table of unknown origin is read only as far as all its rows leave no doubt. */
public class UnknownTablesTest {
  private static final String FILLER =
      IntStream.range(0, 1200)
          .mapToObj(i -> "A".repeat(1 + i % 30) + "C".repeat(1 + i / 30) + "K\tF" + i + "\t1\t\n")
          .collect(Collectors.joining());

  private final TrialReader reading = new TrialReader();

  @Test
  public void aSampleMayBeginLikeAScore() {
    assertEquals(
        "[Ctrl_1, SNRPA_KD_1, RT_1]\nAAK [] 1 2 3\n",
        reading.shown("peptide,Ctrl_1,SNRPA_KD_1,RT_1,RT\nAAK,1,2,3,4"));
    assertEquals(
        "[SNRPA_KD_1]\nAAK [P1] 2\n",
        reading.shown("Protein.Ids,Stripped.Sequence,Precursor.Id,SNRPA_KD_1.raw\nP1,AAK,AAK2,2"));
    assertEquals(List.of(), reading.warnings);
  }

  @Test
  public void theNumbersOfAnUnknownSearchEngineAreNoSamples() {
    assertEquals(
        "[]\nAAK []\n",
        reading.shown("peptide,scan,charge,MatchScore,Obs,Hits\nAAK,1,2,30,500.2,7"));
    reading.assertWarned(
        "no intensities were read, because these columns of numbers might be scores, not samples: 'Obs', 'Hits'.");
  }

  @Test
  public void twoKindsOfIntensityAreNotBothSamples() {
    reading.refuseUnclear = true;
    reading.assertFault(
        "several kinds of intensity",
        "peptide,Raw area a,Raw area b,Norm area a,Norm area b\nAAK,1,2,3,4");
  }

  @Test
  public void reporterIonsComeBeforeAPrecursorsIntensity() {
    assertEquals(
        "[126_a, 127_a]\nAAK [] 1 2\n",
        reading.shown("peptide,run,intensity,126,127\nAAK,a,99,1,2"));
    reading.assertWarned("not read as samples: 1 ('intensity')");
  }

  @Test
  public void rowsThatDifferInAnUnknownColumnAreNotAddedUntilTheUserSaysSo() {
    String table = "peptide,run,isotope,intensity\nAAK,a,L,1\nAAK,a,H,4";
    assertEquals("[]\nAAK []\n", reading.shown(table));
    reading.assertWarned("rows of one peptide differ in 'isotope'");
    reading.runColumn = "isotope,run";
    assertEquals("[H_a, L_a]\nAAK [] 4 1\n", reading.shown(table));
    reading.runColumn = "";
    reading.repeats = RepeatedRows.DISTINCT;
    assertEquals("[a]\nAAK [] 5\n", reading.shown(table));
    reading.repeats = RepeatedRows.LARGEST;
    assertEquals("[a]\nAAK [] 4\n", reading.shown(table));
  }

  @Test
  public void theChannelsOfTwoPlexesAreNotAdded() {
    assertEquals(
        "[126_1, 127_1, 126_2, 127_2]\nAAK [] 1 2 - -\nCCK [] - - 3 4\n",
        reading.shown("peptide,plex,126,127\nAAK,1,1,2\nCCK,2,3,4"));
    reading.refuseUnclear = true;
    reading.assertFault(
        "differ in 'batch'", "peptide,scan,batch,126,127\nAAK,1,1,10,20\nAAK,2,2,30,40");
  }

  @Test
  public void scoresPerSampleRatiosAndQuantitiesOfProteinsAreNoSamples() {
    assertEquals(
        "[A_1, B_1]\nAAK [] 2000 3000\n",
        reading.shown("peptide,A_1,B_1,RT A_1,Spectral count B_1\nAAK,2000,3000,20.1,8"));
    assertEquals(
        "[114, 115]\nAAK [] 2000 3000\n",
        reading.shown("peptide,114,115,115/114\nAAK,2000,3000,1.5"));
    assertEquals(
        "[r]\nAAK [] 40000\n",
        reading.shown("peptide,run,Protein abundance,Height\nAAK,r,1e6,40000"));
    assertEquals(
        "[Intensity_a.mzML]\nAAK [] 5\n",
        reading.shown("Sequence,Intensity_a.mzML,Detection Type_a.mzML\nAAK,5,MSMS"));
  }

  @Test
  public void aSampleThatHappensToBeCalledAreaDoesNotHideTheOthers() {
    reading.refuseUnclear = true;
    reading.assertFault(
        "'Cortex_1', 'Cortex_2'", "peptide,Cortex_1,Cortex_2,Area17_1,Area17_2\nAAK,2,3,4,5");
  }

  @Test
  public void logarithmsAreNamed() {
    reading.shown("peptide,charge,a,b\nAAK,2,20.1,22.3\nAAK,3,18.2,19.9");
    reading.assertWarned("look like logarithms");
  }

  @Test
  public void decoratedListsAndDecoysInALabelAreUnderstood() {
    assertEquals(
        "[]\nAAK [P1, P2]\nCCK [A_X, B_X]\nDDK [sp|P1|A_X]\nEEK [Reverse_sp|P1|A_X] decoy\nFFK [sp|P1|A_X, sp|P2|B_X]\nGGK [P9] decoy\n",
        reading.shown(
            """
            peptide | proteins | label
            AAK | ['P1', 'P2'] | target
            CCK | A_X((1-9))((P1))||B_X((3-11))((P2)) | target
            DDK | >sp|P1|A_X Alpha, isoform 2 | target
            EEK | >Reverse >sp|P1|A_X Alpha | \s
            FFK | sp|P1|A_X/sp|P2|B_X/ | target
            GGK | P9 | decoy
            """));
  }

  @Test
  public void columnsThatMayRejectRowsAreAppliedOrNamed() {
    assertEquals(
        "[]\nAAK []\n",
        reading.shown("peptide,hit_qvalue,protein q-value,Excluded\nAAK,0,1,no\nCCK,0.3,0,no"));
    reading.assertWarned("may mark rejected rows, and were not applied: 1 ('Excluded')");
    assertEquals("[]\nAAK []\n", reading.shown("peptide,rank\nCCK,1\nAAK,0"));
  }

  @Test
  public void theLastRowDecidesAsMuchAsTheFirst() {
    String header = "peptide\tproteins\tCtrl\tProteinA_IP\n";
    String rows = "DDK\tX1;X2\t1\t5\nEEK\tHLA-A,B\t1\t\n";
    String early = reading.shown(header + rows + FILLER);
    assertEquals(early, reading.shown(header + FILLER + rows));
    assertTrue(early.startsWith("[Ctrl, ProteinA_IP]") && early.endsWith("EEK [HLA-A,B] 1 -\n"));
    assertTrue(
        reading
            .shown(header + "DDK\tX\t1.234\t\n" + FILLER + "EEK\tX\t1.234.567\t\n")
            .contains("DDK [X] 1234\n"));
    reading.assertFault(
        "thousands separator",
        header + "DDK\tX\t1.234\t\nFFK\tX\t0.5\t\n" + FILLER + "EEK\tX\t1.234.567\t\n");
  }

  @Test
  public void onlyKnownOrNamedLowerCaseIsATag() {
    assertEquals("[]\nAGSSK as AGssK []\n", reading.shown("peptide\nAGssK"));
    reading.assertWarned("--modification-tags");
    reading.tags = List.of("p");
    assertEquals("[]\nAGSK as AG(p)SK []\n", reading.shown("peptide\nAGpSK"));
  }

  @Test
  public void proFormaMayNameTheChargeCarrier() {
    assertEquals(
        "[]\nAMK as AM[Oxidation]K []\n", reading.shown("peptide\nAM[Oxidation]K/[Na:z+1]"));
  }

  @Test
  public void listsWithAnotherSeparatorAreSplitOrNamed() {
    assertEquals(
        "[]\nAAK [P00001, Q00002]\n", reading.shown("peptide | protein\nAAK | P00001/Q00002"));
    String table = "peptide | protein\nAAK | A1:B1\nCCK | A1";
    assertEquals("[]\nAAK [A1:B1]\nCCK [A1]\n", reading.shown(table));
    reading.assertWarned("look like lists of others");
    reading.separators = Optional.of(":");
    assertEquals("[]\nAAK [A1, B1]\nCCK [A1]\n", reading.shown(table));
  }

  @Test
  public void aTableWithOnlyLeadingProteinsIsNamed() {
    reading.shown("peptide\tproteins\ta\tb\n" + FILLER);
    reading.assertWarned("no peptide has more than one protein");
  }

  @Test
  public void theAccountHasEveryColumnAndEveryRow() {
    reading.shown(
        "peptide,protein,q-value,note,MW,a_1\nAAK,P1,0,x,800,5\nAAK,P2,0,x,800,5\nCCK,P1,0.5,x,900,1\n,P1,0,x,1,1");
    assertEquals(
        """
        format Plain table: one row: not known; source: This manual
        quantity a_1: each row once, summed per peptide and sample
        sample a_1: column a_1
        column peptide: the peptide
        column protein: the proteins
        column q-value: a q-value, used as a filter
        column note: not used: it holds text
        column MW: not used: its name is that of an annotation
        column a_1: intensities
        rows rows that repeat a signal: counted once 1
        rows rows with a q-value above 0.01: left out 1
        rows rows without a peptide sequence: left out 1
        rows rows with a peptide: read 3
        rows rows that pass the filters: used 2
        """,
        reading.account.stream()
            .map(
                line ->
                    line.item()
                        + " "
                        + line.name()
                        + ": "
                        + line.meaning()
                        + (line.count() == null ? "" : " " + line.count())
                        + "\n")
            .collect(Collectors.joining()));
  }
}

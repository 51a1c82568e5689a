package org.pepgraph.core.reading;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.Test;

/** Each signal counts once, in its own sample, and not at all if its program rejected it. */
public class SignalsTest {
  private final TrialReader reading = new TrialReader();

  @Test
  public void aPeakCountsOnceHoweverManySpectraItHas() {
    assertEquals(
        "[a, b]\nAAK [P1] 12 9\n",
        reading.shown(
            """
            Spectrum | Peptide | Charge | Intensity | Protein | Mapped Proteins
            a.1.1.2 | AAK | 2 | 9 | P1 | \s
            a.2.2.3 | AAK | 3 | 3 | P1 | \s
            b.1.1.2 | AAK | 2 | 9 | P1 | \s
            b.2.2.2 | AAK | 2 | 9 | P1 | \s
            b.3.3.2 | AAK | 2 | 8 | P1 | \s
            """));
    assertEquals(
        "[a]\nAAK [P1] 5\n",
        reading.shown(
            """
            Annotated Sequence | Protein Accessions | Charge | First Scan | Spectrum File | Precursor Abundance
            [K].AAK.[A] | P1 | 2 | 1 | a.raw | 5
            [K].AAK.[A] | P1 | 2 | 2 | a.raw | 5
            """));
    assertEquals(List.of(), reading.warnings);
  }

  @Test
  public void peaksOfRunsThatTheUserJoinsAreStillAdded() {
    reading.runPattern = Optional.of(Pattern.compile("(.+)_F\\d"));
    assertEquals(
        "[a]\nAAK [] 10\n",
        reading.shown(
            "Annotated Sequence | Charge | Spectrum File | Precursor Area\nAAK | 2 | a_F1.raw | 5\nAAK | 2 | a_F2.raw | 5"));
  }

  @Test
  public void aValueOfTheWholeSequenceGoesToOneFormInEitherOrder() {
    reading.separateForms = true;
    String header = "R.FileName | EG.ModifiedSequence | PEP.Quantity\n";
    String expected = "[a]\nAMK [] 7\nAMK as AM[Ox]K [] -\n";
    assertEquals(expected, reading.shown(header + "a | _AM[Ox]K_ | 7\na | _AMK_ | 7"));
    assertEquals(expected, reading.shown(header + "a | _AMK_ | 7\na | _AM[Ox]K_ | 7"));
  }

  @Test
  public void theChannelsOfDiaNnAreSamplesWhetherInAColumnOrInTheSequence() {
    assertEquals(
        "[H_a, L_a]\nAAK as AAK(SILAC) [] - 1\n",
        reading.shown(
            """
            Run | Channel | Modified.Sequence | Precursor.Id | Channel.Q.Value | Precursor.Quantity
            a | L | AAK(SILAC) | x | 0.001 | 1
            a | H | AAK(SILAC) | x | 0.8 | 2
            """));
    assertEquals(
        "[0_a, 4_a]\nAAK as (mTRAQ)AAK(mTRAQ) [] 1 2\n",
        reading.shown(
            """
            Run | Modified.Sequence | Precursor.Quantity
            a | (mTRAQ-n-0)AAK(mTRAQ-K-0) | 1
            a | (mTRAQ-n-4)AAK(mTRAQ-K-4) | 2
            """));
    assertEquals(new Sample("4_a", "", "a", "4", List.of("a"), ""), reading.samples.get(1));
    assertEquals(
        "[H_a, H_b, L_a, L_b]\nAAK as AAK(SILAC) [P1] 3 4 1 2\n",
        reading.shown(
            """
            Protein.Group | Modified.Sequence | Precursor.Id | a.raw | b.raw
            P1 | AAK(SILAC-K-L) | l | 1 | 2
            P1 | AAK(SILAC-K-H) | h | 3 | 4
            """));
  }

  @Test
  public void labelsThatNoColumnTellsApartAreNamed() {
    reading.shown("peptide,a,b\nAAK,1,2\nAAK[Label:13C(6)15N(2)],3,4");
    reading.assertWarned("carry isotope labels");
    reading.shown(
        "R.FileName,EG.ModifiedSequence,FG.LabeledSequence,FG.Quantity\na,_CCK_,_CCK[Lys8]_,5");
    reading.assertWarned("'_CCK[Lys8]_'");
    reading.shown(
        "Peptide,Replicate,Precursor Mz,Precursor Charge,Fragment Ion,Area\nDDK,a,516.2,2,y1,1\nDDK,a,520.2,2,y1,9");
    reading.assertWarned("'DDK/2'");
  }

  @Test
  public void aPrecursorThatHasTwoValuesInOneRunIsNamed() {
    assertEquals(
        "[a]\nAAK [] 3\n",
        reading.shown("Run | Stripped.Sequence | Precursor.Quantity\na | AAK | 1\na | AAK | 3"));
    reading.assertWarned("several rows with different intensities in one sample");
  }

  @Test
  public void msstatsKeepsLabelsApartAndJoinsFractions() {
    String header =
        "ProteinName,PeptideSequence,IsotopeLabelType,Condition,BioReplicate,Run,Fraction,Intensity\n";
    assertEquals(
        "[H_x_1, L_x_1]\nAAK [P1] 8 1\n",
        reading.shown(header + "P1,AAK,L,x,1,1,1,1\nP1,AAK,H,x,1,1,1,8"));
    String fractions =
        header + "P1,AAK,L,x,1,1,1,4\nP1,AAK,L,x,1,2,2,4\nP1,AAK,L,y,2,3,1,1\nP1,AAK,L,y,2,4,2,7";
    assertEquals("[x_1, y_2]\nAAK [P1] 8 8\n", reading.shown(fractions));
    assertEquals(List.of("x_1", "x_2"), reading.samples.get(0).runs());
    reading.joinFractions = false;
    assertEquals("[x_1, x_2, y_3, y_4]\nAAK [P1] 4 4 1 7\n", reading.shown(fractions));
  }

  @Test
  public void fractionsThatCannotBeMatchedUpStayApartWithAWarning() {
    assertEquals(
        "[x_1, x_2, x_3]\nAAK [] 1 2 3\n",
        reading.shown(
            "PeptideSequence,Condition,BioReplicate,Run,Fraction,Intensity\nAAK,x,1,1,1,1\nAAK,x,1,2,2,2\nAAK,x,1,3,1,3"));
    reading.assertWarned("does not tell which belong together");
  }

  @Test
  public void msstatsTmtHasAPlexPerMixtureAndAConditionPerChannel() {
    assertEquals(
        "[126_m_1, 127_m_1]\nAAK [] 5 -\n",
        reading.shown(
            """
            PeptideSequence,PSM,Mixture,TechRepMixture,Fraction,Run,Channel,Condition,BioReplicate,Intensity
            AAK,s1,m,1,1,f1,126,x,1,2
            AAK,s1,m,1,1,f1,127,Empty,Empty,9
            AAK,s2,m,1,2,f2,126,x,1,3
            """));
    assertEquals(
        new Sample("126_m_1", "x", "m_1", "126", List.of("f1", "f2"), ""), reading.samples.get(0));
  }

  @Test
  public void maxQuantJoinsTheFractionsOfAnExperiment() {
    assertEquals(
        "[e, f]\nAAK [] 3 4\n",
        reading.shown(
            """
            Sequence | Modified sequence | Raw file | Fraction | Experiment | Intensity
            AAK | _AAK_ | r1 | 1 | e | 1
            AAK | _AAK_ | r2 | 2 | e | 2
            AAK | _AAK_ | r3 | 1 | f | 4
            """));
    assertEquals(
        "[Intensity]\nAAK [] 4\n",
        reading.shown("Sequence | Leading razor protein | Intensity\nAAK |  | 4"));
  }

  @Test
  public void theFileIdOfProteomeDiscovererGivesPlexAndFraction() {
    assertEquals(
        "[126_F1, 127N_F1, 126_F2, 127N_F2]\nAAK [] 5 7 10 20\n",
        reading.shown(
            """
            Annotated Sequence | File ID | PSM Ambiguity | Quan Info | Abundance: 126 | Abundance: 127N
            AAK | F1.1 | Selected |  | 1 | 2
            AAK | F1.2 | Unambiguous | NotUnique | 4 | 5
            AAK | F1.2 | Unambiguous | ExcludedByMethod | 99 | 99
            CCK | F1.1 | Rejected |  | 1 | 2
            AAK | F2.1 | Unambiguous |  | 10 | 20
            """));
    reading.assertWarned("matches that Proteome Discoverer rejected left out: 1 of 5.");
  }

  @Test
  public void fragPipeHasUnusedChannelsAndAFilePerPlex() {
    assertEquals(
        "[x_1_p, y_1_p]\nAAK [P1] 4 6\n",
        reading.shown(
            """
            Spectrum | Peptide | Intensity | Protein | Mapped Proteins | Quan Usage | x_1 | y_1 | NA | NA
            p_f01.1.1.2 | AAK | 99 | P1 |  | true | 1 | 2 | 7 | 7
            p_f02.1.1.2 | AAK | 99 | P1 |  | true | 3 | 4 | 7 | 7
            p_f02.2.2.2 | AAK | 99 | P1 |  | false | 50 | 50 | 7 | 7
            """));
    assertEquals("y", reading.samples.get(1).condition());
    String header = "Spectrum | Peptide | Intensity | Mapped Proteins | Quan Usage | x_1 | y_1\n";
    assertEquals(
        "[x_1_p, y_1_p]\nAAK [] 1 2\n",
        reading.shown(header + "p.1.1.2 | AAK | 9 |  | true | 1 | 2\nTotal |  | 9"));
    reading.shown(
        "Spectrum | Peptide | Intensity | x_1 | y_1 | Quan Usage | Mapped Proteins\np.1.1.2 | AAK | 9 | 1 | 2 | true");
    reading.assertWarned("no channels follow");
    assertEquals(
        "[126_p, 127N_p, 126_q, 127N_q]\nAAK [P1] 1 2 3 4\n",
        reading.shown(
            """
            Spectrum.Name,Spectrum.File,Peptide.Sequence,Protein,Mapped.Proteins,Intensity,Channel 126,Channel 127N
            p.1.1.2,p.mzML,AAK,P1,,99,1,2
            q.1.1.2,q.mzML,AAK,P1,,99,3,4
            """));
  }

  @Test
  public void tmtIntegratorIsLogarithmicUnlessItsValuesAreLarge() {
    String header = "Index | ProteinID | Peptide | MaxPepProb | ReferenceIntensity | a_1 | b_1\n";
    assertEquals(
        "[a_1, b_1]\nAAK [P1] 1024 1\n", reading.shown(header + "i | P1 | AAK | 1 | 9 | 10 | 0"));
    assertEquals(
        "[a_1, b_1]\nAAK [P1] 10 5000\n",
        reading.shown(header + "i | P1 | AAK | 1 | 9 | 10 | 5000"));
  }

  @Test
  public void sageReporterIonsAreJoinedToTheirMatchesInEitherOrder() {
    String matches =
        """
        peptide | proteins | filename | scannr | spectrum_q | ms2_intensity
        AAK | P1 | a.mzML | s1 | 0 | 99
        AAK | P1 | b.mzML | s1 | 0 | 99
        CCK | P1 | a.mzML | s2 | 0.5 | 99
        DDK | P1 | a.mzML | s9 | 0 | 99
        """;
    String reporters =
        "filename | scannr | tmt_1 | tmt_2\na.mzML | s1 | 1 | 2\na.mzML | s2 | 5 | 5\nb.mzML | s1 | 3 | 4";
    String expected = "[tmt_1_a, tmt_2_a, tmt_1_b, tmt_2_b]\nAAK [P1] 1 2 3 4\nDDK [P1] - - - -\n";
    assertEquals(expected, reading.shown(matches, reporters));
    assertEquals(expected, reading.shown(reporters, matches));
    reading.assertWarned("that the file of reporter ions lacks: 1.");
    reading.assertFault("Give it together with", reporters);
  }

  @Test
  public void spectronautLeavesOutWhatItExcludedOrDidNotFindInARun() {
    assertEquals(
        "[a]\nAAK [] 3\n",
        reading.shown(
            """
            R.FileName | EG.ModifiedSequence | F.FrgIon | F.ExcludedFromQuantification | F.NormalizedPeakArea
            a | _AAK_ | y1 | False | 1
            a | _AAK_ | y2 | False | 2
            a | _AAK_ | y3 | True | 50
            """));
    reading.assertWarned("fragments excluded from quantification left out: 1 of 3.");
    assertEquals(
        "[a, aa]\nAAK [] 1 -\n",
        reading.shown(
            """
            EG.PrecursorId | [1] a.raw.EG.TotalQuantity (Settings) | [2] aa.raw.EG.TotalQuantity (Settings) | [1] a.raw.EG.Qvalue | [2] aa.raw.EG.Qvalue
            _AAK_.2 | 1 | 2 | 0.001 | 0.7
            _CCK_.2 | 1 | 2 | 0.6 | 0.7
            """));
  }

  @Test
  public void openSwathTakesTheBestPeakThatPasses() {
    assertEquals(
        "[a, b]\nAAK [P1, P2] 1 5\n",
        reading.shown(
            """
            transition_group_id | decoy | filename | Sequence | Charge | Intensity | ProteinName | peak_group_rank | m_score
            0 | 0 | /d/a.mzML | AAK | 2 | 90 | 2/P1/P2 | 2 | 0.005
            0 | 0 | /d/a.mzML | AAK | 2 | 1 | 2/P1/P2 | 1 | 0.001
            0 | 0 | /d/b.mzML | AAK | 2 | 5 | 2/P1/P2 | 2 | 0.005
            0 | 0 | /d/b.mzML | AAK | 2 | 70 | 2/P1/P2 | 3 | 0.4
            1 | 1 | /d/b.mzML | KAA | 2 | 70 | DECOY_1/P1 | 1 | 0.001
            """));
  }

  @Test
  public void labelsInTheHeaderAreChannelsOnlyWhereTheExperimentHasLabels() {
    assertEquals(
        "[light_a, heavy_a, light_b, heavy_b]\nAAK [] 1 2 3 4\n",
        reading.shown(
            "Peptide,Replicate Name,Precursor Charge,light Total Area,heavy Total Area\nAAK,a,2,1,2\nAAK,b,2,3,4"));
    assertEquals(
        "[ctrl, H, L]\nAAK [] 3 1 2\n",
        reading.shown(
            "Sequence,Leading razor protein,Intensity ctrl,Intensity H,Intensity L,Evidence IDs\nAAK,,3,1,2,1"));
  }

  @Test
  public void skylineCountsASharedPeptideOnceAndKeepsItsStandardApart() {
    assertEquals(
        "[heavy_a.raw, light_a.raw]\nAAK [P1, P2] 50 3\n",
        reading.shown(
            """
            Protein Name,Peptide Modified Sequence,Fragment Ion,Isotope Label Type,File Name,Area,Truncated
            P1,AAK,y1,light,a.raw,3,False
            P2,AAK,y1,light,a.raw,3,False
            P1,AAK,y2,light,a.raw,9,True
            P1,AAK,y1,heavy,a.raw,50,False
            """));
  }
}

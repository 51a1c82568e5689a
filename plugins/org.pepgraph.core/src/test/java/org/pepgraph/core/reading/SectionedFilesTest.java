package org.pepgraph.core.reading;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;

/** mzTab, OpenMS's text and PIA's CSV, whose rows are tagged. */
public class SectionedFilesTest {
  private final TrialReader reading = new TrialReader();

  @Test
  public void mzTabCountsAFeatureOnceAndAddsThePeptidesOfItsMatches() {
    assertEquals(
        """
        [low, high]
        ACK as AC[UNIMOD:4]K [P1, P2] 10 -
        DDK as [UNIMOD:21]?[CHEMMOD:+1.5]-DDK [P3, P4] - -
        EEK [X1] - - decoy
        """,
        reading.shown(
            """
            COM | made up
            MTD | psm_search_engine_score[1] | [MS, MS:1001171, Mascot:score, ]
            MTD | psm_search_engine_score[2] | [MS, MS:1002354, PSM-level q-value, ]
            MTD | study_variable[1]-description | low
            MTD | study_variable[2]-description | high
            PRH | accession
            PRT | P1
            PEH | sequence | accession | modifications | charge | peptide_abundance_study_variable[1] | peptide_abundance_stdev_study_variable[1] | peptide_abundance_study_variable[2]
            PEP | ACK | P1 | 2-UNIMOD:4 | 2 | 5 | 1 | null
            PEP | ACK | P2 | 2-UNIMOD:4 | 2 | 5 | 1 | null
            PEP | ACK | P1 | 2-UNIMOD:4 | 3 | 5 | 1 | null
            PSH | sequence | accession | modifications | search_engine_score[1] | search_engine_score[2] | opt_global_cv_MS:1002217_decoy_peptide
            PSM | DDK | P3,P4 | 0-CHEMMOD:+1.5,1[MS,MS:1001876, probability, 0.8]|2-UNIMOD:21 | 50 | 0.001 | 0
            PSM | EEK | X1 | null | 50 | 0.001 | 1
            PSM | FFK | P3 | null | 5 | 0.3 | 0
            """));
  }

  @Test
  public void mzTabGivesItsAssaysAsReplicatesWhereTheyHaveValues() {
    String file =
        """
        MTD | study_variable[1]-assay_refs | assay[1],assay[2]
        MTD | study_variable[1]-description | low
        PEH | sequence | accession | peptide_abundance_assay[1] | peptide_abundance_assay[2] | peptide_abundance_study_variable[1]
        PEP | AAK | P1 | 1 | 3 | 2
        """;
    assertEquals("[low_1, low_2]\nAAK [P1] 1 3\n", reading.shown(file));
    assertEquals(
        List.of(
            "the peptide", "the proteins", "intensities", "intensities", TableReader.NOT_NEEDED),
        reading.account.stream()
            .filter(line -> line.item() == Account.Item.COLUMN)
            .skip(1)
            .map(Account.Line::meaning)
            .toList());
    assertEquals("[low]\nAAK [P1] 2\n", reading.shown(file.replace("1 | 3", "null | null")));
  }

  @Test
  public void anMzTabPeptideFallsWithItsMatches() {
    assertEquals(
        "[]\nAAK [X1] decoy\nARK as AR[SUBST:R]K [P1]\nSCK as S[UNIMOD:21]C[UNIMOD:4]K [P1]\n",
        reading.shown(
            """
            MTD | psm_search_engine_score[1] | [MS, MS:1003115, OpenMS:Target-decoy PSM q-value, ]
            PEH | sequence | accession
            PEP | DDK | P1
            PSH | sequence | accession | modifications | search_engine_score[1] | opt_cv_MS:1002217_decoy_peptide
            PSM | DDK | P1 | null | 0.3 | 0
            PSM | AAK | X1 | null | 0 | 1
            PSM | AEK | P1 | 2-SUBST:R | 0 | 0
            PSM | SCK | P1 | 1-UNIMOD:21,1-[MS, MS:1001524, fragment neutral loss, 98],2-UNIMOD:4 | 0 | 0
            """));
  }

  @Test
  public void anOpenMsPeptideTakesTheIntensitiesOfItsFeatureOnce() {
    assertEquals(
        "[intensity_0, intensity_1]\nAAK [P1] 11 2\nCCK [P2] - - decoy\n",
        reading.shown(
            """
            #Consensus features extracted from x
            #UNASSIGNEDPEPTIDE | sequence | accessions | target_decoy
            #CONSENSUS | intensity_cf | intensity_0 | intensity_1
            #PEPTIDE | sequence | accessions | target_decoy
            UNASSIGNEDPEPTIDE | CCK | P2 | decoy
            CONSENSUS | 9 | 1 | 2
            PEPTIDE | AAK | P1 | target
            PEPTIDE | AAK | P1 | target
            CONSENSUS | 9 | 100 | 100
            CONSENSUS | 9 | 10 | nan
            PEPTIDE | AAK | P1 | target
            """));
  }

  @Test
  public void piaIsReadDespiteItsDoubledAccessions() {
    String headers =
        """
        "COLS_PROTEIN","Proteins","Score"
        "COLS_PEPTIDE","Sequence","Accessions","Modifications","best scores","score names"
        "COLS_PSMSET","Sequence","Accessions","Modifications","Decoy","scores","score names"
        """;
    String matches =
        """
        "COLS_PSM","Sequence","Sequence","Accessions","Modifications","Decoy","scores","score names"
        """;
    String rows =
        """
        "PROTEIN","P1;P2","9"
        "PEPTIDE","AMK","P1;P2","[2,15.9949]","9","Score"
        "PSMSET","AMK","P1;P2","P1;P2","[2,15.9949]","false","9;0.001","Score;PSM q-value"
        "PSM","AMK","P1;P2","P1;P2","[2,15.9949]","false","9","Score"
        "PEPTIDE","CCK","X1","","9","Score"
        "PSMSET","CCK","X1","X1","","true","9;0.001","Score;PSM q-value"
        "PSM","CCK","X1","X1","","true","9","Score"
        "PEPTIDE","DDK","P1","","1","Score"
        "PSMSET","DDK","P1","P1","","false","1;0.4","Score;PSM q-value"
        "PSM","DDK","P1","P1","","false","1","Score"
        "PEPTIDE","EEK","P1","","9","Score"
        """;
    String expected = "[]\nAMK as AM[+15.9949]K [P1, P2]\nCCK [X1] decoy\nEEK [P1]\n";
    assertEquals(expected, reading.shown(headers + matches + rows));
    assertEquals(expected, reading.shown(headers + rows.replaceAll("\"PSM\",.*\n", "")));
  }

  @Test
  public void olderPiaFilesHaveAccessionsOnlyWithThePeptide() {
    assertEquals(
        "[]\nAAK [P1]\nCCK [P2]\n",
        reading.shown(
            """
            "COLS_PEPTIDES";"sequence";"accessions"
            "COLS_PSM";"filename";"sequence"
            "PEPTIDE";"AAK";"P1"
            "PSM";"a";"AAK"
            "PEPTIDE";"CCK";"P2"
            "PSM";"a";"CCK"
            """));
  }

  @Test
  public void filesWithoutPeptidesOrHeadersSaySo() {
    reading.assertFault(
        "holds no peptides", "MTD | mzTab-version | 1.0\nPRH | accession\nPRT | P1");
    reading.assertFault("holds no peptides", "COLS_PROTEIN,Proteins\nPROTEIN,P1");
    reading.assertFault("holds no peptides", "#CONSENSUS | intensity_0\nCONSENSUS | 1");
    reading.assertFault("line 2: a PSM row comes before the header", "MTD | a | b\nPSM | AAK");
  }
}

package org.pepgraph.core.reading;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

/** Small synthetic files of pepXML and of OpenMS's XML formats. */
public class XmlFormatsTest {
  private static final String PEP_XML =
      """
      <?xml version="1.0"?>
      <msms_pipeline_analysis>
        <peptideprophet_summary><roc_error_data charge="all">
          <error_point error="0.005" min_prob="0.9"/><error_point error="0.2" min_prob="0.1"/>
        </roc_error_data></peptideprophet_summary>
        <search_hit hit_rank="1" peptide="AMK" protein="P1 with words" num_tot_proteins="2">
          <alternative_protein protein="P2"/>
          <modification_info><mod_aminoacid_mass position="2" mass="147.0354"/></modification_info>
          <peptideprophet_result probability="0.95"/>
        </search_hit>
        <search_hit hit_rank="2" peptide="CCK" protein="P1"/>
        <search_hit hit_rank="1" peptide="DDK" protein="P1" is_rejected="1"/>
        <search_hit hit_rank="1" peptide="EEK" protein="rev_P1"><peptideprophet_result probability="0.5"/></search_hit>
      </msms_pipeline_analysis>
      """;

  private static final String PROTEINS =
      """
      <ProteinHit id="0" accession="P1"/>
      <ProteinHit id="1" accession="X2"><UserParam name="target_decoy" value="decoy"/></ProteinHit>
      """;

  private final TrialReader reading = new TrialReader();

  @Test
  public void pepXmlGivesTheBestHitsWithAllTheirProteins() {
    String best = "[]\nAMK as AM[147.04]K [P1, P2]\n";
    assertEquals(best + "EEK [rev_P1] decoy\n", reading.shown(PEP_XML));
    reading.assertWarned("leaves them out) kept: 1 of 4.");
    reading.prophet = true;
    assertEquals(best, reading.shown(PEP_XML));
  }

  @Test
  public void idXmlRanksItsHitsByTheirScores() {
    assertEquals(
        "[]\nCCK [P1]\nDDK [X2] decoy\n",
        reading.shown(
            "<IdXML>"
                + PROTEINS
                + """
                <PeptideIdentification score_type="xcorr" higher_score_better="true">
                  <PeptideHit score="1" sequence="AAK" protein_refs="0"/>
                  <PeptideHit score="3" sequence="CCK" protein_refs="0 1"/>
                </PeptideIdentification>
                <PeptideIdentification score_type="q-value"><PeptideHit score="0" sequence="DDK" protein_refs="1"/></PeptideIdentification>
                <PeptideIdentification score_type="q-value"><PeptideHit score="0.3" sequence="EEK" protein_refs="0"/></PeptideIdentification>
                </IdXML>"""));
  }

  @Test
  public void consensusXmlCountsAFeatureOnceAndJoinsItsFractions() {
    String map =
        "<map id='%s' name='/d/%s.mzML' label='label-free'><UserParam name='fraction_group' value='%s'/><UserParam name='fraction' value='%s'/></map>";
    String hit =
        "<PeptideIdentification score_type='q-value'><PeptideHit score='0' sequence='AAK' protein_refs='0'/></PeptideIdentification>";
    String file =
        "<consensusXML>"
            + PROTEINS
            + "<mapList>"
            + map.formatted(0, "a1", 1, 1)
            + map.formatted(1, "a2", 1, 2)
            + map.formatted(2, "b1", 2, 1)
            + "</mapList><consensusElement><element map='0' it='1'/><element map='2' it='8'/>"
            + hit
            + hit
            + "</consensusElement><consensusElement><element map='1' it='2'/>"
            + hit
            + "</consensusElement><consensusElement><element map='1' it='99'/></consensusElement></consensusXML>";
    assertEquals("[fraction_group_1, fraction_group_2]\nAAK [P1] 3 8\n", reading.shown(file));
    reading.joinFractions = false;
    assertEquals("[a1, a2, b1]\nAAK [P1] 1 2 8\n", reading.shown(file));
    reading.assertFault("no map above has the id '7'", file.replace("map='2'", "map='7'"));
  }

  @Test
  public void deepNestingIsRefused() {
    reading.assertFault("nested more than 100 deep", "<IdXML>" + "<a>".repeat(200));
  }
}

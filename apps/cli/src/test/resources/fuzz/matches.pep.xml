<?xml version="1.0"?>
<msms_pipeline_analysis>
  <peptideprophet_summary><roc_error_data charge="all"><error_point error="0.005" min_prob="0.9"/></roc_error_data></peptideprophet_summary>
  <search_hit hit_rank="1" peptide="AMK" protein="P1" num_tot_proteins="2">
    <alternative_protein protein="P2"/>
    <modification_info mod_nterm_mass="43.02"><mod_aminoacid_mass position="2" mass="147.04"/></modification_info>
    <search_score name="qvalue" value="0.001"/>
    <peptideprophet_result probability="0.95"/>
  </search_hit>
</msms_pipeline_analysis>

<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.pepgraph.feature">
    <category name="pepgraph"/>
  </feature>
  <category-def name="pepgraph" label="Pepgraph">
    <description>Peptide-protein graphs for bottom-up proteomics.</description>
  </category-def>
</site>

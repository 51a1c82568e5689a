<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="pepgraph" name="Pepgraph" icon="icons/pepgraph.png"
        description="Peptide-protein graphs for bottom-up proteomics"/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.FastaDigesterNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.PeptideTableReaderNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.IncidenceMatrixReaderNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.PeptideMapperNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.RatioCalculatorNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.ProteinAdjacencyNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.DatabaseComparatorNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.TranscriptomeFilterNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.GraphBuilderNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.ComponentSplitterNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.IsomorphismClassifierNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.GraphStatisticsNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.ComponentViewerNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.ReportWriterNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.GraphWriterNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.PeptideNormalizerNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.ProteinInferenceNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.ProteinSummarizerNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.SharedPeptideQuantifierNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.ProfileViewerNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.ResolvingPeptidesNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.SearchSpaceCounterNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.VariantDigesterNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.MassQueryNodeFactory"/>
    <node category-path="/community/pepgraph" factory-class="org.pepgraph.knime.nodes.ProteinGraphViewerNodeFactory"/>
  </extension>
  <extension point="org.knime.core.ExtensionTable">
    <ExtensionTableLoader extensionTableLoader="org.pepgraph.knime.CompactTableLoader"/>
  </extension>
</plugin>

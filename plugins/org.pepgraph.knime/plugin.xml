<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="pepgraph" name="Pepgraph" icon="icons/pepgraph.png"
        description="Peptide-protein graphs for bottom-up proteomics"/>
    <category path="/community/pepgraph" level-id="main" name="From FASTA to Statistics" icon="icons/pepgraph.png"
        description="The five main nodes, in the order in which they are connected"/>
    <category path="/community/pepgraph" level-id="measured" name="Measured Peptides" icon="icons/pepgraph.png" after="main"
        description="Read search results and map them to their database"/>
    <category path="/community/pepgraph" level-id="compare" name="Compare and Filter" icon="icons/pepgraph.png" after="measured"
        description="Compare databases, filter by a transcriptome, and pair proteins"/>
    <category path="/community/pepgraph" level-id="quantification" name="Quantification" icon="icons/pepgraph.png" after="compare"
        description="Infer and quantify proteins"/>
    <category path="/community/pepgraph" level-id="variants" name="Variants and Isoforms" icon="icons/pepgraph.png" after="quantification"
        description="Protein graphs of UniProt entries"/>
    <category path="/community/pepgraph" level-id="output" name="View and Export" icon="icons/pepgraph.png" after="variants"
        description="Draw graphs, and write reports and graph files"/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/pepgraph/main" factory-class="org.pepgraph.knime.nodes.FastaDigesterNodeFactory"/>
    <node category-path="/community/pepgraph/main" factory-class="org.pepgraph.knime.nodes.GraphBuilderNodeFactory"
        after="org.pepgraph.knime.nodes.FastaDigesterNodeFactory"/>
    <node category-path="/community/pepgraph/main" factory-class="org.pepgraph.knime.nodes.ComponentSplitterNodeFactory"
        after="org.pepgraph.knime.nodes.GraphBuilderNodeFactory"/>
    <node category-path="/community/pepgraph/main" factory-class="org.pepgraph.knime.nodes.IsomorphismClassifierNodeFactory"
        after="org.pepgraph.knime.nodes.ComponentSplitterNodeFactory"/>
    <node category-path="/community/pepgraph/main" factory-class="org.pepgraph.knime.nodes.GraphStatisticsNodeFactory"
        after="org.pepgraph.knime.nodes.IsomorphismClassifierNodeFactory"/>
    <node category-path="/community/pepgraph/measured" factory-class="org.pepgraph.knime.nodes.PeptideReaderNodeFactory"/>
    <node category-path="/community/pepgraph/measured" factory-class="org.pepgraph.knime.nodes.PeptideTableReaderNodeFactory"
        deprecated="true"/>
    <node category-path="/community/pepgraph/measured" factory-class="org.pepgraph.knime.nodes.PeptideMapperNodeFactory"
        after="org.pepgraph.knime.nodes.PeptideReaderNodeFactory"/>
    <node category-path="/community/pepgraph/measured" factory-class="org.pepgraph.knime.nodes.RatioCalculatorNodeFactory"
        after="org.pepgraph.knime.nodes.PeptideMapperNodeFactory"/>
    <node category-path="/community/pepgraph/measured" factory-class="org.pepgraph.knime.nodes.IncidenceMatrixReaderNodeFactory"
        after="org.pepgraph.knime.nodes.RatioCalculatorNodeFactory"/>
    <node category-path="/community/pepgraph/compare" factory-class="org.pepgraph.knime.nodes.DatabaseComparatorNodeFactory"/>
    <node category-path="/community/pepgraph/compare" factory-class="org.pepgraph.knime.nodes.TranscriptomeFilterNodeFactory"
        after="org.pepgraph.knime.nodes.DatabaseComparatorNodeFactory"/>
    <node category-path="/community/pepgraph/compare" factory-class="org.pepgraph.knime.nodes.ProteinAdjacencyNodeFactory"
        after="org.pepgraph.knime.nodes.TranscriptomeFilterNodeFactory"/>
    <node category-path="/community/pepgraph/quantification" factory-class="org.pepgraph.knime.nodes.DifferentialAbundanceNodeFactory"/>
    <node category-path="/community/pepgraph/quantification" factory-class="org.pepgraph.knime.nodes.PeptideNormalizerNodeFactory"
        after="org.pepgraph.knime.nodes.DifferentialAbundanceNodeFactory"/>
    <node category-path="/community/pepgraph/quantification" factory-class="org.pepgraph.knime.nodes.ProteinInferenceNodeFactory"
        after="org.pepgraph.knime.nodes.PeptideNormalizerNodeFactory"/>
    <node category-path="/community/pepgraph/quantification" factory-class="org.pepgraph.knime.nodes.ProteinSummarizerNodeFactory"
        after="org.pepgraph.knime.nodes.ProteinInferenceNodeFactory"/>
    <node category-path="/community/pepgraph/quantification" factory-class="org.pepgraph.knime.nodes.SharedPeptideQuantifierNodeFactory"
        after="org.pepgraph.knime.nodes.ProteinSummarizerNodeFactory"/>
    <node category-path="/community/pepgraph/quantification" factory-class="org.pepgraph.knime.nodes.ProfileViewerNodeFactory"
        after="org.pepgraph.knime.nodes.SharedPeptideQuantifierNodeFactory"/>
    <node category-path="/community/pepgraph/quantification" factory-class="org.pepgraph.knime.nodes.ResolvingPeptidesNodeFactory"
        after="org.pepgraph.knime.nodes.ProfileViewerNodeFactory"/>
    <node category-path="/community/pepgraph/variants" factory-class="org.pepgraph.knime.nodes.SearchSpaceCounterNodeFactory"/>
    <node category-path="/community/pepgraph/variants" factory-class="org.pepgraph.knime.nodes.VariantDigesterNodeFactory"
        after="org.pepgraph.knime.nodes.SearchSpaceCounterNodeFactory"/>
    <node category-path="/community/pepgraph/variants" factory-class="org.pepgraph.knime.nodes.MassQueryNodeFactory"
        after="org.pepgraph.knime.nodes.VariantDigesterNodeFactory"/>
    <node category-path="/community/pepgraph/variants" factory-class="org.pepgraph.knime.nodes.ProteinGraphViewerNodeFactory"
        after="org.pepgraph.knime.nodes.MassQueryNodeFactory"/>
    <node category-path="/community/pepgraph/output" factory-class="org.pepgraph.knime.nodes.ComponentViewerNodeFactory"/>
    <node category-path="/community/pepgraph/output" factory-class="org.pepgraph.knime.nodes.ReportWriterNodeFactory"
        after="org.pepgraph.knime.nodes.ComponentViewerNodeFactory"/>
    <node category-path="/community/pepgraph/output" factory-class="org.pepgraph.knime.nodes.GraphWriterNodeFactory"
        after="org.pepgraph.knime.nodes.ReportWriterNodeFactory"/>
  </extension>
  <extension point="org.knime.core.ExtensionTable">
    <ExtensionTableLoader extensionTableLoader="org.pepgraph.knime.CompactTableLoader"/>
  </extension>
</plugin>

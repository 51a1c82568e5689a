package org.pepgraph.steps.nodes;

import java.util.List;
import org.pepgraph.steps.step.Step;

/** The list of nodes. */
public final class Steps {
  /** In the order of the manual. */
  public static final List<Step> ALL =
      List.of(
          new FastaDigester(),
          new PeptideReader(),
          new PeptideTableReader(),
          new IncidenceMatrixReader(),
          new PeptideMapper(),
          new RatioCalculator(),
          new GraphBuilder(),
          new ComponentSplitter(),
          new IsomorphismClassifier(),
          new GraphStatistics(),
          new ComponentViewer(),
          new ReportWriter(),
          new GraphWriter(),
          new ProteinAdjacency(),
          new DatabaseComparator(),
          new DifferentialAbundance(),
          new PeptideNormalizer(),
          new ProteinInference(),
          new ProteinSummarizer(),
          new SharedPeptideQuantifier(),
          new ProfileViewer(),
          new ResolvingPeptides(),
          new TranscriptomeFilter(),
          new SearchSpaceCounter(),
          new VariantDigester(),
          new MassQuery(),
          new ProteinGraphViewer());

  private Steps() {}
}

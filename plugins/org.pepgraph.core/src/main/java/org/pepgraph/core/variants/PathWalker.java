package org.pepgraph.core.variants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;

/**
 * Visits the paths of a protein graph within bounds, depth first. It enters no node from which the
 * bounds cannot be met, so its time follows the number of paths found. During a visit it stands for
 * the current path.
 */
public final class PathWalker {
  private static final int LENGTH_INTERVALS = 4;
  private static final int STEPS_PER_CHECK = 1 << 16;

  /** A further condition on paths, by the sum of their nodes' weights. */
  interface Scale {
    long weight(int node);

    /** Whether a path of some weight that now enters a node is worth following. */
    boolean admits(int node, long weight, int variantsLeft);
  }

  /** One node of the current path, with the path's sums up to and including it. */
  private static final class Frame {
    int node;
    int nextLink;
    int length;
    int missed;
    int variants;
    long weight;
    Cause cause = Cause.NONE;
  }

  private final ProteinGraph graph;
  private final List<ProteinGraph.Node> nodes;
  private final Bounds bounds;
  private final Reach lengths;
  private final Reach.Wanted wantedLengths;
  private final @Nullable Scale scale;
  private final Monitor monitor;
  private final List<Frame> frames = new ArrayList<>();
  private final StringBuilder residues = new StringBuilder();

  /** The frames whose residues are written out; one path shares most of them with the last. */
  private int spelled;

  private int depth;
  private long steps;

  PathWalker(ProteinGraph graph, Bounds wanted, @Nullable Scale scale, Monitor monitor) {
    this.graph = graph;
    this.nodes = graph.nodes();
    this.bounds = wanted.fittedTo(graph);
    this.scale = scale;
    this.monitor = monitor;
    long[] sizes = nodes.stream().mapToLong(node -> node.residues().length()).toArray();
    this.lengths = new Reach(graph, bounds, sizes, bounds.maxLength(), LENGTH_INTERVALS, monitor);
    this.wantedLengths = (low, high) -> high >= wanted.minLength();
  }

  /** Visits each path once, in an order that depends only on the entry. */
  static void walk(
      ProteinGraph graph, Bounds bounds, Monitor monitor, Consumer<PathWalker> visitor) {
    new PathWalker(graph, bounds, null, monitor).walk(visitor);
  }

  void walk(Consumer<PathWalker> visitor) {
    Frame nothing = new Frame();
    for (int first = 0; first < nodes.size(); first++) {
      Cause start = nodes.get(first).start();
      if (start != null) {
        enter(nothing, first, 0, start, visitor);
      }
      while (depth > 0) {
        Frame top = frames.get(depth - 1);
        List<ProteinGraph.Link> links = nodes.get(top.node).links();
        if (top.nextLink == links.size()) {
          depth--;
        } else {
          ProteinGraph.Link link = links.get(top.nextLink++);
          enter(top, link.target(), link.missedCleavages(), link.cause(), visitor);
        }
      }
    }
  }

  private void enter(Frame from, int node, int missed, Cause cause, Consumer<PathWalker> visitor) {
    if (++steps % STEPS_PER_CHECK == 0) {
      monitor.checkCancelled();
    }
    int missedLeft = bounds.missedCleavages() - from.missed - missed;
    int variantsLeft = bounds.variants() - from.variants - cause.variants();
    if (missedLeft < 0
        || variantsLeft < 0
        || !lengths.leadsTo(wantedLengths, node, from.length, missedLeft, variantsLeft)
        || (scale != null && !scale.admits(node, from.weight, variantsLeft))) {
      return;
    }
    if (depth == frames.size()) {
      frames.add(new Frame());
    }
    spelled = Math.min(spelled, depth);
    Frame frame = frames.get(depth++);
    frame.node = node;
    frame.nextLink = 0;
    frame.length = from.length + nodes.get(node).residues().length();
    frame.missed = from.missed + missed;
    frame.variants = from.variants + cause.variants();
    frame.weight = scale == null ? 0 : from.weight + scale.weight(node);
    frame.cause = cause;
    Cause end = nodes.get(node).end();
    if (end != null
        && end.variants() <= variantsLeft
        && frame.length >= bounds.minLength()
        && !endsBetterAtTwin(from, frame, end)) {
      visitor.accept(this);
    }
  }

  /** A path that can end at both of two twins is visited at the one that takes fewer variants. */
  private boolean endsBetterAtTwin(Frame from, Frame frame, Cause end) {
    int number = nodes.get(frame.node).twin();
    if (number < 0) {
      return false;
    }
    ProteinGraph.Node twin = nodes.get(number);
    Cause entering = twin.start();
    int missed = 0;
    if (depth > 1) {
      // The links to two twins are neighbours, as the twins are.
      ProteinGraph.Link link =
          nodes.get(from.node).links().get(from.nextLink - 1 + number - frame.node);
      entering = link.cause();
      missed = from.missed + link.missedCleavages();
    }
    if (entering == null || twin.end() == null || missed > bounds.missedCleavages()) {
      return false;
    }
    int here = frame.variants + end.variants();
    int there = from.variants + entering.variants() + twin.end().variants();
    return there < here || (there == here && number < frame.node);
  }

  long weight() {
    return frames.get(depth - 1).weight;
  }

  UniProtEntry entry() {
    return graph.entry();
  }

  Form form() {
    return nodes.get(frames.get(0).node).form();
  }

  String sequence() {
    residues.setLength(spelled == 0 ? 0 : frames.get(spelled - 1).length);
    for (; spelled < depth; spelled++) {
      residues.append(nodes.get(frames.get(spelled).node).residues());
    }
    return residues.toString();
  }

  /** The current path with all that is known of it. */
  public VariantPeptide peptide() {
    Frame top = frames.get(depth - 1);
    int from = nodes.get(frames.get(0).node).from();
    ProteinGraph.Node last = nodes.get(top.node);
    Cause end = Objects.requireNonNull(last.end());
    List<Feature> features = form().splicesAt(from, last.to());
    for (int i = 0; i < depth; i++) {
      Cause cause = frames.get(i).cause;
      if (!cause.isEmpty()) {
        features.addAll(cause.features());
      }
    }
    for (Feature feature : end.features()) {
      // A chain or peptide can be the cause of both ends.
      if (feature.type().isVariant() || !features.contains(feature)) {
        features.add(feature);
      }
    }
    features.sort(Comparator.comparingInt(Feature::from));
    return new VariantPeptide(
        sequence(),
        graph.entry().accession(),
        form().id(),
        from,
        last.to(),
        top.missed,
        top.variants + end.variants(),
        List.copyOf(features));
  }
}

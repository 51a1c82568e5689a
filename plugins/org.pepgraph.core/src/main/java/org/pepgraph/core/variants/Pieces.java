package org.pepgraph.core.variants;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One form and its edits, cut into pieces wherever a path can branch, start or end. A gap is the
 * place after that many residues of the form.
 */
final class Pieces {
  /** Stands for the gap at a side of a piece that lies inside an edit. */
  static final int INSIDE = -1;

  /** Residues between two gaps, which an edit wrote or, if that is null, are the form's own. */
  record Piece(String residues, int from, int to, @Nullable Feature edit, int left, int right) {
    Cause cause() {
      return edit == null ? Cause.NONE : Cause.of(edit);
    }
  }

  /** An edit placed on this form, by the gap that it leads to. */
  private record Edit(Feature feature, int right) {}

  private final Form form;
  private final LinkRule rule;
  private final GraphSize size;
  private final Map<Integer, List<Edit>> editsAtGap = new HashMap<>();
  private final SortedMap<Integer, Cause> startMarks = new TreeMap<>();
  private final Map<Integer, Cause> endMarks = new HashMap<>();
  private final BitSet breaks = new BitSet();
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Integer, IntArrayList> piecesAtGap = new HashMap<>();

  Pieces(Form form, List<Feature> features, LinkRule rule, GraphSize size) {
    this.form = form;
    this.rule = rule;
    this.size = size;
    String sequence = form.sequence();
    size.add(sequence.length() + features.size());
    startMarks.put(0, Cause.NONE);
    endMarks.put(sequence.length(), Cause.NONE);
    features.forEach(this::place);
    addSites(sequence, breaks);
    for (int left = 0; left < sequence.length(); ) {
      int right = breaks.nextSetBit(left + 1);
      add(new Piece(sequence.substring(left, right), left + 1, right, null, left, right));
      for (Edit edit : editsAtGap.getOrDefault(left, List.of())) {
        addReplacement(edit, left);
      }
      left = right;
    }
  }

  private void place(Feature feature) {
    int first = form.place(feature, feature.from());
    int last = form.place(feature, feature.to());
    switch (feature.type()) {
      case INIT_MET -> {
        if (last > 0 && (form.isCanonical() || !feature.isoform().isEmpty())) {
          startMarks.putIfAbsent(last, Cause.of(feature));
          breaks.set(last);
        }
      }
      case SIGNAL -> {
        if (first > 0 && last > 0) {
          mark(last, feature);
        }
      }
      case PROPEP, PEPTIDE, CHAIN -> {
        if (first > 0) {
          mark(first - 1, feature);
        }
        if (last > 0) {
          mark(last, feature);
        }
      }
      default -> {
        if (first > 0 && last > 0) {
          editsAtGap
              .computeIfAbsent(first - 1, gap -> new ArrayList<>())
              .add(new Edit(feature, last));
          breaks.set(first - 1);
          breaks.set(last);
        }
      }
    }
  }

  private void mark(int gap, Feature feature) {
    startMarks.putIfAbsent(gap, Cause.of(feature));
    endMarks.putIfAbsent(gap, Cause.of(feature));
    breaks.set(gap);
  }

  /** Adds the end, and each gap that is a site or could be one on some path, to the gaps. */
  private void addSites(String residues, BitSet gaps) {
    gaps.set(residues.length());
    for (int gap = 1; gap < residues.length(); gap++) {
      boolean secondMayAllow = gaps.get(gap + 1) || rule.allowsSecond(residues.charAt(gap + 1));
      if (rule.isUnspecific()
          || rule.cuts(residues.charAt(gap - 1), residues.charAt(gap), secondMayAllow)) {
        gaps.set(gap);
      }
    }
  }

  private void addReplacement(Edit edit, int left) {
    String residues = edit.feature().replacement();
    size.add(residues.length());
    BitSet cuts = new BitSet();
    addSites(residues, cuts);
    for (int start = 0; start < residues.length(); ) {
      int end = cuts.nextSetBit(start + 1);
      boolean last = end == residues.length();
      add(
          new Piece(
              residues.substring(start, end),
              Math.min(left + start + 1, edit.right()),
              last ? edit.right() : Math.min(left + end, edit.right()),
              edit.feature(),
              start == 0 ? left : INSIDE,
              last ? edit.right() : INSIDE));
      start = end;
    }
  }

  private void add(Piece piece) {
    piecesAtGap.computeIfAbsent(piece.left(), gap -> new IntArrayList(2)).add(pieces.size());
    pieces.add(piece);
  }

  Form form() {
    return form;
  }

  /** In topological order; the pieces of one edit follow each other. */
  List<Piece> all() {
    return pieces;
  }

  /** The numbers of the pieces that begin at a gap. */
  IntList startingAt(int gap) {
    IntList numbers = piecesAtGap.get(gap);
    return numbers == null ? IntList.of() : numbers;
  }

  /** The gaps at which a peptide may start without a cleavage site. */
  SortedMap<Integer, Cause> startMarks() {
    return startMarks;
  }

  @Nullable Cause endMark(int gap) {
    return endMarks.get(gap);
  }

  /** A gap and those that deletions lead to from it, ascending, each by the fewest deletions. */
  Map<Integer, Cause> acrossDeletions(int gap) {
    if (!editsAtGap.containsKey(gap)) {
      return Map.of(gap, Cause.NONE);
    }
    NavigableMap<Integer, Cause> reached = new TreeMap<>(Map.of(gap, Cause.NONE));
    for (var at = reached.firstEntry(); at != null; at = reached.higherEntry(at.getKey())) {
      for (Edit edit : editsAtGap.getOrDefault(at.getKey(), List.of())) {
        if (edit.feature().replacement().isEmpty()) {
          size.add(1);
          reached.merge(edit.right(), at.getValue().and(Cause.of(edit.feature())), Cause::simpler);
        }
      }
    }
    return reached;
  }
}

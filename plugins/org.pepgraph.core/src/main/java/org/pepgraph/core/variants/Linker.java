package org.pepgraph.core.variants;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns the pieces of one form into nodes: links them, and finds where peptides start and end. */
final class Linker {
  private static final int END_OF_FORM = -1;

  /** A way on to a piece, or to the end of the form. */
  private record Exit(int piece, Cause cause) {}

  /** The ways on from a gap, where a peptide that comes to it may end, and its links so far. */
  private record Gap(
      List<Exit> exits,
      Map<Integer, Cause> ends,
      Map<Character, List<ProteinGraph.Link>> linksAfter) {}

  /** A node in the making. */
  private static final class Draft {
    final Pieces.Piece piece;
    final List<Exit> exits;

    /** Whether its second residue, or else the next, allows a cut before its first. */
    final boolean secondAllows;

    int twin = -1;
    @Nullable Cause start;

    Draft(Pieces.Piece piece, List<Exit> exits, boolean secondAllows) {
      this.piece = piece;
      this.exits = exits;
      this.secondAllows = secondAllows;
    }
  }

  private final Pieces pieces;
  private final LinkRule rule;
  private final GraphSize size;
  private final Map<Integer, Gap> gaps = new HashMap<>();
  private final List<Draft> drafts = new ArrayList<>();

  /** Piece i is the drafts from entry i up to entry i + 1: one, or two twins. */
  private final int[] firstDraft;

  Linker(Pieces pieces, LinkRule rule, GraphSize size) {
    this.pieces = pieces;
    this.rule = rule;
    this.size = size;
    this.firstDraft = new int[pieces.all().size() + 1];
  }

  void addTo(List<ProteinGraph.Node> nodes) {
    for (int piece = 0; piece < pieces.all().size(); piece++) {
      draft(piece);
      firstDraft[piece + 1] = drafts.size();
    }
    pieces.startMarks().forEach(this::startAtMark);
    int offset = nodes.size();
    for (Draft draft : drafts) {
      nodes.add(node(draft, offset));
    }
  }

  private void draft(int number) {
    Pieces.Piece piece = pieces.all().get(number);
    List<Exit> exits =
        piece.right() == Pieces.INSIDE
            ? List.of(new Exit(number + 1, Cause.NONE))
            : gap(piece.right()).exits();
    size.add(exits.size());
    String residues = piece.residues();
    if (residues.length() > 1 || !rule.looksPast(residues.charAt(0))) {
      drafts.add(
          new Draft(piece, exits, residues.length() > 1 && rule.allowsSecond(residues.charAt(1))));
      return;
    }
    List<Exit> allowing = those(exits, true);
    if (allowing.isEmpty() || allowing.size() == exits.size()) {
      drafts.add(new Draft(piece, exits, !allowing.isEmpty()));
      return;
    }
    int first = drafts.size();
    drafts.add(new Draft(piece, those(exits, false), false));
    drafts.add(new Draft(piece, allowing, true));
    drafts.get(first).twin = first + 1;
    drafts.get(first + 1).twin = first;
  }

  /** The exits to a residue that, as the second after a site, allows the cut or does not. */
  private List<Exit> those(List<Exit> exits, boolean allowing) {
    return exits.stream().filter(exit -> allows(exit) == allowing).toList();
  }

  private boolean allows(Exit exit) {
    return exit.piece() != END_OF_FORM
        && rule.allowsSecond(pieces.all().get(exit.piece()).residues().charAt(0));
  }

  private Gap gap(int number) {
    Gap known = gaps.get(number);
    if (known != null) {
      return known;
    }
    List<Exit> exits = new ArrayList<>();
    Map<Integer, Cause> ends = new TreeMap<>();
    for (Map.Entry<Integer, Cause> reached : pieces.acrossDeletions(number).entrySet()) {
      int at = reached.getKey();
      Cause deletions = reached.getValue();
      IntList starting = pieces.startingAt(at);
      size.add(starting.size());
      for (int i = 0; i < starting.size(); i++) {
        int piece = starting.getInt(i);
        exits.add(new Exit(piece, deletions.and(pieces.all().get(piece).cause())));
      }
      if (starting.isEmpty()) {
        exits.add(new Exit(END_OF_FORM, deletions));
      }
      Cause mark = pieces.endMark(at);
      if (mark != null) {
        ends.put(at, deletions.and(mark));
      }
    }
    Gap gap = new Gap(exits, ends, new HashMap<>(2));
    gaps.put(number, gap);
    return gap;
  }

  private void startAtMark(int gap, Cause mark) {
    for (Exit exit : gap(gap).exits()) {
      for (int i = firstTarget(exit); i < afterTargets(exit); i++) {
        drafts.get(i).start = Cause.simpler(drafts.get(i).start, mark.and(exit.cause()));
      }
    }
  }

  private int firstTarget(Exit exit) {
    return exit.piece() == END_OF_FORM ? 0 : firstDraft[exit.piece()];
  }

  private int afterTargets(Exit exit) {
    return exit.piece() == END_OF_FORM ? 0 : firstDraft[exit.piece() + 1];
  }

  /** Finishes a draft, whose predecessors are finished and so have told it how it may start. */
  private ProteinGraph.Node node(Draft draft, int offset) {
    Pieces.Piece piece = draft.piece;
    List<ProteinGraph.Link> links = links(draft, offset);
    Cause end = endAtMark(draft);
    for (ProteinGraph.Link link : links) {
      if (link.site()) {
        Draft target = drafts.get(link.target() - offset);
        target.start = Cause.simpler(target.start, link.cause().and(piece.cause()));
        Cause second = target.twin < 0 ? Cause.NONE : simplest(target.exits);
        end = Cause.simpler(end, link.cause().and(second));
      }
    }
    return new ProteinGraph.Node(
        pieces.form(),
        piece.residues(),
        piece.from(),
        piece.to(),
        piece.edit(),
        rule.isUnspecific() ? piece.cause() : draft.start,
        rule.isUnspecific() ? Cause.NONE : end,
        draft.twin < 0 ? -1 : offset + draft.twin,
        links);
  }

  /** Nodes that end at one gap, in residues that the rule treats alike, get the same list. */
  private List<ProteinGraph.Link> links(Draft draft, int offset) {
    String residues = draft.piece.residues();
    char last = rule.standIn(residues.charAt(residues.length() - 1));
    if (draft.twin >= 0 || draft.piece.right() == Pieces.INSIDE) {
      return links(last, draft.exits, offset);
    }
    return gap(draft.piece.right())
        .linksAfter()
        .computeIfAbsent(last, letter -> links(letter, draft.exits, offset));
  }

  private List<ProteinGraph.Link> links(char last, List<Exit> exits, int offset) {
    List<ProteinGraph.Link> links = new ArrayList<>(exits.size());
    for (Exit exit : exits) {
      for (int i = firstTarget(exit); i < afterTargets(exit); i++) {
        Draft target = drafts.get(i);
        boolean site = rule.cuts(last, target.piece.residues().charAt(0), target.secondAllows);
        links.add(new ProteinGraph.Link(offset + i, site, exit.cause()));
      }
    }
    return List.copyOf(links);
  }

  private @Nullable Cause endAtMark(Draft draft) {
    if (draft.piece.right() == Pieces.INSIDE) {
      return null;
    }
    Cause end = null;
    for (Map.Entry<Integer, Cause> mark : gap(draft.piece.right()).ends().entrySet()) {
      if (draft.twin < 0) {
        end = Cause.simpler(end, mark.getValue());
        continue;
      }
      // A twin stands for what follows it, even where the peptide stops short of that.
      List<Exit> following = those(gap(mark.getKey()).exits(), draft.secondAllows);
      if (!following.isEmpty()) {
        end = Cause.simpler(end, mark.getValue().and(simplest(following)));
      }
    }
    return end;
  }

  private static Cause simplest(List<Exit> exits) {
    return exits.stream().map(Exit::cause).reduce(Cause::simpler).orElseThrow();
  }
}

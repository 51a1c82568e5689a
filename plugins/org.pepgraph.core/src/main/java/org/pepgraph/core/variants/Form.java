package org.pepgraph.core.variants;

import java.util.ArrayList;
import java.util.List;

/** The canonical sequence of an entry or one isoform, with the canonical positions it keeps. */
public final class Form {
  /** A VAR_SEQ edit and the gaps of this form between which its residues lie. */
  private record Splice(Feature feature, int left, int right) {}

  private final String id;
  private final String sequence;
  private final List<Splice> splices = new ArrayList<>();

  private Form(String id, String canonical, List<Feature> edits) {
    StringBuilder residues = new StringBuilder();
    int copied = 0;
    for (Feature edit : edits) {
      int left = residues.append(canonical, copied, edit.from() - 1).length();
      splices.add(new Splice(edit, left, residues.append(edit.replacement()).length()));
      copied = edit.to();
    }
    this.id = id;
    this.sequence = residues.append(canonical, copied, canonical.length()).toString();
  }

  static Form canonical(UniProtEntry entry) {
    return new Form(entry.accession(), entry.sequence(), List.of());
  }

  static Form of(UniProtEntry.Isoform isoform, String canonical) {
    return new Form(isoform.id(), canonical, isoform.splices());
  }

  /** The entry's accession for the canonical sequence, else the isoform's id. */
  public String id() {
    return id;
  }

  public String sequence() {
    return sequence;
  }

  boolean isCanonical() {
    return splices.isEmpty();
  }

  /** Where one of a feature's positions lies in this form, from 1; 0 if the form lacks it. */
  int place(Feature feature, int position) {
    if (!feature.isoform().isEmpty()) {
      return feature.isoform().equals(id) ? position : 0;
    }
    int shift = 0;
    for (Splice splice : splices) {
      if (position < splice.feature().from()) {
        break;
      } else if (position <= splice.feature().to()) {
        return 0;
      }
      shift = splice.right() - splice.feature().to();
    }
    return position + shift;
  }

  /** The VAR_SEQ edits that a stretch of this form overlaps or borders on. */
  List<Feature> splicesAt(int from, int to) {
    List<Feature> touched = new ArrayList<>();
    for (Splice splice : splices) {
      if (splice.left() <= to && splice.right() >= from - 1) {
        touched.add(splice.feature());
      }
    }
    return touched;
  }
}

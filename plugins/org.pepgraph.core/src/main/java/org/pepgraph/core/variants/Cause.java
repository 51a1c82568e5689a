package org.pepgraph.core.variants;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The features that it takes to start at a node, follow a link or end at a node. Immutable. */
public final class Cause {
  static final Cause NONE = new Cause(null, null);

  private final @Nullable Feature last;

  /** Shared, as a run of n deletions has n * n causes. */
  private final @Nullable Cause rest;

  private final int variants;
  private final int size;

  private Cause(@Nullable Cause rest, @Nullable Feature last) {
    this.last = last;
    this.rest = rest;
    this.size = rest == null ? 0 : rest.size + 1;
    this.variants =
        rest == null || last == null ? 0 : rest.variants + (last.type().isVariant() ? 1 : 0);
  }

  static Cause of(Feature feature) {
    return new Cause(NONE, feature);
  }

  /** The one with fewer variants, then with fewer features, then the first. */
  static Cause simpler(@Nullable Cause a, Cause b) {
    boolean first =
        a != null && (a.variants == b.variants ? a.size <= b.size : a.variants < b.variants);
    return first ? Objects.requireNonNull(a) : b;
  }

  Cause and(Cause other) {
    if (size == 0 || other.size == 0) {
      return size == 0 ? other : this;
    }
    Cause both = this;
    for (Feature feature : other.features()) {
      both = new Cause(both, feature);
    }
    return both;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** How many of the features are variants. */
  public int variants() {
    return variants;
  }

  public List<Feature> features() {

    Feature[] features = new Feature[size];
    for (Cause cause = this; cause != null && cause.last != null; cause = cause.rest) {
      features[cause.size - 1] = cause.last;
    }
    return List.of(features);
  }
}

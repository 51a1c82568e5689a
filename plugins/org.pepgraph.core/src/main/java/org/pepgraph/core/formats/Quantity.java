package org.pepgraph.core.formats;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Intensity columns of one kind.
 *
 * @param name matches a column's whole name. Its first group, if it has one, names the sample or
 *     channel, and the groups "channel", "plex" and "condition" give those parts of it.
 * @param after if not empty, a selector: only columns of numbers to the right of that one count
 * @param caveat a warning that goes with every use of the quantity, or empty
 */
public record Quantity(
    IntensityKind kind,
    Pattern name,
    String after,
    Signal signal,
    List<Rejection> rejections,
    Set<Feature> features,
    String caveat) {

  /** How the columns are read. */
  public enum Feature {
    /** The columns are the channels of one run. */
    CHANNELS,
    /** The channels are named after the user's samples, and a file holds one plex. */
    NAMED_CHANNELS,
    /** Of several columns of one name, only the first holds the quantity. */
    FIRST_OF_A_NAME,
    /** One cell lists the values of all channels. */
    LISTED,
    /** The values are log2 if none is larger than a logarithm can be. */
    MAYBE_LOG2
  }

  /** Between the words of a column's name: R turns a space into a dot or an underscore. */
  private static final String GAP = "[ ._]+";

  /** A space in the pattern stands for any gap between words. */
  static Quantity raw(String name, Signal signal) {
    return of(IntensityKind.RAW, name, signal);
  }

  /** Normalised by the program. */
  static Quantity lfq(String name, Signal signal) {
    return of(IntensityKind.LFQ, name, signal);
  }

  static Pattern pattern(String name) {
    return Pattern.compile(name.replace(" ", GAP), Pattern.CASE_INSENSITIVE);
  }

  static Quantity of(IntensityKind kind, String name, Signal signal) {
    return new Quantity(kind, pattern(name), "", signal, List.of(), Set.of(), "");
  }

  /** The columns, named by the user, that follow a column; with an empty selector, any. */
  static Quantity following(String selector, Signal signal) {
    return of(IntensityKind.AUTO, "(.+)", signal).after(selector);
  }

  /** Whether only the cells can tell which of the columns that fit are intensities. */
  public boolean isOpen() {
    return kind == IntensityKind.AUTO;
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  Quantity after(String selector) {
    return new Quantity(kind, name, selector, signal, rejections, features, caveat);
  }

  Quantity with(Feature... more) {
    return new Quantity(kind, name, after, signal, rejections, Set.of(more), caveat);
  }

  Quantity channels() {
    return with(Feature.CHANNELS);
  }

  Quantity unless(Rejection... rejected) {
    return new Quantity(kind, name, after, signal, List.of(rejected), features, caveat);
  }

  Quantity warning(String sentence) {
    return new Quantity(kind, name, after, signal, rejections, features, sentence);
  }
}

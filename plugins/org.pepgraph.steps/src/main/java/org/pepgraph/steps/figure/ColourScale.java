package org.pepgraph.steps.figure;

import java.util.ArrayList;
import java.util.List;

/** Turns numbers into colours. Those beyond its ends get the colour of the end. */
public record ColourScale(String label, double min, double max, List<String> colours) {
  private static final int KEYS = 5;

  /** From purple below zero through white to orange above it. */
  public static ColourScale diverging(String label, double limit) {
    return new ColourScale(
        label, -limit, limit, List.of("#542788", "#998ec3", "#f7f7f7", "#f1a340", "#b35806"));
  }

  public static ColourScale sequential(String label, double min, double max) {
    return new ColourScale(label, min, max, List.of("#f7fbff", "#6baed6", "#08306b"));
  }

  /** Grey for NaN. */
  public String colour(double value) {
    if (Double.isNaN(value)) {
      return Colours.GREY;
    }
    double fraction = max > min ? Math.max(0, Math.min(1, (value - min) / (max - min))) : 1;
    double place = fraction * (colours.size() - 1);
    int below = Math.min((int) place, colours.size() - 2);
    return Colours.blend(colours.get(below), colours.get(below + 1), place - below);
  }

  public List<Key> legend() {
    List<Key> keys = new ArrayList<>(List.of(Key.of(label + ":", Symbol.NONE, "")));
    for (int i = 0; i < KEYS; i++) {
      double value = min + (max - min) * i / (KEYS - 1);
      keys.add(Key.of(Labels.number(value), Symbol.BOX, colour(value)));
    }
    return keys;
  }
}

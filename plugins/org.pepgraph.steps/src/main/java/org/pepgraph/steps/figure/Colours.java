package org.pepgraph.steps.figure;

import java.util.List;

/** Colours, written as {@code #rrggbb}. The hues are those of Okabe and Ito. */
public final class Colours {
  public static final String GREEN = "#009e73";
  public static final String RED = "#d5401e";
  public static final String BLUE = "#0072b2";
  public static final String ORANGE = "#e69f00";
  public static final String SKY = "#56b4e9";
  public static final String PURPLE = "#cc79a7";
  public static final String YELLOW = "#f0e442";
  public static final String BLACK = "#222222";
  public static final String DARK_GREY = "#555b62";
  public static final String GREY = "#969ca3";
  public static final String LIGHT_GREY = "#d3d7db";
  public static final String WHITE = "#ffffff";

  private static final List<String> CYCLE = List.of(BLUE, ORANGE, GREEN, RED, PURPLE, SKY, BLACK);

  private Colours() {}

  /** A colour for each of several series that have no colour of their own. */
  public static String nth(int index) {
    return CYCLE.get(index % CYCLE.size());
  }

  /** The colour that lies a fraction of the way from one to another. */
  public static String blend(String from, String to, double fraction) {
    int rgb = 1;
    for (int at = 1; at < 7; at += 2) {
      int start = Integer.parseInt(from, at, at + 2, 16);
      int end = Integer.parseInt(to, at, at + 2, 16);
      rgb = rgb << 8 | (int) Math.round(start + (end - start) * fraction);
    }
    return "#" + Integer.toHexString(rgb).substring(1);
  }
}

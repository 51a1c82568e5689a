package org.pepgraph.core.reading;

import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Makes the names of samples from those of spectra, or by a user's pattern. */
final class SampleNames {
  private SampleNames() {}

  /** The run in "run.scan.scan.charge". */
  static String ofSpectrum(String spectrum) {
    int end = spectrum.length();
    for (int i = 0; i < 3 && end > 0; i++) {
      end = spectrum.lastIndexOf('.', end - 1);
    }
    return end > 0 ? spectrum.substring(0, end) : spectrum;
  }

  /** The pattern's first group, or the whole text if it has none; null if it is not found. */
  static @Nullable String picked(Matcher matcher, String text) {
    if (!matcher.find()) {
      return null;
    }
    String group = matcher.groupCount() > 0 ? matcher.group(1) : null;
    return group == null || group.isBlank() ? text : group.strip();
  }
}

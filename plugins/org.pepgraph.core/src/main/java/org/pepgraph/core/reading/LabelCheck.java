package org.pepgraph.core.reading;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.peptides.PeptideNotation;

/** Looks for light and heavy forms of a peptide in a table that has no column for the label. */
final class LabelCheck {
  /** Stable isotope labels by name, by Unimod number, and by the masses of heavy K and R. */
  private static final Pattern HEAVY =
      Pattern.compile(
          "(?i)Label:|silac|heavy|13C|15N|Lys[468]|Arg(?:6|10)|UniMod:(?:188|259|267|481)\\b"
              + "|K[\\[(]\\+?8(?:\\.01?\\d*)?[\\])]|R[\\[(]\\+?10(?:\\.0\\d*)?[\\])]");

  /** In daltons: more than a wrongly picked isotope peak, and less than any label. */
  private static final double LEAST_SHIFT = 3.5;

  private final int labelled;
  private final int charge;
  private final int mz;
  private final SortedSet<String> heavy = new TreeSet<>();
  private final LongOpenHashSet seen = new LongOpenHashSet();
  private final Map<String, DoubleSummaryStatistics> masses = new HashMap<>();

  LabelCheck(Header header) {
    labelled = header.first("FG.LabeledSequence");
    charge = header.first("Precursor Charge");
    // DIA-NN gives the channel with the sequence or in a column.
    mz = charge < 0 || header.has("Precursor.Id") ? -1 : header.first("Precursor Mz");
  }

  BitSet columns() {
    return Survey.only(labelled, charge, mz);
  }

  void add(String form) {
    if (!PeptideNotation.isBare(form)
        && seen.add(Fingerprints.of(0, form))
        && HEAVY.matcher(form).find()) {
      heavy.add(form);
    }
  }

  /** Notes what a row of a modified peptide says beside that. */
  void add(SourceRow row, String form) {
    if (labelled >= 0) {
      add(row.text(labelled));
    }
    if (mz >= 0 && Numbers.isNumber(row.text(mz)) && Numbers.isNumber(row.text(charge))) {
      masses
          .computeIfAbsent(form + "/" + row.text(charge), absent -> new DoubleSummaryStatistics())
          .accept(row.number(mz) * row.number(charge));
    }
  }

  void warn(FileReading reading) {
    masses.forEach(
        (precursor, mass) -> {
          if (mass.getMax() - mass.getMin() > LEAST_SHIFT) {
            heavy.add(precursor);
          }
        });
    if (!heavy.isEmpty()) {
      reading.remark(
          "peptides such as "
              + InputException.quote(heavy.first())
              + " carry isotope labels or have two masses, but no"
              + " column gives the label, so their light and heavy forms are in one sample.");
    }
  }
}

package org.pepgraph.core.containers;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Which cell styles show a number as a date or a time. Nothing else marks a date in a workbook. */
final class DateStyles {
  /** Quoted and escaped text, padding, and colours or conditions, but not elapsed time as [h]. */
  private static final Pattern LITERAL =
      Pattern.compile(
          "\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\[\\]]*+\\]", Pattern.CASE_INSENSITIVE);

  private static final Pattern DATE_LETTER = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);
  private static final int DAYS_TO_YEAR_10000 = 2_958_466;
  private static final int SECONDS_PER_DAY = 86_400;

  private final boolean from1904;
  private final BitSet dates = new BitSet();

  DateStyles(boolean from1904) {
    this.from1904 = from1904;
  }

  void read(PartXml xml) {
    Map<String, Boolean> custom = new HashMap<>();
    String section = "";
    int style = 0;
    while (xml.nextWithin(0)) {
      if (xml.depth() == 2) {
        section = xml.name();
      } else if (section.equals("numFmts") && xml.name().equals("numFmt")) {
        String code = LITERAL.matcher(xml.attribute("formatCode")).replaceAll("");
        custom.put(xml.attribute("numFmtId"), DATE_LETTER.matcher(code).find());
      } else if (section.equals("cellXfs") && xml.name().equals("xf")) {
        String id = xml.attribute("numFmtId");
        dates.set(
            style++, custom.getOrDefault(id, !id.isEmpty() && isBuiltIn(Integer.parseInt(id))));
      }
    }
  }

  /** The date formats that a workbook need not spell out, with the East Asian and Thai ones. */
  private static boolean isBuiltIn(int id) {
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58)
        || (id >= 71 && id <= 81);
  }

  boolean isDate(int style) {
    return dates.get(style);
  }

  /** The ISO form of a count of days. */
  String text(double days) {
    if (!(days >= 0 && days < DAYS_TO_YEAR_10000)) {
      return Decimals.text(days) + " as a date";
    }
    // Excel counts a 29 February 1900 that never was.
    LocalDate start =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
    LocalDateTime time = start.atStartOfDay().plusSeconds(Math.round(days * SECONDS_PER_DAY));
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }
}

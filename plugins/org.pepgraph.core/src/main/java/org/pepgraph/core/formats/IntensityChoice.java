package org.pepgraph.core.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.formats.TableLayout.Named;
import org.pepgraph.core.formats.TableLayout.Numeric;
import org.pepgraph.core.formats.TableLayout.Quantity;
import org.pepgraph.core.formats.TableLayout.Role;
import org.pepgraph.core.formats.TableLayout.Trait;
import org.pepgraph.core.input.DelimitedText;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.RawFiles;

/**
 * The intensity columns of a table.
 *
 * @param names for each column, its sample or channel
 * @param channels whether the names tell something that the name of a run does not
 * @param repeatedFor as in {@link Named}
 */
record IntensityChoice(
    List<Integer> columns, List<String> names, boolean channels, @Nullable String repeatedFor) {

  static final IntensityChoice NONE = new IntensityChoice(List.of(), List.of(), false, null);

  /** The user's columns, or else the first kind of the layout's that the table has. */
  static IntensityChoice of(
      DelimitedText text, Header header, TableLayout layout, BitSet used, Intake intake) {
    IntensityKind wanted = intake.rules().intensities();
    Optional<Pattern> chosen = intake.rules().columns().intensities();
    if (wanted == IntensityKind.NONE) {
      return NONE;
    } else if (chosen.isPresent()) {
      return chosen(text, header, layout, used, chosen.get());
    }
    boolean otherKind = false;
    for (Quantity quantity : layout.quantities()) {
      IntensityChoice found =
          quantity instanceof Named named
              ? named(header, named)
              : numeric(text, header, layout, (Numeric) quantity, used, intake);
      if (found.columns.isEmpty()) {
        continue;
      } else if (wanted == IntensityKind.AUTO
          || !(quantity instanceof Named named)
          || named.kind() == wanted) {
        return found.shortened(header, layout, text);
      }
      otherKind = true;
    }
    if (otherKind) {
      throw text.fault(
          "there are intensities, but none of the kind '" + wanted + "'. " + header.listing());
    }
    return NONE;
  }

  private static IntensityChoice chosen(
      DelimitedText text, Header header, TableLayout layout, BitSet used, Pattern pattern) {
    List<Integer> columns = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      String name = SampleNames.picked(pattern.matcher(header.name(column)), header.name(column));
      if (name != null && !name.isEmpty() && !used.get(column)) {
        columns.add(column);
        names.add(name);
      }
    }
    if (columns.isEmpty()) {
      throw text.fault(
          "no column fits the pattern for intensities, "
              + InputException.quote(pattern.pattern())
              + ". "
              + header.listing());
    }
    String repeatedFor = null;
    for (Quantity quantity : layout.quantities()) {
      if (quantity instanceof Named known
          && known.name().matcher(header.name(columns.get(0))).matches()) {
        repeatedFor = known.repeatedFor();
      }
    }
    return new IntensityChoice(columns, names, columns.size() > 1, repeatedFor).distinct(text);
  }

  private static IntensityChoice named(Header header, Named quantity) {
    List<Integer> columns = new ArrayList<>();
    List<String> names = new ArrayList<>();
    boolean channels = false;
    for (int column = 0; column < header.size(); column++) {
      Matcher matcher = quantity.name().matcher(header.name(column));
      if (matcher.matches() && (channels || columns.isEmpty())) {
        channels = matcher.groupCount() > 0;
        columns.add(column);
        names.add(channels ? matcher.group(1).strip() : header.name(column));
      }
    }
    return new IntensityChoice(columns, names, channels, quantity.repeatedFor());
  }

  private static IntensityChoice numeric(
      DelimitedText text,
      Header header,
      TableLayout layout,
      Numeric quantity,
      BitSet used,
      Intake intake) {
    int after = header.first(quantity.after());
    if (after < 0 && !quantity.after().isEmpty()) {
      return NONE;
    }
    // In our own table a sample may have any name.
    boolean byName = layout.selector(Role.MODIFIED_FORMS).isEmpty();
    List<Integer> columns = NumericColumns.find(text, header, after, used, byName, intake);
    return new IntensityChoice(
        columns, columns.stream().map(header::name).toList(), columns.size() > 1, null);
  }

  /** With short names for raw files; where two would be the same, with the columns' own. */
  private IntensityChoice shortened(Header header, TableLayout layout, DelimitedText text) {
    List<String> shortNames =
        layout.is(Trait.FILE_NAMES) ? names.stream().map(RawFiles::runName).toList() : names;
    boolean clash = Set.copyOf(shortNames).size() < names.size();
    return new IntensityChoice(
            columns,
            clash ? columns.stream().map(header::name).toList() : shortNames,
            channels,
            repeatedFor)
        .distinct(text);
  }

  private IntensityChoice distinct(DelimitedText text) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw text.fault(
            "two intensity columns give the sample name "
                + InputException.quote(name)
                + ". Rename one.");
      }
    }
    return this;
  }
}

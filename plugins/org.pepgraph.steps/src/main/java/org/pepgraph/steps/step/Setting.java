package org.pepgraph.steps.step;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.table.Column;

/**
 * One setting of a step.
 *
 * @param key its name in saved workflows and, after two dashes, on the command line; never changes
 * @param parser turns its text into the value, or throws {@link IllegalArgumentException} with a
 *     sentence for the user
 * @param condition whether it has any effect, given the other settings
 * @param formerDefaults those of earlier releases, which a saved workflow exchanges for today's
 */
public record Setting<T>(
    String key,
    String label,
    String help,
    Editor editor,
    String defaultText,
    Function<String, T> parser,
    Predicate<Settings> condition,
    List<String> formerDefaults) {

  public Setting(
      String key,
      String label,
      String help,
      Editor editor,
      String defaultText,
      Function<String, T> parser,
      Predicate<Settings> condition) {
    this(key, label, help, editor, defaultText, parser, condition, List.of());
  }

  /** Starts a setting; a method of the result picks its kind. */
  public static Named named(String key, String label, String help) {
    return new Named(key, label, help);
  }

  public T parse(String text) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new SettingException(this, String.valueOf(e.getMessage()));
    }
  }

  public Setting<T> onlyIf(Predicate<Settings> condition) {
    return new Setting<>(key, label, help, editor, defaultText, parser, condition, formerDefaults);
  }

  public Setting<T> withDefault(String text) {
    return new Setting<>(key, label, help, editor, text, parser, condition, formerDefaults);
  }

  /** This setting, whose default was another text in an earlier release. */
  public Setting<T> formerly(String text) {
    return new Setting<>(key, label, help, editor, defaultText, parser, condition, List.of(text));
  }

  /** The value to use for one that was saved. */
  public String upgraded(String saved) {
    return formerDefaults.contains(saved) ? defaultText : saved;
  }

  /** An enum constant as users write it, for its {@code toString}: AS_WRITTEN is as-written. */
  public static String optionName(Enum<?> option) {
    return option.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The option with this {@code toString}, in any case and with or without dashes. */
  private static <E> E option(List<E> options, String text) {
    String wanted = spelling(text);
    for (E option : options) {
      if (spelling(option.toString()).equals(wanted)) {
        return option;
      }
    }
    throw new IllegalArgumentException(
        InputException.quote(text) + " is not one of " + String.join(", ", names(options)) + ".");
  }

  private static String spelling(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }

  private static List<String> names(List<?> options) {
    return options.stream().map(Object::toString).toList();
  }

  private static int whole(String text, int min, int max) {
    long value;
    try {
      value = Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(InputException.quote(text) + " is not a whole number.", e);
    }
    if (value < min || value > max) {
      throw new IllegalArgumentException(value + " is not between " + min + " and " + max + ".");
    }
    return (int) value;
  }

  private static double real(String text, double min, double max) {
    double value;
    try {
      value = Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(InputException.quote(text) + " is not a number.", e);
    }
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(text + " is not between " + min + " and " + max + ".");
    }
    return value;
  }

  private static Optional<Pattern> regex(String text) {
    try {
      return text.isBlank() ? Optional.empty() : Optional.of(Pattern.compile(text));
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          InputException.quote(text) + " is not a regular expression: " + e.getDescription() + ".",
          e);
    }
  }

  private static Stream<String> parts(String text, String separators) {
    return Arrays.stream(text.split(separators)).map(String::strip).filter(s -> !s.isEmpty());
  }

  /** A setting that has its names but no kind yet. */
  public record Named(String key, String label, String help) {
    private <T> Setting<T> of(Editor editor, Object initial, Function<String, T> parser) {
      return new Setting<>(key, label, help, editor, initial.toString(), parser, settings -> true);
    }

    public Setting<Boolean> flag(boolean initial) {
      return of(new Editor.Checkbox(), initial, text -> option(List.of(true, false), text));
    }

    public Setting<Integer> integer(int initial, int min, int max) {
      return of(new Editor.WholeNumber(min, max), initial, text -> whole(text, min, max));
    }

    /** Distinct integers in ascending order, written with commas; by default none. */
    public Setting<List<Integer>> integers(int min, int max) {
      return of(
          new Editor.Line(),
          "",
          text -> parts(text, "[,; ]").map(s -> whole(s, min, max)).distinct().sorted().toList());
    }

    public Setting<Double> number(double initial, double min, double max) {
      return of(new Editor.Decimal(min, max), initial, text -> real(text, min, max));
    }

    public Setting<String> text(String initial) {
      return of(new Editor.Line(), initial, text -> text);
    }

    /** A line with a syntax of its own. The parser throws as {@link Setting#parser} does. */
    public <T> Setting<T> parsed(String initial, Function<String, T> parser) {
      return of(new Editor.Line(), initial, parser);
    }

    /** A regular expression; absent if blank. */
    public Setting<Optional<Pattern>> pattern(String initial) {
      return of(new Editor.Line(), initial, Setting::regex);
    }

    /** A constant of an enum, chosen by its {@code toString} in any case. */
    public <E extends Enum<E>> Setting<E> oneOf(E initial) {
      List<E> options = List.of(initial.getDeclaringClass().getEnumConstants());
      return of(new Editor.OneOf(names(options)), initial, text -> option(options, text));
    }

    public <E extends Enum<E>> Setting<List<E>> manyOf(E initial) {
      List<E> options = List.of(initial.getDeclaringClass().getEnumConstants());
      return of(
          new Editor.ManyOf(names(options)),
          initial,
          text -> parts(text, "[,;+]").map(s -> option(options, s)).distinct().sorted().toList());
    }

    public Setting<List<String>> files(Input port, String... extensions) {
      return of(
          new Editor.InputFiles(List.of(extensions), port),
          "",
          text -> parts(text, "[\r\n|]").toList());
    }

    public Setting<String> outputFile(List<String> extensions) {
      return of(new Editor.OutputFile(extensions), "", String::strip);
    }

    /** A column that the step needs. Unless the user names it, the first usual name is taken. */
    public Setting<ColumnChoice> column(Input input, Set<Column.Type> types, List<String> usual) {
      return column(new Editor.ColumnOf(input, types, false), usual, columns -> -1);
    }

    public Setting<ColumnChoice> optionalColumn(
        Input input, Set<Column.Type> types, List<String> usual) {
      return column(new Editor.ColumnOf(input, types, true), usual, columns -> -1);
    }

    /** A column for which the finder is asked before the usual names are tried. */
    public Setting<ColumnChoice> column(
        Editor.ColumnOf editor, List<String> usual, ToIntFunction<List<Column>> finder) {
      return of(
          editor,
          ColumnChoice.AUTOMATIC,
          text -> new ColumnChoice(label, editor, usual, finder, text));
    }
  }
}

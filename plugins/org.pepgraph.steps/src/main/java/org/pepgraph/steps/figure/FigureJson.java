package org.pepgraph.steps.figure;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sections as JSON, which saved workflows keep for their views and the report's script reads.
 *
 * <p>A record is an object with its components by name, so those names must stay. Empty text, NaN
 * and false are left out, and what is absent reads as empty, so components can be added. Gson's own
 * mapping would do neither, and takes longer to start than a report takes to write.
 */
public final class FigureJson {
  private static final int FORMAT = 1;

  private final JsonWriter json;
  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

  private FigureJson(Writer out) {
    json = new JsonWriter(out);
  }

  /** Fractions are kept to about seven digits. */
  public static void write(List<Section> sections, Writer out) throws IOException {
    FigureJson writer = new FigureJson(out);
    writer.json.beginObject().name("format").value(FORMAT).name("sections");
    writer.value(sections);
    writer.json.endObject().flush();
  }

  private void value(Object value) throws IOException {
    if (value instanceof Record item) {
      object(item);
    } else if (value instanceof List<?> items) {
      json.beginArray();
      for (Object item : items) {
        value(item);
      }
      json.endArray();
    } else if (value instanceof int[] numbers) {
      json.jsonValue('"' + PackedInts.pack(numbers) + '"');
    } else if (value instanceof Double number) {
      number(number);
    } else if (value instanceof Integer number) {
      json.value(number.longValue());
    } else if (value instanceof Boolean flag) {
      json.value(flag);
    } else {
      json.value(value.toString());
    }
  }

  private void number(double number) throws IOException {
    if (!Double.isFinite(number)) {
      json.value(Double.toString(number));
    } else if (number == (int) number) {
      json.value((int) number);
    } else if (Math.abs(number) > 1e-30 && Math.abs(number) < 1e30) {
      json.value((float) number);
    } else {
      json.value(number);
    }
  }

  private void object(Record item) throws IOException {
    json.beginObject();
    if (item instanceof Block || item instanceof Panel) {
      json.name("type").value(item.getClass().getSimpleName());
    }
    for (RecordComponent part :
        components.computeIfAbsent(item.getClass(), Class::getRecordComponents)) {
      Object value;
      try {
        value = part.getAccessor().invoke(item);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
      if (!value.equals("") && !value.equals(false) && !value.equals(Double.NaN)) {
        json.name(part.getName());
        value(value);
      }
    }
    json.endObject();
  }

  /** Throws an {@link IOException} with a sentence for the user if the text cannot be used. */
  public static List<Section> read(Reader in) throws IOException {
    try {
      JsonObject all = JsonParser.parseReader(in).getAsJsonObject();
      if (all.get("format").getAsInt() > FORMAT) {
        throw new IOException("The figures were saved by a later version of Pepgraph.");
      }
      List<Section> sections = new ArrayList<>();
      for (JsonElement section : all.getAsJsonArray("sections")) {
        sections.add((Section) readRecord(section.getAsJsonObject(), Section.class));
      }
      return sections;
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw new IOException("The saved figures are damaged.", e);
    }
  }

  private static Object readRecord(JsonObject object, Class<?> declared)
      throws ReflectiveOperationException {
    Class<?> type =
        declared.isRecord()
            ? declared
            : Arrays.stream(declared.getPermittedSubclasses())
                .filter(kind -> kind.getSimpleName().equals(object.get("type").getAsString()))
                .findAny()
                .orElseThrow();
    RecordComponent[] parts = type.getRecordComponents();
    Class<?>[] types = new Class<?>[parts.length];
    Object[] values = new Object[parts.length];
    for (int i = 0; i < parts.length; i++) {
      types[i] = parts[i].getType();
      values[i] = readValue(object.get(parts[i].getName()), parts[i].getGenericType());
    }
    return type.getConstructor(types).newInstance(values);
  }

  private static Object readValue(@Nullable JsonElement element, Type type)
      throws ReflectiveOperationException {
    if (type instanceof ParameterizedType list) {
      List<Object> items = new ArrayList<>();
      for (JsonElement item : element == null ? new JsonArray() : element.getAsJsonArray()) {
        items.add(readValue(item, list.getActualTypeArguments()[0]));
      }
      return items;
    } else if (type == String.class) {
      return element == null ? "" : element.getAsString();
    } else if (type == int[].class) {
      return PackedInts.unpack(element == null ? "" : element.getAsString());
    } else if (type == double.class) {
      return element == null ? Double.NaN : element.getAsDouble();
    } else if (type == int.class) {
      return element == null ? 0 : element.getAsInt();
    } else if (type == boolean.class) {
      return element != null && element.getAsBoolean();
    }
    Class<?> kind = (Class<?>) type;
    JsonElement present = Objects.requireNonNull(element);
    return kind.isEnum()
        ? Objects.requireNonNull(kind.getField(present.getAsString()).get(null))
        : readRecord(present.getAsJsonObject(), kind);
  }
}

package org.pepgraph.steps.figure;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.Test;

/** What saved workflows rely on. */
public class FigureJsonTest {
  private static String json(List<Section> sections) throws IOException {
    StringWriter text = new StringWriter();
    FigureJson.write(sections, text);
    return text.toString();
  }

  private static List<Section> read(String json) throws IOException {
    return FigureJson.read(new StringReader(json));
  }

  @Test
  public void everyKindOfBlockSurvivesWritingAndReading() throws IOException {
    String written = json(Samples.sections());
    assertEquals(written, json(read(written)));
    assertTrue(written.contains("\"low\":\"-Infinity\""));
    assertEquals(new Paragraph(Samples.MARKUP), read(written).get(0).blocks().get(0));
  }

  /** The file is a view as format 1 stored it, with every kind of block. It must never change. */
  @Test
  public void aStoredViewOpensWhole() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("view-format-1.json")) {
      String stored = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      assertKept(
          "",
          JsonParser.parseString(stored).getAsJsonObject().get("sections"),
          JsonParser.parseString(json(read(stored))).getAsJsonObject().get("sections"));
    }
  }

  private static void assertKept(String path, JsonElement stored, JsonElement read) {
    assertNotNull(path + " is lost", read);
    if (stored instanceof JsonObject members) {
      members
          .asMap()
          .forEach(
              (name, one) -> assertKept(path + "/" + name, one, read.getAsJsonObject().get(name)));
    } else if (stored instanceof JsonArray items) {
      assertEquals(path, items.size(), read.getAsJsonArray().size());
      for (int i = 0; i < items.size(); i++) {
        assertKept(path + "/" + i, items.get(i), read.getAsJsonArray().get(i));
      }
    } else {
      assertEquals(path, stored, read);
    }
  }

  @Test
  public void whatIsAbsentReadsAsEmpty() throws IOException {
    assertEquals(
        List.of(Section.of("", new Catalogue("", List.of()))),
        read("{\"format\":1,\"sections\":[{\"blocks\":[{\"type\":\"Catalogue\"}]}]}"));
  }

  @Test
  public void aLaterFormatAndACutTextAreNamed() {
    assertEquals(
        "The figures were saved by a later version of Pepgraph.",
        assertThrows(IOException.class, () -> read("{\"format\":2}")).getMessage());
    assertEquals(
        "The saved figures are damaged.",
        assertThrows(IOException.class, () -> read("{\"format\":1,\"sec")).getMessage());
  }
}

package org.pepgraph.steps.figure;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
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

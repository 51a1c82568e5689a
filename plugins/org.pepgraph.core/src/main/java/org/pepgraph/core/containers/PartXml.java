package org.pepgraph.core.containers;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks the elements of one part of a workbook. Its failures are for {@link Unreadable#at}. */
final class PartXml implements AutoCloseable {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final PartBytes bytes;
  private final XMLStreamReader xml;
  private int depth;

  PartXml(ZipFile zip, ZipEntry entry) {
    // Java's own parser, whichever other one the host has registered.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Without a DTD these count only the likes of &amp;, of which Java 24 allows 100,000.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    try {
      bytes = new PartBytes(zip, entry);
      xml = factory.createXMLStreamReader(decoded(bytes));
    } catch (IOException | XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Left to decode bytes itself, the parser prints its complaints on the terminal. */
  private static Reader decoded(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes);
    int first = in.read();
    Unreadable.require(first >= 0);
    if (first == 0xef) {
      in.skipNBytes(2);
    } else {
      in.unread(first);
    }
    return new InputStreamReader(
        in, first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  /** The depth of the current element, which is 1 for the root. */
  int depth() {
    return depth;
  }

  /** Moves to the next element inside the one at the given depth; false at the end of that one. */
  boolean nextWithin(int outer) {
    while (true) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      } else if (depth < outer || event == XMLStreamConstants.END_DOCUMENT) {
        return false;
      }
    }
  }

  private int next() {
    int event;
    try {
      bytes.startTag();
      event = xml.next();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      Limit.NESTING.check(++depth);
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.DTD) {
      throw new Unreadable("its XML has a DTD, which a workbook must not have.");
    }
    return event;
  }

  String name() {
    return xml.getLocalName();
  }

  /** The attribute in any namespace, or empty. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** Reads to the end of the current element, and appends its text. */
  void appendText(StringBuilder text) {
    for (int own = depth; depth >= own; ) {
      int event = next();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        Limit.ROW_CHARACTERS.check((long) text.length() + xml.getTextLength());
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
  }

  /** Reads a string that may consist of formatted runs, without its hints on pronunciation. */
  String richText() {
    StringBuilder text = new StringBuilder();
    for (int own = depth; nextWithin(own); ) {
      if (name().equals("t")) {
        appendText(text);
      } else if (name().equals("rPh")) {
        appendText(new StringBuilder());
      }
    }
    return unescape(text.toString());
  }

  /** Excel writes a character that XML lacks as _x000D_. */
  static String unescape(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  double fraction() {
    return bytes.fraction();
  }

  @Override
  public void close() {
    try {
      bytes.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

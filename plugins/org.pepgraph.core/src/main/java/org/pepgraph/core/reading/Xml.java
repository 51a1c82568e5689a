package org.pepgraph.core.reading;

import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.input.TextInput;

/** Steps through the elements of an XML file, without document types and external entities. */
final class Xml {
  private static final int MAX_DEPTH = 100;

  private final Source source;
  private final XMLStreamReader reader;
  private int depth;

  private Xml(Source source, XMLStreamReader reader) {
    this.source = source;
    this.reader = reader;
  }

  /** Hands the file on at its root element. */
  static void read(Source source, FileReading reading, Consumer<Xml> root) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (Reader text = TextInput.open(source, reading.monitor())) {
      Xml xml = new Xml(source, factory.createXMLStreamReader(text));
      if (!xml.nextWithin(0)) {
        throw reading.fault("the XML has no element.");
      }
      root.accept(xml);
    } catch (XMLStreamException e) {
      throw damaged(source, e);
    } catch (IOException e) {
      throw InputException.reading(source, e);
    }
  }

  private static InputException damaged(Source source, XMLStreamException e) {
    if (e.getNestedException() instanceof IOException failure) {
      return InputException.reading(source, failure);
    }
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
    long line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
    return InputException.at(source, line, "the XML is damaged or cut off. " + cause);
  }

  /**
   * Calls the action at each element inside the current one, at any depth, that it has not read.
   */
  void forEachWithin(Runnable action) {
    for (int parent = depth; nextWithin(parent); ) {
      action.run();
    }
  }

  /** Moves to the next element inside the one at this depth; false at that one's end. */
  boolean nextWithin(int parent) {
    try {
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          if (++depth > MAX_DEPTH) {
            throw fault("elements are nested more than " + MAX_DEPTH + " deep.");
          }
          return true;
        } else if (event == XMLStreamConstants.END_ELEMENT && --depth < parent) {
          return false;
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw damaged(source, e);
    }
  }

  int depth() {
    return depth;
  }

  String name() {
    return reader.getLocalName();
  }

  /** The text of the current element, which this ends. */
  String text() {
    try {
      depth--;
      return reader.getElementText().strip();
    } catch (XMLStreamException e) {
      throw damaged(source, e);
    }
  }

  /** The attribute in any letter case, or nothing. */
  String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributeLocalName(i).equalsIgnoreCase(name)) {
        return reader.getAttributeValue(i).strip();
      }
    }
    return "";
  }

  boolean isTrue(String attribute) {
    return attribute(attribute).equalsIgnoreCase("true") || attribute(attribute).equals("1");
  }

  /** NaN if the attribute is absent. */
  double number(String attribute) {
    try {
      return new Numbers(false).parse(attribute(attribute));
    } catch (NumberFormatException e) {
      throw fault("in the attribute '" + attribute + "', " + e.getMessage());
    }
  }

  /** What an id refers to. */
  <T> T referred(Map<String, T> known, String id, String element) {
    T found = known.get(id);
    if (found == null) {
      throw fault("no " + element + " above has the id " + InputException.quote(id) + ".");
    }
    return found;
  }

  String position() {
    return "line " + reader.getLocation().getLineNumber();
  }

  InputException fault(String cause) {
    return InputException.at(source, reader.getLocation().getLineNumber(), cause);
  }
}

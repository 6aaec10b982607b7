package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.Limits;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks the elements of one part of a workbook. It takes no DTD, and so no entity of any kind. */
final class XmlPart {
  private final XMLStreamReader xml;
  private final String name;
  private int depth;

  XmlPart(String name, byte[] bytes) {
    this.name = name;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Decoded here, since the JDK's parser prints to standard error when it meets a bad byte.
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
    String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    if (text.contains("<!DOCTYPE")) {
      throw damaged(name + " has a DTD");
    }
    try {
      xml =
          factory.createXMLStreamReader(
              new StringReader(text.startsWith("\uFEFF") ? text.substring(1) : text));
    } catch (XMLStreamException e) {
      throw damaged(name + " is no XML");
    }
  }

  static InputException damaged(String detail) {
    return new InputException(
        "",
        "the workbook is damaged (" + Grid.tidy(detail) + ")",
        "open it in a spreadsheet and save it again as .xlsx");
  }

  /** The depth of the element that has just begun; the root's is 1. */
  int depth() {
    return depth;
  }

  /**
   * Moves to the next element at any level inside the one at this depth; false at that one's end.
   */
  boolean next(int inside) {
    try {
      while (depth >= inside && xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          if (++depth > Limits.DEEPEST) {
            throw damaged(name + " is nested more than " + Limits.DEEPEST + " deep");
          }
          return true;
        }
        depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
      }
      return false;
    } catch (XMLStreamException e) {
      throw damaged(name + " is faulty XML");
    }
  }

  boolean is(String element) {
    return xml.getLocalName().equals(element);
  }

  /** In any namespace; empty if absent. */
  String attribute(String attribute) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
  }

  /** The content of an element that holds only text, which it leaves. */
  String text() {
    try {
      depth--;
      return xml.getElementText();
    } catch (XMLStreamException e) {
      throw damaged(name + " is faulty XML");
    }
  }

  /** The text of a string in its runs, without any guide to its pronunciation. */
  String runs() {
    StringBuilder text = new StringBuilder();
    int string = depth;
    boolean guide = false;
    while (next(string)) {
      guide = depth == string + 1 ? is("rPh") : guide;
      if (is("t") && !guide) {
        text.append(text());
      }
    }
    return text.toString();
  }
}

package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.internal.Decimals;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes an .xlsx file of plain sheets. A text is stored as text, and so is never a formula. */
public final class WorkbookWriter {
  private static final String HEAD =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
  private static final String LINKS = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-";

  private final Map<String, String> sheets = new LinkedHashMap<>();

  /**
   * Adds a sheet.
   *
   * @param rows of texts and numbers; an infinite number or NaN leaves its cell empty
   */
  public WorkbookWriter sheet(String name, List<? extends List<?>> rows) {
    StringBuilder xml = new StringBuilder("<worksheet" + MAIN + "><sheetData>");
    for (int row = 1; row <= rows.size(); row++) {
      xml.append("<row r=\"").append(row).append("\">");
      List<?> cells = rows.get(row - 1);
      for (int column = 0; column < cells.size(); column++) {
        Object cell = cells.get(column);
        String open = "<c r=\"" + letters(column) + row;
        if (cell instanceof Number number) {
          if (Double.isFinite(number.doubleValue())) {
            xml.append(open)
                .append("\"><v>")
                .append(Decimals.exact(number.doubleValue()))
                .append("</v></c>");
          }
        } else if (!cell.toString().isEmpty()) {
          xml.append(open).append("\" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
          xml.append(escape(cell.toString())).append("</t></is></c>");
        }
      }
      xml.append("</row>");
    }
    sheets.put(name, xml.append("</sheetData></worksheet>").toString());
    return this;
  }

  /** The file, the same for the same sheets. */
  public byte[] bytes() {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder types = new StringBuilder(override("workbook.xml", "sheet.main"));
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (Map.Entry<String, String> sheet : sheets.entrySet()) {
      int number = parts.size() + 1;
      String part = "worksheets/sheet" + number + ".xml";
      parts.put("xl/" + part, sheet.getValue());
      types.append(override(part, "worksheet"));
      names.append("<sheet name=\"").append(escape(sheet.getKey()));
      names.append("\" sheetId=\"" + number + "\" r:id=\"rId" + number + "\"/>");
      links.append(link(number, "worksheet", part));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      put(
          zip,
          "[Content_Types].xml",
          "<Types xmlns=\""
              + SCHEMAS
              + "package/2006/content-types\">"
              + ("<Default Extension=\"rels\" ContentType=\""
                  + TYPE
                  + "package.relationships+xml\"/>")
              + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
              + (types + "</Types>"));
      put(zip, "_rels/.rels", links(link(1, "officeDocument", "xl/workbook.xml")));
      put(
          zip,
          "xl/workbook.xml",
          "<workbook"
              + MAIN
              + " xmlns:r=\""
              + LINKS
              + "\"><sheets>"
              + names
              + "</sheets></workbook>");
      put(zip, "xl/_rels/workbook.xml.rels", links(links.toString()));
      for (Map.Entry<String, String> part : parts.entrySet()) {
        put(zip, part.getKey(), part.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    zip.write((HEAD + xml).getBytes(StandardCharsets.UTF_8));
  }

  private static String override(String part, String kind) {
    return "<Override PartName=\"/xl/"
        + part
        + ("\" ContentType=\"" + TYPE + "officedocument.spreadsheetml." + kind + "+xml\"/>");
  }

  private static String link(int number, String kind, String target) {
    return "<Relationship Id=\"rId"
        + number
        + ("\" Type=\"" + LINKS + "/" + kind)
        + ("\" Target=\"" + target + "\"/>");
  }

  private static String links(String links) {
    return "<Relationships xmlns=\""
        + SCHEMAS
        + "package/2006/relationships\">"
        + links
        + "</Relationships>";
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** XML has no way to write most control characters, for which the format has _x0007_. */
  private static String escape(String text) {
    StringBuilder xml = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c >= 0xFFFE || text.startsWith("_x", i)) {
        xml.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
      } else if ("<>&\"".indexOf(c) >= 0) {
        xml.append("&#").append((int) c).append(';');
      } else {
        xml.append(c);
      }
    }
    return xml.toString();
  }
}

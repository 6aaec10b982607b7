package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final String STOPS =
      """
      <worksheet><dimension ref="A1:XFD1048576"/><sheetData>
      <row r="2"><c r="B2" t="inlineStr"><is><t>Monday</t></is></c></row>
      <row r="4"><c r="B4" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c>
        <c t="s"><v>3</v></c><c r="XFD4" s="1"/></row>
      <row><c r="B5" s="3"><v>7</v></c><c><v>0</v></c><c><v>0</v></c><c s="2"><v>1.25</v></c></row>
      <row><c r="B6" t="s"><v>4</v></c><c><f>1+0.125</f><v>1.125</v></c><c t="str"><v>2,5</v></c>
        <c s="1"><v>0.35416666666666669</v></c></row>
      </sheetData></worksheet>
      """;

  @TempDir Path folder;

  /** The parts as a spreadsheet program writes them, with shared strings and styles. */
  static Map<String, String> parts() {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='r'><sheets><sheet name='Old' state='hidden' r:id='b'/>"
            + "<sheet name='Day' r:id='a'/></sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='/xl/worksheets/s.xml'/></Relationships>");
    parts.put(
        "xl/sharedStrings.xml",
        "<sst uniqueCount='2000000000'><si><t>ID</t></si><si><t>x</t></si><si><t>y</t></si>"
            + "<si><t>due</t></si><si><r><t>Ba</t></r><r><t>ker</t></r><rPh><t>no</t></rPh></si></sst>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[h]:mm'/>"
            + "<numFmt numFmtId='165' formatCode='[Red]000'/></numFmts><cellXfs><xf numFmtId='0'/>"
            + "<xf numFmtId='20'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>");
    parts.put("xl/worksheets/s.xml", STOPS);
    return parts;
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private Problem read(byte[] bytes) throws IOException {
    return ProblemFiles.reader().speed(60).read(Files.write(folder.resolve("day.xlsx"), bytes));
  }

  @Test
  void cellsReadAsTheyAreShown() throws IOException {
    Problem problem = read(zip(parts()));
    Depot depot = problem.depots().get(0);
    Customer baker = problem.customers().get(0);
    assertThat(List.of(depot.id(), depot.due(), baker.id(), baker.x(), baker.y(), baker.due()))
        .isEqualTo(List.of("007", 1800.0, "Baker", 1.125, 2.5, 510.0));
    assertThat(problem.hasClockTimes()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <v>1.125</v> | <v/>        | sheet "Day", line 6, x: the formula was saved without
          2,5          | #N/A        | line 6, y: "#N/A" is not a number
          <v>4</v>     | <v>9</v>    | a cell names a text that is not there
          XFD4         | ZZZZZZZZZ4  | a cell lies past the last column
          <worksheet>  | <!DOCTYPE worksheet [<!ENTITY a "b">]><worksheet> | has a DTD
          """)
  void aFaultNamesItsPlace(String right, String wrong, String message) {
    Map<String, String> parts = parts();
    parts.put("xl/worksheets/s.xml", STOPS.replace(right, wrong));
    assertThatThrownBy(() -> read(zip(parts))).hasMessageContaining(message);
  }

  @Test
  void aSizeThatIsOnlyClaimedCostsNoMemory() throws IOException {
    byte[] bytes = zip(parts());
    int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    bytes[directory + 27] = 0x7F;
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("unpacks to more than");
  }

  @Test
  void anOldWorkbookIsNamed() {
    byte[] start = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0};
    assertThatThrownBy(() -> read(start)).hasMessageContaining("save it as .xlsx");
  }
}

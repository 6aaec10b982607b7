package dev.colonnade.instances.internal.sheets;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.Limits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipEntry;

/**
 * Unpacks a zip archive in memory by its directory. {@code ZipInputStream} goes by the entries' own
 * headers, and fails on those that programs write when they stream a workbook.
 */
final class Archive {
  private static final int MOST_PARTS = 10_000;
  private static final int END_OF_DIRECTORY = 0x06054b50;
  private static final int DIRECTORY_ENTRY = 0x02014b50;
  private static final int ZIP64_FIELD = 1;

  private final ByteBuffer zip;
  private int room = Limits.mostBytes();

  private Archive(byte[] bytes) {
    zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The XML parts by their names in lower case. The offsets are those of PKWARE's APPNOTE. */
  static Map<String, byte[]> unpack(byte[] bytes) {
    try {
      return new Archive(bytes).parts();
    } catch (IndexOutOfBoundsException | DataFormatException e) {
      throw XmlPart.damaged("its archive cannot be unpacked");
    }
  }

  private Map<String, byte[]> parts() throws DataFormatException {
    int end = zip.limit() - 22;
    while (zip.getInt(end) != END_OF_DIRECTORY) {
      end--;
    }
    int at = zip.getInt(end + 16);
    if (at == -1) {
      at = zip.getInt(zip.getInt(end - 12) + 48);
    }
    Map<String, byte[]> parts = new HashMap<>();
    for (int count = 0; zip.getInt(at) == DIRECTORY_ENTRY; count++) {
      if (count == MOST_PARTS) {
        throw XmlPart.damaged("it has more than " + MOST_PARTS + " parts");
      }
      int nameLength = zip.getChar(at + 28);
      String name = new String(zip.array(), at + 46, nameLength, StandardCharsets.ISO_8859_1);
      name = name.replace('\\', '/').toLowerCase(Locale.ROOT);
      if (name.endsWith(".xml") || name.endsWith(".rels")) {
        parts.put(name, content(at, at + 46 + nameLength));
      }
      at += 46 + nameLength + zip.getChar(at + 30) + zip.getChar(at + 32);
    }
    return parts;
  }

  private byte[] content(int entry, int extra) throws DataFormatException {
    // The unpacked size, the packed size and the offset; each may stand in the ZIP64 field.
    int[] values = {zip.getInt(entry + 24), zip.getInt(entry + 20), zip.getInt(entry + 42)};
    int last = extra + zip.getChar(entry + 30);
    for (int field = extra; field + 4 <= last; field += 4 + zip.getChar(field + 2)) {
      int next = field + 4;
      for (int i = 0; i < values.length && zip.getChar(field) == ZIP64_FIELD; i++) {
        if (values[i] == -1) {
          values[i] = zip.getInt(next);
          next += Long.BYTES;
        }
      }
    }
    int size = values[0];
    int start = values[2] + 30 + zip.getChar(values[2] + 26) + zip.getChar(values[2] + 28);
    ByteBuffer packed = zip.slice(start, values[1]);
    if (size < 0 || Math.max(size, values[1]) > room) {
      throw new InputException(
          "",
          "the workbook unpacks to more than the "
              + (Limits.mostBytes() >> 20)
              + " MB that fit in memory",
          "save the sheets that you need as CSV, or give Java a larger heap (-Xmx)");
    }
    room -= Math.max(size, values[1]);
    // No more than the stated size is unpacked, and the checksum shows if that was false.
    byte[] content = new byte[size];
    if (zip.getChar(entry + 10) == ZipEntry.STORED) {
      packed.get(0, content);
    } else {
      Inflater inflater = new Inflater(true);
      try {
        inflater.setInput(packed);
        inflater.inflate(content);
      } finally {
        inflater.end();
      }
    }
    CRC32 checksum = new CRC32();
    checksum.update(content);
    if ((int) checksum.getValue() != zip.getInt(entry + 16)) {
      throw new DataFormatException();
    }
    return content;
  }
}

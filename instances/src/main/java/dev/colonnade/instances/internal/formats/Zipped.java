package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The one file in a zip archive. Nothing is written to disk, so an entry's name does no harm. */
final class Zipped {
  /** Folders, and the notes that macOS adds, may stand beside the file. */
  private static final int MOST_ENTRIES = 100;

  /** How the files of Office before 2007 begin, and later ones with a password. */
  private static final int COMPOUND_FILE = 0xD0CF11E0;

  private Zipped() {}

  /**
   * The bytes as they are if they are no archive; else its file, of at most {@code limit} bytes.
   */
  static byte[] unpack(Path path, byte[] bytes, int limit) {
    try {
      return isArchive(bytes) ? onlyFile(bytes, limit) : bytes;
    } catch (InputException e) {
      throw e.at(path.toString(), 0);
    }
  }

  /** Whether the bytes are an .xlsx file. Other kinds of workbook are refused by name. */
  static boolean isWorkbook(Path path, byte[] bytes) {
    boolean compound = bytes.length > 3 && ByteBuffer.wrap(bytes).getInt() == COMPOUND_FILE;
    String names = isArchive(bytes) ? new String(bytes, StandardCharsets.ISO_8859_1) : "";
    if (compound
        || names.contains("xl/workbook.bin")
        || names.contains("opendocument.spreadsheet")) {
      throw new InputException(
              "",
              "the file is "
                  + (compound
                      ? "an .xls workbook, or has a password"
                      : "an .ods or .xlsb workbook"),
              "save it as .xlsx without a password, or as CSV")
          .at(path.toString(), 0);
    }
    return names.contains("xl/workbook.xml");
  }

  private static boolean isArchive(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < 6;
  }

  private static byte[] onlyFile(byte[] bytes, int limit) {
    byte[] found = null;
    int room = limit;
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
      int entries = 0;
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        boolean wanted = !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/");
        if (++entries > MOST_ENTRIES || (wanted && found != null)) {
          throw new InputException(
              "", "the archive holds several files", "unpack it, and name one of them");
        }
        // The size that an entry states may be false, so the bytes are counted as they come.
        byte[] content = zip.readNBytes(room + 1);
        room -= content.length;
        if (room < 0) {
          throw new InputException(
              "",
              "the archive unpacks to more than the " + (limit >> 20) + " MB that fit in memory",
              "check that it is the right file, or give Java a larger heap (-Xmx)");
        }
        found = wanted ? content : found;
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException("", "the archive is damaged", "copy it again in full");
    }
    if (found == null) {
      throw new InputException("", "the archive holds no file", "copy it again in full");
    }
    return found;
  }
}

package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The text of an input file, the same whatever its encoding, line ends and kind of blanks. */
public final class Source {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char DOS_END_OF_FILE = 0x1A;

  private final String file;
  private final String text;
  private final boolean unicode;
  private byte @Nullable [] workbook;
  private final List<Line> lines = new ArrayList<>();

  private Source(String file, String decoded, boolean unicode) {
    this.file = file;
    this.unicode = unicode;
    int from = 0;
    int to = decoded.length();
    while (from < to && decoded.charAt(from) == BYTE_ORDER_MARK) {
      from++;
    }
    while (from < to && decoded.charAt(to - 1) == DOS_END_OF_FILE) {
      to--;
    }
    text = decoded.substring(from, to);
    split();
    if (lines.isEmpty()) {
      throw new InputException("", "the file is empty", "check that it was saved in full")
          .at(file, 1);
    }
  }

  /** Reads a file that is text and not empty. */
  public static Source read(Path path) {
    String file = path.toString();
    int limit = Limits.mostBytes();
    byte[] stored = bytes(path, limit);
    if (Zipped.isWorkbook(path, stored)) {
      // Readers of text meet a line that they do not know, and say so.
      Source source = new Source(file, "(an Excel workbook)\n", true);
      source.workbook = stored;
      return source;
    }
    byte[] bytes = Zipped.unpack(path, stored, limit);
    Charset charset = charset(bytes);
    try {
      return new Source(file, charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), true);
    } catch (CharacterCodingException e) {
      // Code pages agree on digits and keywords; they differ only in names and comments.
      boolean narrow = charset.equals(StandardCharsets.UTF_8);
      Charset lenient = narrow ? StandardCharsets.ISO_8859_1 : charset;
      return new Source(file, new String(bytes, lenient), false);
    }
  }

  private static byte[] bytes(Path path, int limit) {
    if (Files.isDirectory(path)) {
      throw unreadable(path, "this is a folder", "give the name of a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw unreadable(
            path,
            "the file is larger than the " + (limit >> 20) + " MB that fit in memory",
            "check that it is the right file, or give Java a larger heap (-Xmx)");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw unreadable(path, "there is no such file", "check the name and the folder");
    } catch (AccessDeniedException e) {
      throw unreadable(path, "permission to read the file is denied", "check its permissions");
    } catch (IOException e) {
      throw unreadable(path, "cannot read the file (" + e.getMessage() + ")", "check the name");
    }
  }

  private static InputException unreadable(Path path, String fault, String cure) {
    return new InputException("", fault, cure).at(path.toString(), 0);
  }

  /** By the byte-order mark, or else by the zero bytes in the first characters, which are Latin. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    int first = bytes[0] & 0xFF;
    int second = bytes[1] & 0xFF;
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      boolean wide = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
      return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    }
    if (first == 0 && second == 0) {
      return Charset.forName("UTF-32BE");
    }
    boolean bigEndian = (first == 0xFE && second == 0xFF) || first == 0;
    return bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  private void split() {
    StringBuilder line = new StringBuilder();
    int number = 1;
    int most = Limits.mostPieces();
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : '\n';
      if (c > ' ' && c < 0x7F) {
        line.append(c);
      } else if (endsLine(c)) {
        String content = line.toString().trim();
        if (!content.isEmpty()) {
          lines.add(new Line(file, number, content));
        }
        if (lines.size() > most) {
          throw Limits.tooMany("lines").at(file, number);
        }
        line.setLength(0);
        number += c == '\n' && i > 0 && text.charAt(i - 1) == '\r' ? 0 : 1;
      } else if (isBlank(c)) {
        line.append(' ');
      } else if (c < ' ') {
        throw new InputException(
                "", "the file is binary, not text", "unpack it, or save it as plain text")
            .at(file, number);
      } else {
        line.append(c);
      }
    }
  }

  private boolean endsLine(char c) {
    return c == '\n' || c == '\r' || c == '\u2028' || c == '\u2029' || (unicode && c == '\u0085');
  }

  private static boolean isBlank(char c) {
    return c == ' '
        || c == '\t'
        || c == '\f'
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }

  /** The name, as messages give it. */
  public String file() {
    return file;
  }

  /** The bytes of an .xlsx file, which has no text. */
  public Optional<byte[]> workbook() {
    return Optional.ofNullable(workbook);
  }

  /** The lines that are not blank; at least one. */
  public List<Line> lines() {
    return lines;
  }

  public Line lastLine() {
    return lines.get(lines.size() - 1);
  }

  /** The whole text as it stands, without a byte-order mark. */
  public String text() {
    return text;
  }

  /** False where the text is in an unknown code page, so that only its ASCII can be trusted. */
  public boolean isUnicode() {
    return unicode;
  }

  /** Whether nothing at all follows the last field, which may therefore be incomplete. */
  boolean endsAbruptly() {
    char last = text.charAt(text.length() - 1);
    return !endsLine(last) && !isBlank(last);
  }

  /** A fault at a line of this file. */
  public InputException error(int line, String field, String fault, String cure) {
    return new InputException(field, fault, cure).at(file, line);
  }

  /** The fault of a file that stops too soon. */
  InputException cutOff(String field, String missing) {
    return lastLine()
        .error(field, "the file ends " + missing, "it may be cut off, so copy it again in full");
  }
}

package dev.colonnade.instances;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Input that cannot be used. The message is one line for the user: the file, line and field as far
 * as they are known, what is wrong, and the cure.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String file;
  private final int line;
  private final String field;
  private final String fault;
  private final String cure;

  /** A fault in the named field, which is empty where the input is at fault as a whole. */
  public InputException(String field, String fault, String cure) {
    this(null, 0, field, fault, cure);
  }

  private InputException(@Nullable String file, int line, String field, String fault, String cure) {
    super(location(file, line, field) + fault + "; " + cure);
    this.file = file;
    this.line = line;
    this.field = field;
    this.fault = fault;
    this.cure = cure;
  }

  private static String location(@Nullable String file, int line, String field) {
    StringBuilder text = new StringBuilder(file == null ? "" : file);
    if (line > 0) {
      text.append(", line ").append(line);
    }
    if (!field.isEmpty()) {
      text.append(text.length() == 0 ? "" : ", ").append(field);
    }
    return text.length() == 0 ? "" : text + ": ";
  }

  /** The same fault in a file; lines count from 1, and 0 stands for none in particular. */
  public InputException at(String inFile, int atLine) {
    InputException located = new InputException(inFile, atLine, field, fault, cure);
    located.initCause(this);
    return located;
  }

  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  public OptionalInt line() {
    return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
  }

  /** The field at fault, or the empty string. */
  public String field() {
    return field;
  }

  /** What is wrong. */
  public String fault() {
    return fault;
  }

  /** What to do about it. */
  public String cure() {
    return cure;
  }
}

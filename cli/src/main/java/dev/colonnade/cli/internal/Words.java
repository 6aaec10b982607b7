package dev.colonnade.cli.internal;

import dev.colonnade.instances.InputException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;

/** How the command line spells constants and counts. */
public final class Words {
  private Words() {}

  /** {@code TWO_PATH} is {@code two-path}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** "1 route", "2 routes". */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A file's name without its folder and extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    // Digits after a dot number an instance, as in n20w20.001.
    boolean extension =
        dot > 0 && dot + 1 < name.length() && Character.isLetter(name.charAt(dot + 1));
    return extension ? name.substring(0, dot) : name;
  }

  public static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  static String list(Enum<?>[] constants) {
    StringJoiner words = new StringJoiner(", ");
    for (Enum<?> constant : constants) {
      words.add(of(constant));
    }
    return words.toString();
  }

  static <E extends Enum<E>> E parse(String option, String word, E[] choices) {
    for (E choice : choices) {
      if (of(choice).equalsIgnoreCase(word)) {
        return choice;
      }
    }
    throw new InputException(option, "'" + word + "' is not known", "choose from " + list(choices));
  }
}

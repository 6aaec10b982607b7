package dev.colonnade.cli.internal;

import dev.colonnade.instances.InputException;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A parsed command line. A value that does not convert is an {@link InputException}. */
public final class Arguments {
  private final ParseResult parsed;

  Arguments(ParseResult parsed) {
    this.parsed = parsed;
  }

  public boolean has(String option) {
    return parsed.hasMatchedOption(option);
  }

  /** The parameters, which are all files. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    for (ArgSpec parameter : parsed.commandSpec().positionalParameters()) {
      for (String text : parameter.originalStringValues()) {
        files.add(toPath(parameter.paramLabel(), text));
      }
    }
    return files;
  }

  public Optional<String> text(String option) {
    return texts(option).stream().findFirst();
  }

  public Optional<Path> path(String option) {
    return text(option).map(text -> toPath(option, text));
  }

  public List<Path> paths(String option) {
    return texts(option).stream().map(text -> toPath(option, text)).toList();
  }

  /** A decimal number from 0 to {@code most}; {@code cure} says what is wanted. */
  public Optional<Double> number(String option, double most, String cure) {
    return text(option)
        .map(text -> decimal(option, text, cure).doubleValue())
        .map(value -> require(value >= 0 && value <= most, option, cure, value));
  }

  public Optional<Long> whole(String option, long least, long most) {
    return text(option)
        .map(
            text -> {
              String cure = "give a whole number from " + least + " to " + most;
              try {
                long value = Long.parseLong(text);
                return require(value >= least && value <= most, option, cure, value);
              } catch (NumberFormatException e) {
                throw new InputException(option, "'" + text + "' is not a whole number", cure);
              }
            });
  }

  public Optional<Integer> count(String option, int least) {
    return whole(option, least, Integer.MAX_VALUE).map(Long::intValue);
  }

  public <E extends Enum<E>> Optional<E> choice(String option, E[] choices) {
    return text(option).map(text -> Words.parse(option, text, choices));
  }

  /** Those of the options that were given, each as one word that means the same again. */
  public List<String> spell(List<String> options) {
    return options.stream()
        .filter(this::has)
        .map(name -> isFlag(name) ? name : name + "=" + text(name).orElseThrow())
        .toList();
  }

  private boolean isFlag(String option) {
    return parsed.matchedOption(option).arity().max() == 0;
  }

  public List<String> texts(String option) {
    OptionSpec matched = parsed.matchedOption(option);
    return matched == null ? List.of() : matched.originalStringValues();
  }

  private <T> T require(boolean inRange, String option, String cure, T value) {
    if (!inRange) {
      throw new InputException(option, text(option).orElseThrow() + " is out of range", cure);
    }
    return value;
  }

  private static BigDecimal decimal(String option, String text, String cure) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new InputException(option, "'" + text + "' is not a number", cure);
    }
  }

  private static Path toPath(String field, String text) {
    if (text.isEmpty()) {
      throw new InputException(field, "the name is empty", "give a file's name");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(
          field,
          "'" + text + "' is no file name on this system",
          "rename the file, or use a UTF-8 locale");
    }
  }
}

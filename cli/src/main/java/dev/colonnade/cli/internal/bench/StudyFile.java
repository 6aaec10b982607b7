package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.SolveOptions;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the file of {@code compare --study}. */
final class StudyFile {
  private static final int FORMAT_VERSION = 1;
  private static final int LONGEST_NAME = 40;

  private final Path folder;

  private StudyFile(Path file) {
    folder = file.toAbsolutePath().resolveSibling("");
  }

  /**
   * The study, with every configuration checked.
   *
   * @param given from the command line, which override the file's common options
   */
  static Study read(Path file, SolveOptions given) {
    given.check();
    return new StudyFile(file).study(JsonValue.parse(Source.read(file)), given);
  }

  private Study study(JsonValue root, SolveOptions given) {
    JsonValue version = root.field("formatVersion");
    if (version.integer() != FORMAT_VERSION) {
      throw version.error("this version is not known", "write " + FORMAT_VERSION);
    }
    root.allow(List.of("formatVersion", "title", "options", "configurations", "seeds", "repeats"));
    SolveOptions common = options(root).with(given);
    List<Configuration> configurations = new ArrayList<>();
    JsonValue list = root.field("configurations");
    for (JsonValue item : list.items()) {
      item.allow(List.of("name", "options"));
      SolveOptions options = common.with(options(item));
      locate(item, options::check);
      configurations.add(new Configuration(name(item.field("name"), configurations), options));
    }
    if (configurations.isEmpty()) {
      throw list.error("there is no configuration", "add at least one");
    }
    return new Study(
        optional(root, "title").map(JsonValue::text).orElse(Study.DEFAULT_TITLE),
        configurations,
        optional(root, "seeds").map(StudyFile::seeds).orElse(List.of()),
        optional(root, "repeats").map(StudyFile::repeats).orElse(1));
  }

  private SolveOptions options(JsonValue owner) {
    JsonValue place = optional(owner, "options").orElse(owner);
    List<String> words =
        optional(owner, "options").stream()
            .flatMap(list -> list.items().stream())
            .map(JsonValue::text)
            .toList();
    try {
      SolveOptions options = SolveOptions.parse(words, folder);
      options.words(Instance::digest);
      return options;
    } catch (InputException e) {
      throw located(place, e);
    }
  }

  private static void locate(JsonValue place, Runnable check) {
    try {
      check.run();
    } catch (InputException e) {
      throw located(place, e);
    }
  }

  private static InputException located(JsonValue place, InputException e) {
    String subject = e.file().orElse(e.field());
    return place.error((subject.isEmpty() ? "" : subject + ": ") + e.fault(), e.cure());
  }

  private static String name(JsonValue value, List<Configuration> earlier) {
    String name = value.text().strip();
    if (name.isEmpty()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(Character::isISOControl)) {
      throw value.error("the name is unfit", "give one line of 1 to " + LONGEST_NAME + " letters");
    }
    if (earlier.stream().anyMatch(other -> other.name().equalsIgnoreCase(name))) {
      throw value.error("an earlier configuration has this name", "rename one of them");
    }
    return name;
  }

  private static List<Long> seeds(JsonValue list) {
    List<Long> seeds = new ArrayList<>();
    for (JsonValue item : list.items()) {
      long seed = item.integer();
      if (seeds.contains(seed)) {
        throw item.error("the seed is given twice", "drop it, or raise \"repeats\"");
      }
      seeds.add(seed);
    }
    return seeds;
  }

  private static int repeats(JsonValue value) {
    if (value.integer() < 1 || value.integer() > Study.MOST_REPEATS) {
      throw value.error("the number is out of range", "give 1 to " + Study.MOST_REPEATS);
    }
    return value.integer();
  }

  private static Optional<JsonValue> optional(JsonValue object, String name) {
    return Optional.ofNullable(object.fields().get(name));
  }
}

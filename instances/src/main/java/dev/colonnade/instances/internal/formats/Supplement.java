package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.InputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What the user adds to a file that does not hold a whole problem. Faults name the options of the
 * command line, after which the methods of {@code ProblemReader} are named.
 */
public final class Supplement {
  /** One for each dimension. */
  public List<Double> capacity = List.of();

  /** The distance in an hour. */
  public Optional<Double> speed = Optional.empty();

  public Optional<Path> fleet = Optional.empty();
  public Optional<Path> matrix = Optional.empty();
  public Optional<Path> times = Optional.empty();
  public Optional<String> sheet = Optional.empty();
  public Optional<Charset> encoding = Optional.empty();
  public Optional<Character> decimal = Optional.empty();
  public Consumer<String> warnings = warning -> {};

  /** Refuses the options other than these, which a format would otherwise ignore in silence. */
  public void allow(String... options) {
    List<String> allowed = List.of(options);
    refuse(!capacity.isEmpty(), "--capacity", allowed);
    refuse(speed.isPresent(), "--speed", allowed);
    refuse(fleet.isPresent(), "--fleet", allowed);
    refuse(matrix.isPresent(), "--matrix", allowed);
    refuse(times.isPresent(), "--times", allowed);
    refuse(sheet.isPresent(), "--sheet", allowed);
    refuse(encoding.isPresent(), "--encoding", allowed);
    refuse(decimal.isPresent(), "--decimal", allowed);
  }

  private static void refuse(boolean given, String option, List<String> allowed) {
    if (given && !allowed.contains(option)) {
      throw new InputException(
          option, "it does not apply to a file of this format", "leave it out");
    }
  }
}

package dev.colonnade.cli.internal;

import dev.colonnade.cli.internal.path.GraphGenerator;
import dev.colonnade.cli.internal.path.PathFiles;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.Source;
import java.util.List;

/** Shortest path problems, which {@code generate} makes and only {@code path} solves. */
final class PathFamily implements Family {
  @Override
  public List<String> formats() {
    return List.of("path-json");
  }

  @Override
  public boolean recognises(String format, Source source) {
    return PathFiles.recognises(source);
  }

  @Override
  public Job read(String format, Source source, ProblemOptions options) {
    throw source.error(0, "", "this is a shortest path problem", "give it to 'colonnade path'");
  }

  @Override
  public String generate(String format, GenerateOptions options) {
    options.allow(format);
    if (options.size() > GraphGenerator.LARGEST) {
      throw new InputException(
          "--customers", options.size() + " is too many", "give up to " + GraphGenerator.LARGEST);
    }
    return GraphGenerator.generate(options.size(), options.seed());
  }
}

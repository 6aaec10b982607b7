package dev.colonnade.cli.internal;

import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Declares a command's parameters and options, all as text for {@link Arguments} to convert. It
 * uses picocli's programmatic model, since annotations double the time of parsing.
 */
public final class Syntax {
  private final CommandSpec spec;

  Syntax(String name, String summary) {
    spec = CommandSpec.create().name(name);
    spec.usageMessage()
        .description(summary)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(100)
        .longOptionsMaxWidth(22);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
  }

  /** The names of the options that {@code declarations} adds, in order. */
  public static List<String> optionsOf(Consumer<Syntax> declarations) {
    Syntax syntax = new Syntax("", "");
    declarations.accept(syntax);
    return syntax.spec.options().stream()
        .filter(option -> !option.usageHelp())
        .map(OptionSpec::longestName)
        .toList();
  }

  CommandSpec spec() {
    return spec;
  }

  /** The next required parameter. */
  public void parameter(String label, String description) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index(Integer.toString(spec.positionalParameters().size()))
            .arity("1")
            .required(true)
            .type(String.class)
            .paramLabel(label)
            .description(description)
            .build());
  }

  /** One or more parameters, as the only ones. */
  public void parameters(String label, String description) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .arity("1..*")
            .required(true)
            .type(String[].class)
            .paramLabel(label)
            .description(description)
            .build());
  }

  public void flag(String name, String description) {
    spec.addOption(OptionSpec.builder(name).description(description).build());
  }

  public void option(String name, String label, String description) {
    spec.addOption(valued(name, label, description).type(String.class).build());
  }

  /** An option whose {@code choices}, parted by commas, are shown in the help and completed. */
  public void choice(String name, String label, String choices, String remark) {
    spec.addOption(
        valued(name, label, choices + remark)
            .type(String.class)
            .completionCandidates(List.of(choices.split(", ")))
            .build());
  }

  public void requiredOption(String name, String label, String description) {
    spec.addOption(valued(name, label, description).type(String.class).required(true).build());
  }

  public void repeatableOption(String name, String label, String description) {
    spec.addOption(valued(name, label, description).type(String[].class).arity("1").build());
  }

  private static OptionSpec.Builder valued(String name, String label, String description) {
    return OptionSpec.builder(name).paramLabel(label).description(description);
  }
}

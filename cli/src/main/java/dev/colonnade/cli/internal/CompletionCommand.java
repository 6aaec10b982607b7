package dev.colonnade.cli.internal;

import java.util.StringJoiner;
import picocli.CommandLine.Model.OptionSpec;

/** {@code colonnade completion}. The script follows the commands' own syntax. */
final class CompletionCommand implements Command {
  private static final String SCRIPT =
      """
      # Completion for colonnade. In ~/.bashrc or ~/.zshrc: eval "$(colonnade completion)"
      if [ -n "${ZSH_VERSION:-}" ]; then
        (( $+functions[compdef] )) || { autoload -U compinit && compinit; }
        autoload -U bashcompinit && bashcompinit
      fi
      _colonnade() {
        local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} choices=
        # Bash parts --lp=clp into three words.
        if [ "$before" = "=" ]; then before=${COMP_WORDS[COMP_CWORD-2]}; fi
        if [ "$word" = "=" ]; then word=; fi
        if [ "$COMP_CWORD" -eq 1 ]; then
          choices='%s'
        else
          case "${COMP_WORDS[1]} $before $word" in
      %s    esac
        fi
        # With no reply, the shell offers file names.
        COMPREPLY=($(compgen -W "$choices" -- "$word"))
      }
      complete -o default -F _colonnade colonnade ./colonnade
      """;

  @Override
  public String name() {
    return "completion";
  }

  @Override
  public String summary() {
    return "Print the completion script for bash and zsh.";
  }

  @Override
  public void declare(Syntax syntax) {}

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    StringJoiner commands = new StringJoiner(" ").add("--help").add("--version");
    StringBuilder cases = new StringBuilder();
    for (Command command : Cli.commands()) {
      commands.add(command.name());
      Syntax syntax = new Syntax(command.name(), "");
      command.declare(syntax);
      StringJoiner options = new StringJoiner(" ");
      for (OptionSpec option : syntax.spec().options()) {
        options.add(option.longestName());
        if (option.completionCandidates() != null) {
          String start = command.name() + " " + option.longestName() + " ";
          cases.append(branch("'" + start + "'*", String.join(" ", option.completionCandidates())));
        }
      }
      cases.append(branch("'" + command.name() + " '*' -'*", options.toString()));
    }
    terminal.out().print(SCRIPT.formatted(commands, cases));
    return ExitCode.OK;
  }

  private static String branch(String pattern, String choices) {
    return "      " + pattern + ") choices='" + choices + "' ;;\n";
  }
}

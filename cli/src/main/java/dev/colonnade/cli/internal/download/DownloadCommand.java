package dev.colonnade.cli.internal.download;

import dev.colonnade.cli.internal.Arguments;
import dev.colonnade.cli.internal.Command;
import dev.colonnade.cli.internal.ExitCode;
import dev.colonnade.cli.internal.Syntax;
import dev.colonnade.cli.internal.Terminal;
import dev.colonnade.cli.internal.Words;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.Names;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** {@code colonnade download}. */
public final class DownloadCommand implements Command {
  private static final String LIST = "list";

  @Override
  public String name() {
    return "download";
  }

  @Override
  public String summary() {
    return "Fetch a public set of instances, check it, and print its folder.";
  }

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("SET", "Such as solomon; 'list' shows the sets and their authors.");
    syntax.option("--out", "DIR", "Keep the set in DIR/SET. Default: the user's cache.");
    syntax.option("--mirror", "URL", "Fetch URL/SET/FILE in place of the public addresses.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException, InterruptedException {
    List<InstanceSet> sets = InstanceSet.catalogue();
    String name = arguments.files().get(0).toString();
    if (name.equals(LIST)) {
      for (InstanceSet set : sets) {
        String files = Words.counted(set.files().size(), "file");
        terminal.out().printf(Locale.ROOT, "%-16s %9s  %s%n", set.name(), files, set.credit());
      }
      return ExitCode.OK;
    }
    InstanceSet set =
        sets.stream()
            .filter(each -> each.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(() -> unknown(name, sets));
    Optional<String> mirror = arguments.text("--mirror").map(DownloadCommand::mirror);
    Path root = arguments.path("--out").orElseGet(DownloadCommand::cache);
    return download(set, mirror, root.resolve(set.name()), terminal);
  }

  static int download(InstanceSet set, Optional<String> mirror, Path folder, Terminal terminal)
      throws IOException, InterruptedException {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException("--out", "cannot create the folder", "choose where you may write")
          .at(folder.toString(), 0);
    }
    terminal.err().println(set.name() + ": " + set.credit() + ". Please cite them.");
    int fetched = 0;
    for (PinnedFile pinned : set.files()) {
      if (terminal.interrupt().isCancelled()) {
        terminal.tell("interrupted; the same command fetches the rest");
        return ExitCode.INTERRUPTED;
      }
      PinnedFile file =
          mirror
              .map(base -> pinned.at(URI.create(base + set.name() + "/" + pinned.name())))
              .orElse(pinned);
      if (!Fetch.isCached(file, folder)) {
        try {
          Fetch.into(folder, file);
          fetched++;
        } catch (IOException e) {
          terminal.tell(
              file.address() + ": " + e.getMessage() + "; the same command fetches the rest");
          return ExitCode.FAILURE;
        }
      }
    }
    int kept = set.files().size() - fetched;
    terminal.err().println(Words.counted(fetched, "file") + " fetched, " + kept + " kept");
    terminal.out().println(folder);
    return ExitCode.OK;
  }

  private static InputException unknown(String name, List<InstanceSet> sets) {
    String nearest = Names.suggest("set", name, sets.stream().map(InstanceSet::name).toList());
    return new InputException(
        "SET", "'" + name + "' is not known", nearest + ", and 'colonnade download list' has all");
  }

  private static String mirror(String text) {
    String cure = "give an http or https address of a folder";
    try {
      URI address = new URI(text);
      boolean web = List.of("http", "https").contains(String.valueOf(address.getScheme()));
      if (!web || address.getHost() == null || address.getPort() > Character.MAX_VALUE) {
        throw new InputException("--mirror", "'" + text + "' names no web server", cure);
      }
    } catch (URISyntaxException e) {
      throw new InputException("--mirror", "'" + text + "' is no address", cure);
    }
    return text.endsWith("/") ? text : text + "/";
  }

  private static Path cache() {
    Path named = Path.of(System.getenv().getOrDefault("XDG_CACHE_HOME", ""));
    Path caches = named.isAbsolute() ? named : Path.of(System.getProperty("user.home"), ".cache");
    if (!caches.isAbsolute()) {
      throw new InputException("--out", "this user has no home for a cache", "name a folder");
    }
    return caches.resolve("colonnade").resolve("instances");
  }
}

package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Words;
import dev.colonnade.instances.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A problem file. Its name and digest identify it, so that a run resumes after the file has moved,
 * and tells apart equal names in different sets.
 */
record Instance(Path file, String name, String digest) {
  private static final int DIGEST_BYTES = 6;
  private static final Pattern FLEET_IN_NAME = Pattern.compile("-k(\\d{1,9})$");

  /** The files, and those under the folders, but for plans, hidden files and {@code out}. */
  static List<Instance> find(List<Path> paths, Path out) {
    Map<String, Instance> found = new LinkedHashMap<>();
    for (Path path : paths) {
      for (Path file : filesUnder(path, out)) {
        Instance instance = new Instance(file, Words.stem(file), digest(file));
        found.putIfAbsent(instance.name + "/" + instance.digest, instance);
      }
    }
    if (found.isEmpty()) {
      throw new InputException("FILE", "there is no problem file among these", "name at least one");
    }
    return List.copyOf(found.values());
  }

  private static List<Path> filesUnder(Path path, Path out) {
    if (!Files.isDirectory(path)) {
      // A shell's pattern, such as solomon/C1*, brings the plans along.
      return Words.hasExtension(path, ".sol") ? List.of() : List.of(path);
    }
    List<Path> files = new ArrayList<>();
    try (Stream<Path> entries = Files.list(path)) {
      for (Path entry : entries.sorted().toList()) {
        boolean hidden = entry.getFileName().toString().startsWith(".");
        boolean folder = Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
        boolean results = folder && Files.exists(out) && Files.isSameFile(entry, out);
        if (!hidden && !results && (folder || Files.isRegularFile(entry))) {
          files.addAll(filesUnder(entry, out));
        }
      }
    } catch (IOException e) {
      throw new InputException("", "cannot list the folder", "check its permissions")
          .at(path.toString(), 0);
    }
    return files;
  }

  /** The start of the SHA-256 of a file's content. */
  static String digest(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException("", "there is no such file", "check the name")
          .at(file.toString(), 0);
    }
    try (InputStream content = Files.newInputStream(file)) {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      content.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), sha));
      return HexFormat.of().formatHex(sha.digest(), 0, DIGEST_BYTES);
    } catch (IOException e) {
      throw new InputException("", "cannot read the file", "check its permissions")
          .at(file.toString(), 0);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** The 5 of A-n32-k5. */
  Optional<Integer> fleetInName() {
    Matcher fleet = FLEET_IN_NAME.matcher(name);
    return fleet.find() ? Optional.of(Integer.valueOf(fleet.group(1))) : Optional.empty();
  }
}

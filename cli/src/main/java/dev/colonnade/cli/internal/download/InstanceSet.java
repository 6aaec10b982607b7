package dev.colonnade.cli.internal.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colonnade.cli.internal.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A published set of instances.
 *
 * @param credit whose work it is
 */
record InstanceSet(String name, String credit, List<PinnedFile> files) {
  /**
   * The sets in {@code catalogue.json}. There each folder has an address and its files, a file
   * being its name, size and SHA-256, and then its name at that address if that is another.
   */
  static List<InstanceSet> catalogue() {
    try (InputStream text =
        Objects.requireNonNull(InstanceSet.class.getResourceAsStream("catalogue.json"))) {
      Map<String, Object> root = Json.read(new String(text.readAllBytes(), UTF_8));
      return list(root, "sets").stream().map(set -> of((Map<?, ?>) set)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InstanceSet of(Map<?, ?> set) {
    List<PinnedFile> files = new ArrayList<>();
    for (Object item : list(set, "folders")) {
      Map<?, ?> folder = (Map<?, ?>) item;
      for (Object entry : list(folder, "files")) {
        List<String> file = ((List<?>) entry).stream().map(String::valueOf).toList();
        URI address = URI.create(folder.get("address") + file.get(file.size() > 3 ? 3 : 0));
        files.add(new PinnedFile(file.get(0), address, Integer.parseInt(file.get(1)), file.get(2)));
      }
    }
    return new InstanceSet(
        String.valueOf(set.get("name")), String.valueOf(set.get("credit")), List.copyOf(files));
  }

  private static List<?> list(Map<?, ?> object, String field) {
    return (List<?>) Objects.requireNonNull(object.get(field), field);
  }
}

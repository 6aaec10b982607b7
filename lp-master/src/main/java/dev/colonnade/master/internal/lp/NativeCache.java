package dev.colonnade.master.internal.lp;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;

/**
 * Unpacks native files from the class path. A file is renamed into place when complete and checked
 * against its checksum at each use, so processes may race, and a damaged copy is replaced. The
 * folder is named after the checksums, so that versions never meet.
 */
final class NativeCache {
  private static final int BUFFER_BYTES = 1 << 16;

  private final List<URL> sources;
  private final long[] checksums;

  NativeCache(List<URL> sources) throws IOException {
    this.sources = sources;
    checksums = new long[sources.size()];
    for (int i = 0; i < checksums.length; i++) {
      URLConnection source = sources.get(i).openConnection();
      checksums[i] =
          source instanceof JarURLConnection jar
              ? jar.getJarEntry().getCrc()
              : checksum(source.getInputStream());
    }
  }

  /** Makes sure of the files in a private folder under the user's caches, and returns it. */
  Path unpackUnder(Path caches) throws IOException {
    if (!caches.isAbsolute()) {
      throw new IOException("the user has no home folder");
    }
    long version = 0;
    for (long checksum : checksums) {
      version = version * 1_000_003 + checksum;
    }
    Path root = Files.createDirectories(caches.resolve("colonnade").resolve("native"));
    PosixFileAttributeView posix = Files.getFileAttributeView(root, PosixFileAttributeView.class);
    if (posix != null) {
      posix.setPermissions(PosixFilePermissions.fromString("rwx------"));
    }
    Path folder = Files.createDirectories(root.resolve(HexFormat.of().toHexDigits(version)));
    fill(folder);
    return folder;
  }

  /**
   * Unpacks to a new private folder that goes when the JVM ends. A lasting name in the shared
   * temporary folder could be taken first by another user.
   */
  Path unpackTemporarily() throws IOException {
    Path folder = Files.createTempDirectory("colonnade");
    folder.toFile().deleteOnExit();
    for (URL source : sources) {
      folder.resolve(fileName(source)).toFile().deleteOnExit();
    }
    fill(folder);
    return folder;
  }

  private void fill(Path folder) throws IOException {
    for (int i = 0; i < checksums.length; i++) {
      Path file = folder.resolve(fileName(sources.get(i)));
      if (isIntact(file, checksums[i])) {
        continue;
      }
      Path partial = Files.createTempFile(folder, "unpacking", null);
      try (InputStream source = sources.get(i).openStream()) {
        Files.copy(source, partial, StandardCopyOption.REPLACE_EXISTING);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        // Windows refuses to replace a library that a faster process has unpacked and loaded.
        if (!isIntact(file, checksums[i])) {
          throw e;
        }
      } finally {
        Files.deleteIfExists(partial);
      }
    }
  }

  private static String fileName(URL source) {
    return source.getPath().substring(source.getPath().lastIndexOf('/') + 1);
  }

  private static boolean isIntact(Path file, long expected) throws IOException {
    return Files.isRegularFile(file)
        && Files.isReadable(file)
        && checksum(Files.newInputStream(file)) == expected;
  }

  private static long checksum(InputStream stream) throws IOException {
    try (stream) {
      CRC32 crc = new CRC32();
      byte[] buffer = new byte[BUFFER_BYTES];
      for (int read = stream.read(buffer); read >= 0; read = stream.read(buffer)) {
        crc.update(buffer, 0, read);
      }
      return crc.getValue();
    }
  }
}

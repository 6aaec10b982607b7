package dev.colonnade.cli.internal.download;

import dev.colonnade.instances.internal.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;

/** Brings one file into a folder, which never holds a part of it or a wrong reply. */
final class Fetch {
  private static final int ATTEMPTS = 3;
  private static final int PAUSE_MILLIS = 200;

  /** How long a server may stay silent. */
  private static final int PATIENCE_MILLIS = 30_000;

  private Fetch() {}

  /** Whether the folder has the file with the right content. */
  static boolean isCached(PinnedFile file, Path folder) throws IOException {
    Path copy = folder.resolve(file.name());
    return Files.isRegularFile(copy)
        && Files.size(copy) == file.bytes()
        && file.matches(Files.readAllBytes(copy));
  }

  /**
   * Downloads the file, and tries again after a failure.
   *
   * @throws IOException with the reason why the last attempt failed
   */
  static void into(Path folder, PinnedFile file) throws IOException, InterruptedException {
    for (int attempt = 1; ; attempt++) {
      try {
        AtomicFiles.write(folder.resolve(file.name()), content(file));
        return;
      } catch (IOException e) {
        if (attempt == ATTEMPTS) {
          throw e;
        }
        Thread.sleep((long) attempt * PAUSE_MILLIS);
      }
    }
  }

  private static byte[] content(PinnedFile file) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) file.address().toURL().openConnection();
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    int status;
    try {
      status = connection.getResponseCode();
    } catch (IOException e) {
      throw new IOException("the server cannot be reached (" + e + ")", e);
    }
    if (status != HttpURLConnection.HTTP_OK) {
      connection.disconnect();
      throw new IOException("the server answered with the status " + status);
    }
    byte[] content;
    try (InputStream reply = connection.getInputStream()) {
      // One byte too many shows a longer reply, and an endless one is not read.
      content = reply.readNBytes(file.bytes() + 1);
    } catch (IOException e) {
      throw new IOException("the reply was cut off (" + e + ")", e);
    }
    if (content.length < Math.min(connection.getContentLengthLong(), file.bytes())) {
      throw new IOException(
          "the reply was cut off after " + content.length + " of " + file.bytes() + " bytes");
    }
    if (!file.matches(content)) {
      throw new IOException("the reply does not have the SHA-256 " + file.sha256());
    }
    return content;
  }
}

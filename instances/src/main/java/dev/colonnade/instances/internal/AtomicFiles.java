package dev.colonnade.instances.internal;

import dev.colonnade.instances.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Writes files so that a reader, or a crash, finds the old content or the new and never a part. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /**
   * Fails now where {@link #write} is bound to fail later, so that no long solve is lost.
   *
   * @throws InputException if the file is a folder, read-only, or in no folder that can be written
   */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw failure(file, "it is a folder", "give the name of a file");
    }
    if (!Files.isDirectory(folder)) {
      throw failure(file, "its folder does not exist", "create the folder first");
    }
    boolean readOnly = Files.exists(file) && !Files.isWritable(file);
    if (readOnly || (!isDevice(file) && !Files.isWritable(folder))) {
      throw failure(file, "permission is denied", "choose a place where you may write");
    }
  }

  /**
   * Writes the text as UTF-8, following a link and keeping the permissions of an existing file.
   *
   * @throws InputException if that fails, which leaves the old file as it was
   */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes bytes in the same way. */
  public static void write(Path file, byte[] content) {
    requireWritable(file);
    try {
      if (isDevice(file)) {
        Files.write(file, content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, content);
      }
    } catch (IOException e) {
      String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
      throw failure(
          file,
          e instanceof AccessDeniedException ? "permission is denied" : String.valueOf(reason),
          "check the name, the folder's permissions and the free space");
    }
  }

  /** A device or a pipe is written to; renaming over it would destroy it. */
  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  private static void replace(Path file, byte[] content) throws IOException {
    Path draft = createDraft(file);
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (old != null && Files.exists(file)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        ByteBuffer rest = ByteBuffer.wrap(content);
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
        channel.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Only on failure: after the move, the draft's name may belong to another writer.
      Files.deleteIfExists(draft);
      throw e;
    }
  }

  /** Files.createTempFile would make the result private, and seeds a slow secure generator. */
  private static Path createDraft(Path file) throws IOException {
    int attempt = 0;
    while (true) {
      try {
        return Files.createFile(file.resolveSibling(".colonnade-" + attempt + ".tmp"));
      } catch (FileAlreadyExistsException e) {
        attempt++;
      }
    }
  }

  private static InputException failure(Path file, String reason, String cure) {
    return new InputException("", "cannot write the file: " + reason, cure).at(file.toString(), 0);
  }
}

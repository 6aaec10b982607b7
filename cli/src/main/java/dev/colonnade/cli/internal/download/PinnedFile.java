package dev.colonnade.cli.internal.download;

import com.google.common.hash.Hashing;
import java.net.URI;

/** A file of which exactly one content is right. */
record PinnedFile(String name, URI address, int bytes, String sha256) {
  boolean matches(byte[] content) {
    return Hashing.sha256().hashBytes(content).toString().equals(sha256);
  }

  PinnedFile at(URI other) {
    return new PinnedFile(name, other, bytes, sha256);
  }
}

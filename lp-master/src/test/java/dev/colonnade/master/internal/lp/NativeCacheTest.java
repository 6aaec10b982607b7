package dev.colonnade.master.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
  @TempDir Path folder;
  private Path source;
  private NativeCache cache;

  @BeforeEach
  void pack() throws IOException {
    byte[] content = new byte[300_000];
    new Random(1).nextBytes(content);
    source = Files.write(folder.resolve("library"), content);
    cache = new NativeCache(List.of(source.toUri().toURL()));
  }

  @Test
  void keepsAnIntactCopyAndReplacesADamagedOne() throws IOException {
    Path copy = cache.unpackUnder(folder).resolve("library");
    Files.setLastModifiedTime(copy, FileTime.fromMillis(0));
    cache.unpackUnder(folder);
    assertThat(Files.getLastModifiedTime(copy).toMillis()).isZero();
    Files.write(copy, new byte[300_000]);
    cache.unpackUnder(folder);
    assertThat(copy).hasSameBinaryContentAs(source);
  }

  @Test
  void racingUnpackersEachSeeAWholeFile() throws Exception {
    Callable<Long> unpack =
        () -> Files.mismatch(cache.unpackUnder(folder).resolve("library"), source);
    ExecutorService threads = Executors.newFixedThreadPool(6);
    try {
      for (Future<Long> mismatch : threads.invokeAll(Collections.nCopies(6, unpack))) {
        assertThat(mismatch.get()).isEqualTo(-1);
      }
    } finally {
      threads.shutdown();
    }
    assertThat(cache.unpackUnder(folder).toFile().list()).containsExactly("library");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void foldersArePrivate() throws IOException {
    for (Path made : List.of(cache.unpackUnder(folder).getParent(), cache.unpackTemporarily())) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(made)))
          .isEqualTo("rwx------");
    }
  }

  @Test
  void aMissingPlatformJarIsNamed() {
    Host host = new Host(Host.Family.LINUX, "riscv64", folder, Map.of());
    assertThat(EmbeddedLibrary.CLP.bind(ClpApi.class, host).orElseThrow())
        .contains("ortools-linux-riscv64");
  }
}

package dev.colonnade.master.internal.lp;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One file of CPLEX's Callable Library. Its routines are called by name, since direct mapping would
 * tie a class, and so the whole process, to the first file loaded.
 */
final class CplexLibrary {
  private static final int MESSAGE_BYTES = 1024;

  /** RTLD_LAZY, with RTLD_NODELETE: CPLEX stays mapped when JNA drops an unused handle. */
  private static final int LINUX_OPEN_FLAGS = 0x1001;

  private final NativeLibrary library;

  private CplexLibrary(NativeLibrary library) {
    this.library = library;
  }

  static CplexLibrary load(Path file) {
    try {
      Map<String, Integer> options =
          Platform.isLinux() ? Map.of(Library.OPTION_OPEN_FLAGS, LINUX_OPEN_FLAGS) : Map.of();
      NativeLibrary library = NativeLibrary.getInstance(file.toAbsolutePath().toString(), options);
      library.getFunction("CPXopenCPLEX");
      return new CplexLibrary(library);
    } catch (LinkageError e) {
      String cause = String.valueOf(e.getMessage()).lines().limit(2).reduce("", String::concat);
      throw new EngineUnavailableException(
          String.format(
              "%s is not a CPLEX library for this machine (%s). %s",
              file, cause, CplexSearch.HOW_TO_GET));
    }
  }

  int call(String routine, @Nullable Object... arguments) {
    return library.getFunction(routine).invokeInt(arguments);
  }

  @Nullable Pointer create(String routine, @Nullable Object... arguments) {
    return library.getFunction(routine).invokePointer(arguments);
  }

  String describe(int error) {
    byte[] buffer = new byte[MESSAGE_BYTES];
    return create("CPXgeterrorstring", null, error, buffer) == null
        ? "CPLEX error " + error
        : new String(buffer, StandardCharsets.US_ASCII).trim();
  }
}

package dev.colonnade.master.internal.lp;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A library in the platform's OR-Tools jar. Its C functions are Java names behind a prefix. */
enum EmbeddedLibrary implements FunctionMapper {
  CLP("Clp_"),
  HIGHS("Highs_");

  /** RTLD_LAZY without RTLD_GLOBAL, so that another copy in the process keeps its own symbols. */
  private static final int LINUX_LOCAL_SYMBOLS = 1;

  private final String prefix;

  EmbeddedLibrary(String prefix) {
    this.prefix = prefix;
  }

  @Override
  public String getFunctionName(NativeLibrary library, Method method) {
    return prefix.concat(method.getName());
  }

  /** The library's file, then the files that it links to; none if the platform lacks it. */
  List<String> files(Host.Family system) {
    return switch (system) {
      case LINUX ->
          this == CLP
              ? List.of("libClp.so.1", "libOsi.so.0", "libCoinUtils.so.2", "libz.so.1")
              : List.of("libhighs.so.1");
      case MAC ->
          this == CLP
              ? List.of("libClp.1.dylib", "libOsi.0.dylib", "libCoinUtils.2.dylib", "libz.1.dylib")
              : List.of("libhighs.1.dylib");
      case WINDOWS -> this == CLP ? List.of() : List.of("highs.dll");
      case OTHER -> List.of();
    };
  }

  /** Binds the native methods of a class. Returns what a user should be told if that fails. */
  Optional<String> bind(Class<?> api, Host host) {
    List<String> files = files(host.system());
    if (files.isEmpty()) {
      String others = host.system() == Host.Family.WINDOWS ? "HiGHS or CPLEX" : "CPLEX";
      return Optional.of(name() + " is not embedded for this operating system; use " + others);
    }
    List<URL> sources = new ArrayList<>();
    for (String file : files) {
      URL source = api.getClassLoader().getResource(String.join("/", host.artifact(), file));
      if (source == null) {
        return Optional.of(
            String.format(
                "%s needs com.google.ortools:%s on the class path; add it, or build on this machine",
                name(), host.artifact()));
      }
      sources.add(source);
    }
    try {
      Native.register(api, load(new NativeCache(sources), files.get(0), host));
      return Optional.empty();
    } catch (IOException | LinkageError e) {
      return Optional.of(
          String.format(
              "%s could not be loaded. It needs the system's C++ runtime, and leave to write and"
                  + " run files in %s or in the temporary folder. The cause: %s",
              name(), host.caches(), e));
    }
  }

  private NativeLibrary load(NativeCache cache, String file, Host host) throws IOException {
    try {
      return open(cache.unpackUnder(host.caches()).resolve(file), host);
    } catch (IOException | UnsatisfiedLinkError e) {
      // The home folder may be missing, full, read-only or mounted without the right to execute.
      return open(cache.unpackTemporarily().resolve(file), host);
    }
  }

  private NativeLibrary open(Path file, Host host) {
    Map<String, Object> options = new HashMap<>();
    options.put(Library.OPTION_FUNCTION_MAPPER, this);
    if (host.system() != Host.Family.LINUX) {
      return NativeLibrary.getInstance(file.toString(), options);
    }
    options.put(Library.OPTION_OPEN_FLAGS, LINUX_LOCAL_SYMBOLS);
    // HiGHS's run path has empty entries, which stand for the working directory. With the C++
    // runtime loaded beforehand, it has nothing to look for there.
    NativeLibrary runtime = NativeLibrary.getInstance("libstdc++.so.6", options);
    try {
      return NativeLibrary.getInstance(file.toString(), options);
    } finally {
      runtime.close();
    }
  }
}

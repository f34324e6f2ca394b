package dev.aevum.cli.cache;

import dev.aevum.compiler.Options;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.runtime.program.FileNames;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A folder of compiled programs, with one entry for each set of sources and options. Commands may
 * share it at any time. An entry that cannot be read or written only means that a program is
 * compiled.
 */
public final class ProgramCache {
  public static final ProgramCache NONE = new ProgramCache(null, "");

  private static final int MOST_ENTRIES = 100;
  private static final long MOST_BYTES = 1L << 30;
  private static final String SUFFIX = ".aevum-cache";

  private final @Nullable Path folder;
  private final String installation;

  /** The installation is a text that differs between any two compilers. */
  public ProgramCache(@Nullable Path folder, String installation) {
    this.folder = folder;
    this.installation = installation;
  }

  /** The cache that the environment names. */
  public static ProgramCache standard() {
    try {
      Path folder = folder(System.getenv());
      return folder == null ? NONE : new ProgramCache(folder, installation());
    } catch (IOException | InvalidPathException e) {
      return NONE;
    }
  }

  private static @Nullable Path folder(Map<String, String> environment) {
    String named = environment.getOrDefault("AEVUM_CACHE", "");
    if (!named.isEmpty()) {
      return named.equalsIgnoreCase("off") ? null : FileNames.path(named);
    }
    for (String variable : new String[] {"XDG_CACHE_HOME", "LOCALAPPDATA", "HOME"}) {
      Path base = FileNames.path(environment.getOrDefault(variable, ""));
      if (base.isAbsolute()) {
        return base.resolve(variable.equals("HOME") ? ".cache/aevum" : "aevum");
      }
    }
    return null;
  }

  /**
   * Our own jars by their contents, and the others by their names. A folder of classes is refused.
   */
  private static String installation() throws IOException {
    StringBuilder text = new StringBuilder(System.getProperty("java.version"));
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      File file = new File(jar);
      if (!file.isFile()) {
        throw new IOException(jar + " is no jar");
      }
      text.append(' ').append(file.getName()).append(file.length());
      if (file.getName().startsWith("aevum")) {
        text.append(InputFiles.digest(Files.readAllBytes(file.toPath())));
      }
    }
    return text.toString();
  }

  String key(List<Path> sources, Options options) {
    StringBuilder key =
        new StringBuilder(installation).append('\0').append(Path.of("").toAbsolutePath());
    for (Path source : sources) {
      key.append('\0').append(FileNames.text(source));
    }
    key.append('\0').append(options.explains());
    for (Optimisation optimisation : Optimisation.values()) {
      key.append(options.optimisations().contains(optimisation) ? '+' : '-');
    }
    return key.toString();
  }

  private static Path file(Path folder, String key) {
    return folder.resolve(InputFiles.digest(key.getBytes(StandardCharsets.UTF_8)) + SUFFIX);
  }

  @Nullable CacheEntry find(String key) {
    if (folder == null) {
      return null;
    }
    File file = file(folder, key).toFile();
    try (InputStream in = new FileInputStream(file)) {
      CacheEntry entry = isPrivate(folder) ? CacheEntry.read(in, file.length()) : null;
      return entry != null && entry.key.equals(key) ? entry : null;
    } catch (IOException absentOrDamaged) {
      return null;
    }
  }

  /** An entry is code, so it must not come from a folder that others can write to. */
  private static boolean isPrivate(Path folder) throws IOException {
    if (!isPosix(folder)) {
      return true;
    }
    PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
    return attributes.owner().getName().equals(System.getProperty("user.name"))
        && !attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)
        && !attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE);
  }

  private static boolean isPosix(Path folder) {
    return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  void store(CacheEntry entry) {
    if (folder == null) {
      return;
    }
    Path target = file(folder, entry.key);
    Path draft = folder.resolve(System.nanoTime() + "-" + target.getFileName());
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
        if (isPosix(folder)) {
          Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
      }
      if (!isPrivate(folder)) {
        return;
      }
      try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
        // It holds the rows of the program's tables.
        if (isPosix(folder)) {
          Files.setPosixFilePermissions(
              draft, EnumSet.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE));
        }
        entry.write(out);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      prune(folder);
    } catch (IOException e) {
      remove(draft);
    }
  }

  void forget(String key) {
    if (folder != null) {
      remove(file(folder, key));
    }
  }

  /** Removes the entries that were written longest ago. */
  private static void prune(Path folder) throws IOException {
    TreeMap<String, File> byAge = new TreeMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path path : files) {
        if (path.toString().endsWith(SUFFIX)) {
          byAge.put((Long.MAX_VALUE - path.toFile().lastModified()) + " " + path, path.toFile());
        }
      }
    }
    long bytes = 0;
    int count = 0;
    for (File file : byAge.values()) {
      bytes += file.length();
      if (++count > MOST_ENTRIES || bytes > MOST_BYTES) {
        remove(file.toPath());
      }
    }
  }

  private static void remove(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException ignored) {
      // It is tried again when the cache is next pruned.
    }
  }
}

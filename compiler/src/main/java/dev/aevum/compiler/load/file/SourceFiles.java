package dev.aevum.compiler.load.file;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.load.program.FileState;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.compiler.source.Written;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.csv.TableText;
import dev.aevum.runtime.program.FileNames;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds and decodes source files, and knows which are loaded and which are being read. */
public final class SourceFiles {
  private static final int LARGEST_MEGABYTES = 512;

  private final Map<Path, FileState> loaded = new HashMap<>();
  private final Deque<Path> reading = new ArrayDeque<>();
  private final Set<Path> opened = new HashSet<>();
  private final LoadGraph graph = new LoadGraph();

  private final InputFiles inputs;

  public SourceFiles(InputFiles inputs) {
    this.inputs = inputs;
  }

  /** The file that a directive names, from the folder of its own file; {@code .pl} is optional. */
  public static Path resolve(Written name, Path from, InputFiles inputs) {
    try {
      String relative = path(name);
      Path plain = from.resolveSibling(FileNames.path(relative));
      Path extended = from.resolveSibling(FileNames.path(relative + ".pl"));
      return !inputs.isFile(plain) && inputs.isFile(extended) ? extended : plain;
    } catch (InvalidPathException e) {
      throw new LoadError(name, name.text() + " is not a file name: " + e.getReason(), null);
    }
  }

  private static String path(Written name) {
    if (name.has(Functor.SLASH)) {
      return path(name.arg(0)) + "/" + path(name.arg(1));
    }
    if (name.term() instanceof Atom atom) {
      return atom.name;
    }
    throw LoadError.expected("a file name", name, "put it in single quotes, as in 'rates.pl'");
  }

  /** Notes a request to load a file. Gives the state of an earlier one, under any name, or null. */
  public @Nullable FileState request(Path path, @Nullable Position mention, FileState state) {
    return loaded.putIfAbsent(reach(path, mention), state);
  }

  /** Whether a file has been loaded or included. */
  public boolean hasRead(Path path) {
    return opened.contains(inputs.identity(path));
  }

  /** Decodes a file, which counts as being read until {@link #close}. */
  public SourceFile open(Path path, @Nullable Position mention) {
    Path identity = reach(path, mention);
    if (reading.contains(identity)) {
      throw new LoadError(
          mention, path + " includes itself", "use ensure_loaded/1 to load a file once");
    }
    SourceFile file = read(path, mention, inputs);
    reading.push(identity);
    opened.add(identity);
    return file;
  }

  /** The text of a file. */
  public static SourceFile read(Path path, @Nullable Position mention, InputFiles inputs) {
    try {
      if (inputs.isFolder(path)) {
        throw unreadable(path, mention, "it is a folder");
      }
      if (inputs.size(path) > (long) LARGEST_MEGABYTES << 20) {
        throw unreadable(
            path, mention, "a source file may have at most " + LARGEST_MEGABYTES + " MB");
      }
      return decode(FileNames.text(path), inputs.read(path));
    } catch (IOException e) {
      throw unreadable(path, mention, cause(e));
    }
  }

  /** Refuses garbled text, which would otherwise load with other atoms than were written. */
  private static SourceFile decode(String name, byte[] bytes) {
    TableText decoded = TableText.decode(bytes, null);
    SourceFile file = new SourceFile(name, decoded.text());
    int nul = file.text().indexOf('\0');
    if (nul >= 0) {
      throw new LoadError(
          new Position(file, nul),
          "a source file cannot hold a NUL character",
          "is this a text file?");
    }
    CsvError fault = decoded.fault();
    if (fault != null) {
      throw new LoadError(
          new Position(file, fault.offset()), fault.message(), "save the file as UTF-8");
    }
    return file;
  }

  /** Ends the reading of the file that was opened last. */
  public void close() {
    reading.pop();
  }

  /** Of some files that have been loaded, those that none of the others brought in. */
  public List<Path> roots(List<Path> paths) {
    Map<Path, Path> named = new LinkedHashMap<>();
    paths.forEach(path -> named.putIfAbsent(inputs.identity(path), path));
    return graph.roots(List.copyOf(named.keySet())).stream().map(named::get).toList();
  }

  /** The identity of a file, noting that the one being read asks for it. */
  private Path reach(Path path, @Nullable Position mention) {
    if (!inputs.exists(path)) {
      throw unreadable(path, mention, "there is no such file");
    }
    Path identity = inputs.identity(path);
    if (mention != null && !reading.isEmpty()) {
      graph.add(reading.getFirst(), identity);
    }
    return identity;
  }

  private static String cause(IOException e) {
    return e instanceof AccessDeniedException
        ? "permission denied"
        : e instanceof NoSuchFileException
            ? "there is no such file"
            : String.valueOf(e.getMessage());
  }

  private static LoadError unreadable(Path path, @Nullable Position mention, String cause) {
    return new LoadError(mention, "cannot read " + FileNames.text(path) + ": " + cause, null);
  }
}

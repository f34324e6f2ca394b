package dev.aevum.compiler.load.file;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.load.program.FileState;
import dev.aevum.compiler.source.Namespace;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the directives that name other files need of the loader. */
public interface FileLoader {
  /** Loads a file into a namespace, unless it is loaded already. Gives the module it declares. */
  @Nullable Namespace loadOnce(Path path, @Nullable Position mention, Namespace into);

  /** Reads the terms of a file as if they stood where the state has got to. */
  void include(Path path, Position mention, FileState state);
}

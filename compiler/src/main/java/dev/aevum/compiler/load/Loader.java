package dev.aevum.compiler.load;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.VarSource;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the files of a program. It goes on after an error, so that one run reports them all. */
public final class Loader {

  private final ProgramBuilder program;
  private final Expansion expansion;
  private final SourceFiles files;
  private final Diagnostics diagnostics;
  private final VarSource variables = new VarSource();

  /** A directive loads an {@code .isto} file, whose operators hold in the files before it too. */
  private static final class ClassesMet extends RuntimeException {
    ClassesMet() {
      super(null, null, false, false);
    }
  }

  private Loader(boolean library, Diagnostics diagnostics) {
    this.program = new ProgramBuilder(library, variables, diagnostics);
    this.expansion = new Expansion(program);
    this.files = new SourceFiles();
    this.diagnostics = diagnostics;
  }

  /** Loads a program. After an error, the result holds whatever could be understood. */
  public static SourceProgram load(List<Path> files, Diagnostics diagnostics) {
    return readProgram(files, diagnostics).program.build();
  }

  /** Those of some files that none of the others loads or includes. Errors are left for later. */
  public static List<Path> roots(List<Path> files) {
    return readProgram(files, new Diagnostics()).files.roots(files);
  }

  private static Loader readProgram(List<Path> files, Diagnostics diagnostics) {
    if (files.stream().noneMatch(ClassReading::reads)) {
      try {
        return new Loader(false, diagnostics).loadAll(files);
      } catch (ClassesMet e) {
        diagnostics.clear();
      }
    }
    Loader loader = new Loader(false, diagnostics);
    loader.program.operators().addClasses();
    return loader.loadAll(files);
  }

  /** Loads the standard library, which alone may define ISO built-ins. */
  public static SourceProgram loadLibrary(List<Path> files, Diagnostics diagnostics) {
    return new Loader(true, diagnostics).loadAll(files).program.build();
  }

  private Loader loadAll(List<Path> paths) {
    for (Path path : paths) {
      try {
        Namespace module = loadOnce(path, null, program.global());
        if (module != null) {
          program.operators().importAll(module, program.global(), false);
          for (Functor functor : program.modules().exportsOf(module)) {
            program.modules().addImport(program.global(), module, functor, null, false);
          }
        }
      } catch (LoadError e) {
        e.report(diagnostics);
      }
    }
    return this;
  }

  /** Loads a file into a namespace, unless it is loaded already. Gives the module it declares. */
  @Nullable Namespace loadOnce(Path path, @Nullable Position mention, Namespace into) {
    FileState state = new FileState(into, program.operators().syntax(into));
    FileState earlier = files.request(path, mention, state);
    if (earlier != null) {
      return earlier.module();
    }
    read(path, mention, state, true);
    program.startup().endFile(state);
    return state.module();
  }

  /** Reads the terms of a file as if they stood where the state has got to. */
  void include(Path path, Position mention, FileState state) {
    read(path, mention, state, false);
  }

  private void read(Path path, @Nullable Position mention, FileState state, boolean whole) {
    SourceFile file = files.open(path, mention);
    if (ClassReading.reads(path)) {
      if (!program.operators().hasClasses()) {
        throw new ClassesMet();
      }
      program.noteClassFile(new Position(file, 0));
    }
    new FileReading(this, program, expansion, state, path, diagnostics).read(file, whole);
    files.close();
  }
}

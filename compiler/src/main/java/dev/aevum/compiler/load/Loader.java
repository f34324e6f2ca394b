package dev.aevum.compiler.load;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.load.expand.Expansion;
import dev.aevum.compiler.load.file.FileLoader;
import dev.aevum.compiler.load.file.SourceFiles;
import dev.aevum.compiler.load.program.FileState;
import dev.aevum.compiler.load.program.ProgramBuilder;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.VarSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the files of a program. It goes on after an error, so that one run reports them all. */
public final class Loader implements FileLoader {

  private final ProgramBuilder program;
  private final Expansion expansion;
  private final SourceFiles files;
  private final Diagnostics diagnostics;
  private final VarSource variables = new VarSource();
  private @Nullable TestReading tests;

  /** A directive loads an {@code .isto} file, whose operators hold in the files before it too. */
  private static final class ClassesMet extends RuntimeException {
    ClassesMet() {
      super(null, null, false, false);
    }
  }

  private Loader(boolean library, InputFiles inputs, Diagnostics diagnostics) {
    this.program = new ProgramBuilder(library, variables, inputs, diagnostics);
    this.expansion = new Expansion(program);
    this.files = new SourceFiles(inputs);
    this.diagnostics = diagnostics;
  }

  /** Loads a program. After an error, the result holds whatever could be understood. */
  public static SourceProgram load(List<Path> files, InputFiles inputs, Diagnostics diagnostics) {
    return readProgram(files, null, inputs, diagnostics).program.build(null);
  }

  /**
   * Loads a program with its tests. Among the files, a {@code .plt} stands for its tests and for
   * the source beside it.
   *
   * @param testFiles further files that hold only tests and their helpers
   */
  public static SourceProgram loadWithTests(
      List<Path> files, List<Path> testFiles, InputFiles inputs, Diagnostics diagnostics) {
    Loader loader = readProgram(files, testFiles, inputs, diagnostics);
    return loader.program.build(Objects.requireNonNull(loader.tests)::finish);
  }

  /** Those of some files that none of the others loads or includes. Errors are left for later. */
  public static List<Path> roots(List<Path> files) {
    return readProgram(files, null, new InputFiles(), new Diagnostics()).files.roots(files);
  }

  private static Loader readProgram(
      List<Path> files,
      @Nullable List<Path> testFiles,
      InputFiles inputs,
      Diagnostics diagnostics) {
    if (files.stream().noneMatch(ClassReading::reads)) {
      try {
        return new Loader(false, inputs, diagnostics).loadAll(files, testFiles);
      } catch (ClassesMet e) {
        diagnostics.clear();
      }
    }
    Loader loader = new Loader(false, inputs, diagnostics);
    loader.program.operators().addClasses();
    return loader.loadAll(files, testFiles);
  }

  /** Loads the standard library, which alone may define ISO built-ins. */
  public static SourceProgram loadLibrary(List<Path> files, Diagnostics diagnostics) {
    return new Loader(true, new InputFiles(), diagnostics).loadAll(files).program.build(null);
  }

  private Loader loadAll(List<Path> paths, @Nullable List<Path> testFiles) {
    if (testFiles == null) {
      return loadAll(paths);
    }
    TestReading reading = new TestReading(this, program, diagnostics);
    tests = reading;
    loadAll(paths.stream().filter(path -> !TestReading.isTestFile(path)).toList());
    List<Path> named = paths.stream().filter(TestReading::isTestFile).toList();
    for (Path path : named) {
      loadAll(
          TestReading.sourcesBeside(path, program.inputs()).stream()
              .filter(source -> !files.hasRead(source))
              .toList());
    }
    reading.readAll(Stream.concat(named.stream(), testFiles.stream()).toList());
    return this;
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

  @Override
  public @Nullable Namespace loadOnce(Path path, @Nullable Position mention, Namespace into) {
    if (tests != null && mention != null && into.isForTests()) {
      return tests.load(path, mention, into);
    }
    return readOnce(path, mention, new FileState(into, program.operators().syntax(into))).module();
  }

  /** Reads a file from a state, and gives that; or gives the state of an earlier reading. */
  FileState readOnce(Path path, @Nullable Position mention, FileState state) {
    FileState earlier = files.request(path, mention, state);
    if (earlier != null) {
      return earlier;
    }
    read(path, mention, state, true);
    program.startup().endFile(state);
    return state;
  }

  @Override
  public void include(Path path, Position mention, FileState state) {
    read(path, mention, state, false);
  }

  private void read(Path path, @Nullable Position mention, FileState state, boolean whole) {
    SourceFile file = files.open(path, mention);
    if (ClassReading.reads(path)) {
      if (state.isTest()) {
        files.close();
        throw new LoadError(
            mention, "tests cannot add classes to the program", "name the file among its sources");
      }
      if (!program.operators().hasClasses()) {
        throw new ClassesMet();
      }
      program.noteClassFile(new Position(file, 0));
    }
    reading(state, path).read(file, whole);
    files.close();
    if (tests != null) {
      tests.noteBeside(path, state);
    }
  }

  FileReading reading(FileState state, Path path) {
    return new FileReading(this, program, expansion, state, path, diagnostics);
  }

  /** Keeps a block for later if tests are wanted, and otherwise forgets it. */
  void noteBlock(TestSection section, FileState state, Path path) {
    if (tests != null) {
      tests.noteBlock(section, state, path);
    }
  }
}

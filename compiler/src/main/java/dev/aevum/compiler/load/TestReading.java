package dev.aevum.compiler.load;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.program.FileState;
import dev.aevum.compiler.load.program.ProgramBuilder;
import dev.aevum.compiler.load.program.TestClauses;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.TestBlock;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.runtime.program.FileNames;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Term;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tests, once the whole program has been read. Each block and each file of tests is a
 * module, and none can add to the program.
 */
final class TestReading {
  private static final String SUFFIX = ".plt";
  private static final List<String> SOURCE_SUFFIXES = List.of(".pl", ".isto");

  private final Loader loader;
  private final ProgramBuilder program;
  private final Diagnostics diagnostics;
  private final Deque<Runnable> pending = new ArrayDeque<>();
  private final Map<String, TestClauses> blocks = new LinkedHashMap<>();
  private final TestScopes scopes = new TestScopes();
  private boolean programIsEmpty;
  private int files;

  TestReading(Loader loader, ProgramBuilder program, Diagnostics diagnostics) {
    this.loader = loader;
    this.program = program;
    this.diagnostics = diagnostics;
  }

  static boolean isTestFile(Path path) {
    return FileNames.text(path).endsWith(SUFFIX);
  }

  /** The sources that a file of tests stands beside. */
  static List<Path> sourcesBeside(Path tests, InputFiles inputs) {
    return SOURCE_SUFFIXES.stream()
        .map(suffix -> withSuffix(tests, suffix))
        .filter(inputs::isFile)
        .toList();
  }

  private static Path withSuffix(Path path, String suffix) {
    String name = FileNames.text(path.getFileName());
    int dot = name.lastIndexOf('.');
    return path.resolveSibling(FileNames.path((dot < 0 ? name : name.substring(0, dot)) + suffix));
  }

  /** Notes a block, which starts with the operators and flags that hold where it stands. */
  void noteBlock(TestSection section, FileState outer, Path path) {
    Syntax syntax = outer.syntax().copy();
    Namespace enclosing = enclosing(outer);
    pending.add(() -> readBlock(section, syntax, enclosing, path));
  }

  /** Notes the file beside a source that has just been read. It goes on where that ends. */
  void noteBeside(Path source, FileState state) {
    Path tests = withSuffix(source, SUFFIX);
    if (!state.isTest() && program.inputs().isFile(tests)) {
      Syntax syntax = state.syntax().copy();
      Namespace enclosing = enclosing(state);
      pending.add(() -> readFile(tests, null, syntax, enclosing));
    }
  }

  private Namespace enclosing(FileState state) {
    return state.isIn(Namespace.Kind.MODULE) ? state.namespace() : program.global();
  }

  /** Reads what has been noted, and then further files. */
  void readAll(List<Path> further) {
    programIsEmpty = program.isEmpty();
    program.modules().setReadingTests(true);
    further.forEach(path -> pending.add(() -> readFile(path, null, syntax(), program.global())));
    while (!pending.isEmpty()) {
      try {
        pending.remove().run();
      } catch (LoadError e) {
        e.report(diagnostics);
      }
    }
    program.modules().setReadingTests(false);
  }

  /**
   * The program's syntax, so that a number or a string in a test is the one that the rules give.
   */
  private Syntax syntax() {
    Syntax syntax = program.operators().syntax(program.global());
    program.applyFlags(syntax);
    return syntax;
  }

  /**
   * Loads a file that tests ask for, and gives the module that it declares. It holds helpers,
   * unless there is no program but what the tests load.
   */
  @Nullable Namespace load(Path path, Position mention, Namespace into) {
    if (programIsEmpty && !isTestFile(path)) {
      program.modules().setReadingTests(false);
      try {
        return loader.loadOnce(path, mention, program.global());
      } finally {
        program.modules().setReadingTests(true);
      }
    }
    FileState loaded = readFile(path, mention, syntax(), program.global());
    if (loaded.module() != null) {
      scopes.use(into, loaded.module());
    } else if (loaded.isTest()) {
      scopes.enclose(into, loaded.namespace());
    }
    return loaded.module();
  }

  private FileState readFile(
      Path path, @Nullable Position mention, Syntax syntax, Namespace enclosing) {
    return loader.readOnce(path, mention, open("plunit_file_" + ++files, syntax, enclosing));
  }

  private FileState open(String name, Syntax syntax, Namespace enclosing) {
    Namespace module = program.modules().named(Atom.of(name));
    scopes.enclose(module, enclosing);
    FileState state = new FileState(module, syntax);
    state.setExactDecimals(syntax.exactDecimals());
    return state;
  }

  private void readBlock(TestSection section, Syntax syntax, Namespace enclosing, Path path) {
    Written name = section.directive().arg(0);
    if (!(name.term() instanceof Atom atom)) {
      throw LoadError.expected("the name of a block of tests", name, null);
    }
    String module = "plunit_" + atom.name;
    TestClauses rival = blocks.get(atom.name);
    Namespace taken = program.modules().find(Atom.of(module));
    if (rival != null) {
      Position other = rival.block(List.of()).opening().written().position();
      throw new LoadError(
          name,
          "there is already a block "
              + name.text()
              + " at "
              + Wording.place(other, name.position()),
          null);
    }
    if (taken != null && !taken.isForTests()) {
      throw new LoadError(name, "the program has a module " + module, "rename the block");
    }
    FileState state = open(module, syntax, enclosing);
    TestClauses tests = new TestClauses(section.directive(), program, state, diagnostics);
    blocks.put(atom.name, tests);
    state.enterTests(tests);
    loader.reading(state, path).read(section);
    tests.end();
    program.startup().endFile(state);
  }

  /** The blocks. The program's modules must have been linked. */
  List<TestBlock> finish() {
    program.modules().all().stream()
        .filter(Namespace::isForTests)
        .forEach(module -> scopes.link(module, program.global(), diagnostics));
    return blocks.values().stream().map(tests -> tests.block(directives(tests.module()))).toList();
  }

  private List<Term> directives(Namespace block) {
    return scopes.withUsed(block).stream()
        .flatMap(module -> program.startup().ofTests(module).stream())
        .toList();
  }
}

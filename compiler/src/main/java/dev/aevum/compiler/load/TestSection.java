package dev.aevum.compiler.load;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.load.syntax.ReadNotation;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.syntax.ReadTerm;
import dev.aevum.engine.syntax.SyntaxError;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Var;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of a block of tests. Reading a file only steps over it, so that nothing in it can bear
 * on what follows.
 *
 * @param directive its {@code begin_tests}
 * @param start the offset after that
 * @param end the offset of its {@code end_tests}
 */
record TestSection(Written directive, int start, int end) {
  private static final Functor DIRECTIVE = Functor.of(":-", 1);
  private static final Functor END = Functor.of("end_tests", 1);
  private static final List<Functor> BEGIN =
      List.of(Functor.of("begin_tests", 1), Functor.of("begin_tests", 2));

  static boolean begins(Written term) {
    return term.has(DIRECTIVE) && BEGIN.stream().anyMatch(term.arg(0)::has);
  }

  static boolean ends(Written term) {
    return term.has(DIRECTIVE) && term.arg(0).has(END);
  }

  /** Takes a reader from after a {@code begin_tests} to after the end of its block. */
  static TestSection stepOver(
      Written directive, TermReader reader, boolean inTestFile, Diagnostics diagnostics) {
    SourceFile file = directive.position().file();
    Written name = directive.arg(0);
    int start = reader.offset();
    int end = file.text().length();
    for (Written term = next(reader, file); term != null; term = next(reader, file)) {
      if (begins(term)) {
        end = term.position().offset();
        reader.seek(end);
        break;
      }
      if (ends(term)) {
        Written closed = term.arg(0).arg(0);
        if (!(closed.term() instanceof Var) && !closed.text().equals(name.text())) {
          diagnostics.error(closed.position(), "the block that ends here is " + name.text());
        }
        return new TestSection(directive, start, term.position().offset());
      }
    }
    // In a source, rules that follow would silently become helpers, and be left out of the jar.
    if (!inTestFile || end < file.text().length()) {
      diagnostics.error(
          directive.position(),
          "this block of tests has no end",
          "write :- end_tests(" + name.text() + "). after the full stop of its last test");
    }
    return new TestSection(directive, start, end);
  }

  private static @Nullable Written next(TermReader reader, SourceFile file) {
    while (true) {
      try {
        ReadTerm read = reader.next();
        return read == null
            ? null
            : new Written(read.term(), new Position(file, read.offset()), new ReadNotation(read));
      } catch (SyntaxError e) {
        // The block may have operators of its own. Reading it in earnest reports what is wrong.
      }
    }
  }
}

package dev.aevum.compiler.load;

import dev.aevum.compiler.load.program.DeclaredClass;
import dev.aevum.compiler.load.program.FileState;
import dev.aevum.compiler.load.program.ProgramBuilder;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.syntax.Operators;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what only an {@code .isto} file holds: class heads, attributes and links. */
final class ClassReading {
  private static final Functor PLAIN_HEAD = Functor.of("class", 1);
  private static final Functor QUALIFIED_HEAD = Functor.of("class", 2);
  private static final Functor TEMPORAL = Functor.of("temporal", 1);
  private static final Functor EXTERNAL = Functor.of("external", 1);
  private static final Functor EXTERNAL_PAIR = Functor.of("external", 2);
  private static final Functor COLON = Functor.of(":", 2);

  private final ProgramBuilder program;
  private final FileState state;

  /** The class whose attributes may still come. */
  private @Nullable DeclaredClass open;

  /** The unit of the latest class, once its attributes have ended. */
  private @Nullable Namespace methods;

  ClassReading(ProgramBuilder program, FileState state) {
    this.program = program;
    this.state = state;
    Operators operators = state.syntax().operators();
    operators.define(Int.of(1150), Atom.of("fx"), PLAIN_HEAD.name);
    operators.define(Int.of(1150), Atom.of("xfx"), PLAIN_HEAD.name);
    operators.define(Int.of(200), Atom.of("xf"), TEMPORAL.name);
  }

  static boolean reads(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".isto");
  }

  /** Takes a term if it is a declaration. Any other term ends the attributes of a class. */
  boolean take(Written term) {
    if (term.has(COLON) && term.arg(0).term() instanceof Atom && isInClass()) {
      attribute(term);
      return true;
    }
    endAttributes();
    if ((term.has(PLAIN_HEAD) || term.has(QUALIFIED_HEAD)) && !term.isFunctional()) {
      head(term);
      return true;
    }
    if (term.has(EXTERNAL_PAIR)) {
      program.classes().link(atom(term.arg(0), "the name of a link"), term.arg(1));
      return true;
    }
    return false;
  }

  private boolean isInClass() {
    return open != null || state.namespace() == methods;
  }

  /** A class ends with its file, even one that is included. */
  void endFile() {
    if (isInClass()) {
      endAttributes();
      state.enter(program.global(), Map.of());
    }
  }

  private void endAttributes() {
    if (open != null) {
      methods = program.unit(open.descriptor());
      state.enter(methods, Map.of());
      open = null;
    }
  }

  private void attribute(Written term) {
    if (open == null) {
      throw new LoadError(term, "the attributes of a class come before its methods", null);
    }
    if (open.fields.size() + 1 == ProgramBuilder.MAX_ARITY) {
      throw new LoadError(term, "this class has too many attributes", null);
    }
    open.fields.add(new DeclaredClass.Field(term.arg(0), atom(term.arg(1), "a type")));
  }

  private void head(Written head) {
    if (state.module() != null) {
      throw new LoadError(
          head, "a module cannot hold a class", "move the class to a file without module/2");
    }
    state.begin();
    Written names = head.arg(head.has(PLAIN_HEAD) ? 0 : 1);
    Written name = atom(names.has(COLON) ? names.arg(0) : names, "the name of a class");
    Written superclass = names.has(COLON) ? atom(names.arg(1), "the name of a class") : null;
    Written external = head.has(PLAIN_HEAD) ? null : head.arg(0);
    boolean temporal = false;
    if (external != null && (external.has(TEMPORAL) || external.term() == TEMPORAL.name)) {
      temporal = true;
      external = external.has(TEMPORAL) ? external.arg(0) : null;
    }
    Written link = null;
    Written table = name;
    if (external != null) {
      if (!external.has(EXTERNAL) && !external.has(EXTERNAL_PAIR)) {
        throw LoadError.expected("temporal or external(Link) before class", external, null);
      }
      link = atom(external.arg(0), "the name of a link");
      table = external.has(EXTERNAL) ? name : atom(external.arg(1), "the name of a table");
    }
    open = new DeclaredClass(name, superclass, temporal, link, DeclaredClass.word(table));
    program.classes().add(open);
  }

  private static Written atom(Written term, String what) {
    if (!(term.term() instanceof Atom) || term.term() == Atom.NIL) {
      throw LoadError.expected(what, term, null);
    }
    return term;
  }
}

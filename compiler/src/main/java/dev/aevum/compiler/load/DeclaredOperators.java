package dev.aevum.compiler.load;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.syntax.Syntax;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The operators that the program declares. They carry over to later files, and to queries. */
final class DeclaredOperators {
  private final List<Compound> shared = new ArrayList<>();
  private final Set<Atom> names = new LinkedHashSet<>();
  private final Map<Atom, Position> annotations = new HashMap<>();

  /** The syntax with which a file starts. */
  Syntax syntax() {
    Syntax syntax = Syntax.standard();
    catchUp(syntax, 0);
    return syntax;
  }

  /** How many declarations there have been: a mark for {@link #catchUp}. */
  int count() {
    return shared.size();
  }

  /** Applies the declarations since a mark, which other files made, to a file's syntax. */
  void catchUp(Syntax syntax, int mark) {
    for (Compound op : shared.subList(mark, shared.size())) {
      syntax.operators().define(op.arg(0), op.arg(1), op.arg(2));
    }
  }

  /** Obeys {@code op(Priority, Type, Names)}; what a module does not export, it does not share. */
  void declare(Written op, Syntax syntax, boolean share) {
    Term priority = op.arg(0).term();
    Term type = op.arg(1).term();
    try {
      syntax.operators().define(priority, type, op.arg(2).term());
    } catch (PrologError e) {
      throw new LoadError(op, "cannot declare this operator: " + Wording.cause(e), null);
    }
    for (Written name : op.arg(2).items()) {
      Position annotation = annotations.get((Atom) name.term());
      if (annotation != null) {
        throw new LoadError(
            name,
            name.text()
                + " already dates the clause at "
                + Wording.place(annotation, name.position()),
            "a program that declares this operator cannot use it as an annotation");
      }
      names.add((Atom) name.term());
      if (share) {
        shared.add((Compound) Compound.of("op", priority, type, name.term()));
      }
    }
  }

  /** Notes that the operator of this head has its standard meaning, which must then stay. */
  void noteAnnotation(Written head) {
    annotations.putIfAbsent(Functor.of(head.term()).name, head.position());
  }

  boolean isDeclared(Atom name) {
    return names.contains(name);
  }

  Set<Atom> names() {
    return Collections.unmodifiableSet(names);
  }

  /** One {@code op/3} for each shared name, in order. */
  List<Term> declarations() {
    return List.copyOf(shared);
  }
}

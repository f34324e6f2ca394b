package dev.aevum.compiler.load.program;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Qualified;
import dev.aevum.engine.syntax.Syntax;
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

/**
 * The operators that the program declares. Global ones carry over to later files and to queries; a
 * module's hold in it, and wherever it exports them to.
 */
public final class DeclaredOperators {
  /** An {@code op/3} for one name, with the module in which it holds. */
  private record Declared(Compound op, Atom module) {}

  private final List<Declared> declared = new ArrayList<>();
  private final Map<Namespace, List<Compound>> exported = new HashMap<>();
  private final Set<Atom> names = new LinkedHashSet<>();
  private final Map<Atom, Position> annotations = new HashMap<>();
  private boolean classes;

  /** Gives every file that is read from now on the operators of classes. */
  public void addClasses() {
    classes = true;
  }

  public boolean hasClasses() {
    return classes;
  }

  /** The syntax with which a file starts. */
  public Syntax syntax(Namespace namespace) {
    Syntax syntax = Syntax.standard();
    if (classes) {
      syntax.operators().addClasses();
    }
    catchUp(syntax, 0, namespace);
    return syntax;
  }

  /** How many declarations there have been: a mark for {@link #catchUp}. */
  public int count() {
    return declared.size();
  }

  /** Applies the declarations since a mark, which other files made, to a file's syntax. */
  public void catchUp(Syntax syntax, int mark, Namespace namespace) {
    for (Declared each : declared.subList(mark, declared.size())) {
      if (each.module() == Qualified.USER || each.module() == namespace.qualifier()) {
        syntax.operators().define(each.op().arg(0), each.op().arg(1), each.op().arg(2));
      }
    }
  }

  /** Obeys {@code op(Priority, Type, Names)}. The names may be qualified. */
  public void declare(Written op, FileState state) {
    Qualified all = Qualified.of(state.namespace().qualifier(), op.arg(2).term());
    Term priority = op.arg(0).term();
    Term type = op.arg(1).term();
    try {
      state.syntax().operators().define(priority, type, all.term());
    } catch (PrologError e) {
      throw new LoadError(op, "cannot declare this operator: " + Wording.cause(e), null);
    }
    if (state.isTest()) {
      // They hold for the text of the tests alone.
      return;
    }
    for (Written name : namesIn(op)) {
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
      declared.add(new Declared(single(op, name), all.module()));
    }
  }

  private static List<Written> namesIn(Written op) {
    Written names = op.arg(2);
    while (names.has(Qualified.FUNCTOR)) {
      names = names.arg(1);
    }
    return names.items();
  }

  private static Compound single(Written op, Written name) {
    return (Compound) Compound.of("op", op.arg(0).term(), op.arg(1).term(), name.term());
  }

  public void export(Namespace module, Written op) {
    namesIn(op).forEach(name -> exportsOf(module).add(single(op, name)));
  }

  /** Makes the operators that a module exports hold in another, which may export them again. */
  public void importAll(Namespace module, Namespace into, boolean reexport) {
    for (Compound op : List.copyOf(exportsOf(module))) {
      declared.add(new Declared(op, into.qualifier()));
      if (reexport) {
        exportsOf(into).add(op);
      }
    }
  }

  private List<Compound> exportsOf(Namespace module) {
    return exported.computeIfAbsent(module, unused -> new ArrayList<>());
  }

  /** Notes that the operator of this head has its standard meaning, which must then stay. */
  public void noteAnnotation(Written head) {
    annotations.putIfAbsent(Functor.of(head.term()).name, head.position());
  }

  public boolean isDeclared(Atom name) {
    return names.contains(name);
  }

  Set<Atom> names() {
    return Collections.unmodifiableSet(names);
  }

  /** One {@code op/3} for each global name, in order. */
  List<Term> declarations() {
    return declared.stream()
        .filter(each -> each.module() == Qualified.USER)
        .<Term>map(Declared::op)
        .toList();
  }
}

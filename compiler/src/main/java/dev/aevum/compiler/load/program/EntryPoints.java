package dev.aevum.compiler.load.program;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code entry}, {@code input} and {@code foreign}: what callers may ask, and what they supply. */
public final class EntryPoints {
  private static final String EXAMPLE = "as in entry(price(+net:decimal, -gross:decimal))";
  private static final List<String> TYPES =
      List.of("atom", "integer", "decimal", "float", "date", "bool", "term");
  private static final Functor IN = Functor.of("+", 1);
  private static final Functor OUT = Functor.of("-", 1);
  private static final Functor TYPED = Functor.of(":", 2);
  private static final Functor LIST_OF = Functor.of("list", 1);

  private final Map<Atom, Written> entries = new LinkedHashMap<>();
  private final Map<Predicate, Written> foreign = new LinkedHashMap<>();
  private final Set<Functor> inputs = new HashSet<>();
  private final List<Term> declarations = new ArrayList<>();

  /** Declares an entry. */
  public void entry(Written signature) {
    Term checked = checked(signature);
    Functor functor = Functor.of(checked);
    Written rival = entries.putIfAbsent(functor.name, signature);
    if (rival != null) {
      throw new LoadError(
          signature,
          "there is already an entry named "
              + Wording.term(functor.name)
              + " at "
              + Wording.place(rival.position(), signature.position()),
          "callers choose an entry by its name alone");
    }
    declarations.add(Compound.of("entry", checked));
  }

  /** Declares a predicate that the host offers, and gives it the one clause that calls the host. */
  public void foreign(Written signature, ProgramBuilder program, FileState state) {
    Term checked = checked(signature);
    Functor functor = Functor.of(checked);
    Predicate predicate = program.define(state.namespace(), functor, signature.position());
    if (foreign.putIfAbsent(predicate, signature) != null) {
      throw new LoadError(
          signature, Wording.indicator(functor) + " is declared foreign twice", null);
    }
    Term[] arguments = new Term[functor.arity];
    Arrays.setAll(arguments, i -> program.variables().newVar());
    Term head = functor.apply(arguments);
    Term body = Compound.of("$foreign", Int.of(foreign.size() - 1), head);
    predicate.add(
        new Clause(head, null, body, Map.of(), Notation.NONE, state.scope(), signature.position()));
    declarations.add(Compound.of("foreign", checked));
  }

  /** A signature with each argument as {@code +(Name:Type)} or {@code -(Name:Type)}. */
  private static Term checked(Written signature) {
    if (!signature.term().isCallable() || signature.has(Functor.SLASH)) {
      throw LoadError.expected("a predicate with typed arguments", signature, EXAMPLE);
    }
    Functor functor = Functor.of(signature.term());
    Set<Term> names = new HashSet<>();
    Term[] arguments = new Term[functor.arity];
    Arrays.setAll(arguments, i -> argument(signature.arg(i), names));
    return functor.apply(arguments);
  }

  private static Term argument(Written argument, Set<Term> names) {
    // Whether +a:b is +(a:b) or (+a):b depends on the priority of the colon, which may be changed.
    boolean colonOutside = argument.has(TYPED);
    Written moded = colonOutside ? argument.arg(0) : argument;
    if (!(moded.has(IN) || moded.has(OUT)) || !(colonOutside || moded.arg(0).has(TYPED))) {
      throw LoadError.expected("+name:type or -name:type", argument, EXAMPLE);
    }
    Written name = colonOutside ? moded.arg(0) : moded.arg(0).arg(0);
    Written type = colonOutside ? argument.arg(1) : moded.arg(0).arg(1);
    if (!(name.term() instanceof Atom)) {
      throw LoadError.expected(
          "the name of an argument", name, "start it with a lower-case letter");
    }
    if (!names.add(name.term())) {
      throw new LoadError(name, "two arguments are named " + name.text(), null);
    }
    checkType(type);
    return Functor.of(moded.term()).apply(TYPED.apply(name.term(), type.term()));
  }

  private static void checkType(Written type) {
    if (type.has(LIST_OF)) {
      checkType(type.arg(0));
    } else if (!(type.term() instanceof Atom name && TYPES.contains(name.name))) {
      throw new LoadError(
          type,
          type.text() + " is not a type",
          "the types are " + String.join(", ", TYPES) + " and list(Type)");
    }
  }

  public void input(Predicate predicate) {
    predicate.declareDynamic();
    Functor functor = predicate.functor();
    if (inputs.add(functor)) {
      declarations.add(
          Compound.of("input", Functor.SLASH.apply(functor.name, Int.of(functor.arity))));
    }
  }

  boolean isInput(Functor functor) {
    return inputs.contains(functor);
  }

  boolean isForeign(Functor functor) {
    return foreign.keySet().stream().anyMatch(predicate -> predicate.functor() == functor);
  }

  void checkDefined(Namespace global, Diagnostics diagnostics) {
    foreign.forEach(
        (predicate, signature) -> {
          if (predicate.definitions().size() > 1 || predicate.isDynamic()) {
            diagnostics.error(
                signature.position(),
                Wording.indicator(predicate.functor()) + " is foreign, so it cannot have clauses",
                "the Java program that loads the rules defines it");
          }
        });
    // After another error, the definition may be among what could not be read.
    if (diagnostics.hasErrors()) {
      return;
    }
    for (Written signature : entries.values()) {
      Functor functor = Functor.of(signature.term());
      if (global.find(functor) == null) {
        diagnostics.error(
            signature.position(),
            "the entry " + Wording.indicator(functor) + " is not defined",
            "define it outside any unit; a module must export it");
      }
    }
  }

  List<Term> declarations() {
    return declarations;
  }
}

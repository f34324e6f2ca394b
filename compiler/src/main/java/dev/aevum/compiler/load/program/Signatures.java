package dev.aevum.compiler.load.program;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.quantity.DeclaredType;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Reads signatures such as {@code price(+net:decimal, -gross:decimal)}, and the types they name.
 */
public final class Signatures {
  private static final String EXAMPLE = "as in entry(price(+net:decimal, -gross:decimal))";
  private static final List<String> TYPES =
      List.of("atom", "integer", "decimal", "float", "date", "datetime", "bool", "term");
  private static final Functor IN = Functor.of("+", 1);
  private static final Functor OUT = Functor.of("-", 1);
  private static final Functor TYPED = Functor.of(":", 2);
  private static final Functor LIST_OF = Functor.of("list", 1);
  private static final Functor ONE_OF = Functor.of("oneof", 1);
  private static final Functor RECORD = Functor.of("record", 1);

  private final Map<Atom, Written> named = new LinkedHashMap<>();

  /** The named types that are being written out, so that none can hold itself. */
  private final Set<Atom> open = new HashSet<>();

  /** Whether a term is meant as a signature, whatever may be wrong with it. */
  public static boolean hasShape(Term term) {
    return term instanceof Compound
        && Arrays.stream(Compound.argumentsOf(term))
            .anyMatch(argument -> isModed(argument.deref()));
  }

  private static boolean isModed(Term argument) {
    return argument.has(TYPED)
        ? hasMode(((Compound) argument).arg(0))
        : hasMode(argument) && ((Compound) argument).arg(0).has(TYPED);
  }

  private static boolean hasMode(Term term) {
    return term.has(IN) || term.has(OUT);
  }

  /** Whether {@code type(Name, Type)} is a declaration, and no goal of the program's own. */
  public static boolean isTypeDeclaration(Written directive) {
    Written type = directive.arg(1);
    return directive.arg(0).term() instanceof Atom && (type.has(ONE_OF) || type.has(RECORD));
  }

  public void declareType(Written directive) {
    Atom name = (Atom) directive.arg(0).term();
    if (TYPES.contains(name.name) || named.putIfAbsent(name, directive.arg(1)) != null) {
      throw new LoadError(directive.arg(0), "there is already a type " + Wording.term(name), null);
    }
  }

  /** Reports what is wrong with named types, and says whether all are well. */
  boolean checkTypes(Diagnostics diagnostics) {
    for (Map.Entry<Atom, Written> type : named.entrySet()) {
      try {
        type(new Written(type.getKey(), type.getValue().position(), Notation.NONE), type.getKey());
      } catch (LoadError error) {
        error.report(diagnostics);
        return false;
      }
    }
    return true;
  }

  /** The predicate of a signature whose arguments all have their shape. Types are read later. */
  static Functor functor(Written signature) {
    if (!signature.term().isCallable() || signature.has(Functor.SLASH)) {
      throw LoadError.expected("a predicate with typed arguments", signature, EXAMPLE);
    }
    Functor functor = Functor.of(signature.term());
    for (int i = 0; i < functor.arity; i++) {
      if (!isModed(signature.arg(i).term())) {
        throw LoadError.expected("+name:type or -name:type", signature.arg(i), EXAMPLE);
      }
    }
    return functor;
  }

  /** A signature as an image has it. All the types of the program must have been declared. */
  Term read(Written signature) {
    Functor functor = functor(signature);
    Set<Term> names = new HashSet<>();
    Term[] arguments = new Term[functor.arity];
    Arrays.setAll(arguments, i -> argument(signature.arg(i), names));
    return functor.apply(arguments);
  }

  private Term argument(Written argument, Set<Term> names) {

    // Whether +a:b is +(a:b) or (+a):b depends on the priority of the colon, which may be changed.
    return argument.has(TYPED)
        ? Functor.of(argument.arg(0).term())
            .apply(typed(argument.arg(0).arg(0), argument.arg(1), names))
        : Functor.of(argument.term())
            .apply(typed(argument.arg(0).arg(0), argument.arg(0).arg(1), names));
  }

  private Term typed(Written name, Written type, Set<Term> names) {
    if (!(name.term() instanceof Atom atom)) {
      throw LoadError.expected(
          "the name of an argument", name, "start it with a lower-case letter");
    }
    if (!names.add(atom)) {
      throw new LoadError(name, "two arguments are named " + name.text(), null);
    }
    return TYPED.apply(atom, type(type, atom));
  }

  /** A {@code oneof} that is written in place takes the name of its argument. */
  private Term type(Written type, Atom argument) {
    if (type.has(LIST_OF)) {
      return LIST_OF.apply(type(type.arg(0), argument));
    }
    if (type.has(ONE_OF)) {
      return choices(argument, type.arg(0));
    }
    if (type.term() instanceof Atom name && TYPES.contains(name.name)) {
      return name;
    }
    if (type.term() instanceof Atom name && named.containsKey(name)) {
      return written(name, type);
    }
    List<String> known = new ArrayList<>(TYPES);
    named.keySet().forEach(name -> known.add(name.name));
    throw new LoadError(
        type,
        type.text() + " is not a type",
        type.has(RECORD)
            ? "give the record a name, as in :- type(person, record([age:integer]))."
            : "the types are " + String.join(", ", known) + " and list(Type)");
  }

  private Term written(Atom name, Written use) {
    if (!open.add(name)) {
      throw new LoadError(
          use, "the type " + use.text() + " contains itself", "give that field the type term");
    }
    try {
      Written type = Objects.requireNonNull(named.get(name));
      return type.has(ONE_OF) ? choices(name, type.arg(0)) : fields(name, type.arg(0));
    } finally {
      open.remove(name);
    }
  }

  private static Term choices(Atom name, Written list) {
    Set<Term> atoms = new LinkedHashSet<>();
    for (Written choice : members(list, "a list of atoms")) {
      if (!(choice.term() instanceof Atom) || choice.term() == DeclaredType.NULL) {
        throw LoadError.expected("an atom other than null", choice, null);
      }
      if (!atoms.add(choice.term())) {
        throw new LoadError(choice, choice.text() + " is listed twice", null);
      }
    }
    return Compound.of("oneof", name, Cons.list(List.copyOf(atoms)));
  }

  private Term fields(Atom name, Written list) {
    Set<Term> names = new HashSet<>();
    List<Term> fields = new ArrayList<>();
    for (Written field : members(list, "a list of fields")) {
      if (!field.has(TYPED)) {
        throw LoadError.expected("name:type", field, null);
      }
      fields.add(OUT.apply(typed(field.arg(0), field.arg(1), names)));
    }
    return Compound.of("record", name, Cons.list(fields));
  }

  private static List<Written> members(Written list, String what) {
    if (!list.isList() || list.term() == Atom.NIL) {
      throw LoadError.expected(what, list, null);
    }
    return list.elements();
  }
}

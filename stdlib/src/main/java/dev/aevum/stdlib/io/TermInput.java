package dev.aevum.stdlib.io;

import static dev.aevum.runtime.machine.Property.ISO;
import static dev.aevum.runtime.machine.Property.TAKES_TEXT;

import dev.aevum.engine.syntax.ReadTerm;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.TextTerms;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads terms from streams and from text. */
public final class TermInput {
  private TermInput() {}

  @Builtin(value = "read", properties = ISO)
  public static boolean read(Machine m, Term term) {
    return fromStream(m, null, term, Atom.NIL);
  }

  @Builtin(value = "read", properties = ISO)
  public static boolean read(Machine m, Term stream, Term term) {
    return fromStream(m, stream, term, Atom.NIL);
  }

  @Builtin(value = "read_term", properties = ISO)
  public static boolean readTerm(Machine m, Term term, Term options) {
    return fromStream(m, null, term, options);
  }

  @Builtin(value = "read_term", properties = ISO)
  public static boolean readTerm(Machine m, Term stream, Term term, Term options) {
    return fromStream(m, stream, term, options);
  }

  private static boolean fromStream(Machine m, @Nullable Term stream, Term term, Term optionList) {
    List<Option> options = Option.all(optionList, "read_option");
    Syntax syntax = syntaxFor(m, options);
    return deliver(m, StreamArguments.textInput(m, stream).readTerm(syntax, m), term, options);
  }

  @Builtin("read_term_from_atom")
  public static boolean readTermFromAtom(Machine m, Term text, Term term, Term optionList) {
    List<Option> options = Option.all(optionList, "read_option");
    String source = text instanceof Atom atom ? atom.name : TextTerms.text(text);
    return deliver(m, TermReader.parse(source, syntaxFor(m, options), m), term, options);
  }

  @Builtin("atom_to_term")
  public static boolean atomToTerm(Machine m, Term text, Term term, Term bindings) {
    return readTermFromAtom(m, text, term, Cons.list(Compound.of("variable_names", bindings)));
  }

  @Builtin("term_to_atom")
  @Builtin(value = "term_string", properties = TAKES_TEXT)
  public static boolean termToAtom(Machine m, Term term, Term text) {
    return text instanceof Var
        ? m.unify(text, Atom.of(TermWriter.writeq(term, Syntax.of(m))))
        : readTermFromAtom(m, text, term, Atom.NIL);
  }

  /** Checks the options, before anything is read, and gives the syntax that they ask for. */
  private static Syntax syntaxFor(Machine m, List<Option> options) {
    Syntax syntax = Syntax.of(m);
    for (Option option : options) {
      switch (option.name()) {
        case "variables", "variable_names", "singletons" -> {}
        case "double_quotes" -> {
          option.choice("codes", "chars", "atom", "string");
          syntax = syntax.copy();
          syntax.setFlag(option.term().functor.name, option.value());
        }
        default -> throw option.invalid();
      }
    }
    return syntax;
  }

  private static boolean deliver(
      Machine m, @Nullable ReadTerm read, Term term, List<Option> options) {
    List<Term> wanted = new ArrayList<>(List.of(term));
    List<Term> found =
        new ArrayList<>(List.of(read == null ? CharacterInput.END_OF_FILE : read.term()));
    for (Option option : options) {
      if (!option.name().equals("double_quotes")) {
        wanted.add(option.value());
        found.add(read == null ? Atom.NIL : report(read, option.name()));
      }
    }
    return m.unify(Cons.list(wanted), Cons.list(found));
  }

  private static Term report(ReadTerm read, String option) {
    if (option.equals("variables")) {
      return Cons.list(new ArrayList<>(Subterms.variables(read.term())));
    }
    Map<String, Var> variables = option.equals("singletons") ? read.singletons() : read.variables();
    List<Term> pairs = new ArrayList<>();
    for (Map.Entry<String, Var> variable : variables.entrySet()) {
      pairs.add(Functor.EQUALS.apply(Atom.of(variable.getKey()), variable.getValue()));
    }
    return Cons.list(pairs);
  }
}

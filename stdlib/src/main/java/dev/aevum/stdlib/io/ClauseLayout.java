package dev.aevum.stdlib.io;

import dev.aevum.engine.syntax.AtomText;
import dev.aevum.engine.syntax.Grammar;
import dev.aevum.engine.syntax.Operator;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.WriteOptions;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Cycles;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays a clause out as source text, one goal a line. */
final class ClauseLayout {
  private static final int INDENT = 4;

  /** A part of a body that is still to write, after some text; or the text alone. */
  private record Part(String lead, @Nullable Term body, int indent, int limit) {}

  private final Syntax syntax;
  private final WriteOptions options;
  private final StringBuilder text = new StringBuilder();
  private final Deque<Part> parts = new ArrayDeque<>();

  private ClauseLayout(Syntax syntax, Term clause) {
    this.syntax = syntax;
    options = WriteOptions.WRITEQ.withSpacing(true).withVariableNames(names(clause));
  }

  static String of(Machine m, Term clause) {
    ClauseLayout layout = new ClauseLayout(Syntax.of(m), clause);
    if (Cycles.isAcyclic(m, clause)) {
      layout.clause(clause);
    } else {
      layout.term(clause, Operator.TERM);
    }
    return TermWriter.withFullStop(layout.text.toString()) + "\n";
  }

  /** Letters for the variables that recur, except letters that {@code '$VAR'} terms will show. */
  private static Map<Var, String> names(Term clause) {
    Map<Var, Boolean> recurs = new LinkedHashMap<>();
    Set<Long> taken = new HashSet<>();
    Functor numbered = Functor.of("$VAR", 1);
    Subterms walk = new Subterms(clause);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Var variable) {
        recurs.put(variable, recurs.containsKey(variable));
      } else if (next.has(numbered) && ((Compound) next).arg(0) instanceof Int number) {
        taken.add(number.value);
      }
    }
    Map<Var, String> names = new HashMap<>();
    long number = 0;
    for (Map.Entry<Var, Boolean> variable : recurs.entrySet()) {
      while (taken.contains(number)) {
        number++;
      }
      names.put(variable.getKey(), variable.getValue() ? AtomText.variableName(number++) : "_");
    }
    return names;
  }

  private void clause(Term clause) {
    if (clause instanceof Compound rule
        && (rule.functor == Functor.RULE || rule.functor == Grammar.RULE)) {
      term(rule.arg(0), Operator.ARGUMENT);
      if (rule.functor == Grammar.RULE || rule.arg(1) != Atom.TRUE) {
        body(" " + rule.functor.name + newLine(INDENT), rule.arg(1), INDENT);
      }
    } else if (clause.has(Functor.RULE.name.functor(1))) {
      body(":- ", ((Compound) clause).arg(0), ":- ".length());
    } else {
      term(clause, Operator.TERM);
    }
  }

  private void body(String lead, Term body, int indent) {
    parts.push(new Part(lead, body, indent, priority(Functor.COMMA)));
    while (!parts.isEmpty()) {
      Part part = parts.pop();
      text.append(part.lead);
      if (part.body instanceof Compound control && priority(control.functor) > 0) {
        control(control, part.indent, part.limit);
      } else if (part.body != null) {
        term(part.body, Operator.ARGUMENT);
      }
    }
  }

  private void control(Compound control, int outerIndent, int limit) {
    int priority = priority(control.functor);
    int indent = outerIndent;
    if (priority > limit) {
      text.append(padded("("));
      parts.push(new Part(newLine(indent) + ")", null, 0, 0));
      indent += INDENT;
    }
    String lead =
        control.functor == Functor.COMMA
            ? "," + newLine(indent)
            : newLine(indent - INDENT) + padded(control.functor.name.name);
    parts.push(new Part(lead, control.arg(1), indent, priority));
    parts.push(new Part("", control.arg(0), indent, priority - 1));
  }

  /** The standard priority of a construct that is laid out over lines; else 0. */
  private static int priority(Functor functor) {
    if (functor == Functor.ARROW || functor == Functor.SOFT_ARROW) {
      return 1050;
    }
    return functor == Functor.SEMICOLON ? 1100 : functor == Functor.COMMA ? 1000 : 0;
  }

  private void term(Term term, int limit) {
    boolean bareOperator = limit < Operator.TERM && term instanceof Atom;
    text.append(TermWriter.write(term, syntax, options.withPriority(bareOperator ? 0 : limit)));
  }

  private static String padded(String symbol) {
    return symbol + " ".repeat(INDENT - symbol.length());
  }

  private static String newLine(int indent) {
    return "\n" + " ".repeat(indent);
  }
}

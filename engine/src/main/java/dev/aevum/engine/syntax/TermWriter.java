package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Writes terms as text. Where a cyclic term meets itself, it writes {@code ...}. */
public final class TermWriter {
  private static final String ELLIPSIS = "...";
  private static final Functor NUMBERED_VARIABLE = Functor.of("$VAR", 1);

  /** Something still to write. */
  private sealed interface Step {}

  private record Text(String token) implements Step {}

  private record Subterm(Term term, int limit, int depth, boolean isOperand) implements Step {}

  private record ListRest(Term rest, int depth) implements Step {}

  private final Syntax syntax;
  private final WriteOptions options;
  private final CycleGuard cycles;
  private final Text comma;
  private final TokenJoiner out = new TokenJoiner();
  private final Deque<Step> steps = new ArrayDeque<>();

  private TermWriter(Syntax syntax, WriteOptions options, boolean cyclic) {
    this.syntax = syntax;
    this.options = options;
    cycles = new CycleGuard(cyclic);
    comma = new Text(options.spacing() ? ", " : ",");
  }

  public static String writeq(Term term, Syntax syntax) {
    return write(term, syntax, WriteOptions.WRITEQ);
  }

  public static String write(Term term, Syntax syntax, WriteOptions options) {
    if (!options.quoted()
        && options.priority() >= Operator.ARGUMENT
        && term.deref() instanceof Atom atom) {
      return atom.name;
    }
    TermWriter writer = new TermWriter(syntax, options, false);
    String text = writer.run(term);
    return writer.cycles.hasTripped() ? new TermWriter(syntax, options, true).run(term) : text;
  }

  /** A written term with a full stop that reads as one. */
  public static String withFullStop(String text) {
    return !text.isEmpty() && Characters.isSymbol(text.codePointBefore(text.length()))
        ? text + " ."
        : text + ".";
  }

  private String run(Term root) {
    int limit = options.priority();
    boolean isOperand =
        limit < Operator.ARGUMENT
            && root.deref() instanceof Atom atom
            && syntax.operators().priority(atom) > limit;
    steps.push(new Subterm(root.deref(), limit, 1, isOperand));
    while (!steps.isEmpty() && !cycles.hasTripped()) {
      Step step = steps.pop();
      if (step instanceof Text text) {
        out.add(text.token);
      } else if (step instanceof Subterm subterm) {
        subterm(subterm);
      } else if (step instanceof ListRest list) {
        listRest(list.rest, list.depth);
      }
    }
    return out.toString();
  }

  private void subterm(Subterm step) {
    Term term = step.term;
    if (options.maxDepth() > 0 && step.depth > options.maxDepth()) {
      out.add(ELLIPSIS);
    } else if (term instanceof Atom atom) {
      openBracketIf(step.isOperand && syntax.operators().priority(atom) > 0);
      out.add(name(atom));
    } else if (term instanceof Numeric number) {
      boolean canonical = options.quoted() && options.ignoreOps();
      out.add(canonical ? NumberText.canonical(number, syntax) : NumberText.of(number, syntax));
    } else if (term instanceof Compound compound) {
      if (cycles.enter(compound, step.depth)) {
        compound(compound, step.limit, step.depth + 1);
      } else {
        out.add(ELLIPSIS);
      }
    } else {
      String name = term instanceof Var variable ? options.variableNames().get(variable) : null;
      out.add(name == null ? term.toString() : name);
    }
  }

  private String name(Atom atom) {
    return options.quoted() ? AtomText.quotedIfNeeded(atom.name) : atom.name;
  }

  private void openBracketIf(boolean needed) {
    if (needed) {
      out.add("(");
      steps.push(new Text(")"));
    }
  }

  private void compound(Compound term, int limit, int inner) {
    Operator operator = operatorOf(term);
    if (term instanceof Cons cell) {
      out.add("[");
      steps.push(new Text("]"));
      element(cell, inner);
    } else if (options.numberVars()
        && term.functor == NUMBERED_VARIABLE
        && term.arg(0) instanceof Int number
        && number.value >= 0) {
      out.add(AtomText.variableName(number.value));
    } else if (term.functor.name == Atom.CURLY && term.functor.arity == 1) {
      out.add("{");
      steps.push(new Text("}"));
      steps.push(new Subterm(term.arg(0), Operator.TERM, inner, false));
    } else if (operator != null) {
      openBracketIf(operator.priority() > limit);
      operation(term, operator, inner);
    } else {
      out.add(name(term.functor.name) + "(");
      steps.push(new Text(")"));
      for (int i = term.functor.arity - 1; i >= 0; i--) {
        steps.push(new Subterm(term.arg(i), Operator.ARGUMENT, inner, false));
        if (i > 0) {
          steps.push(comma);
        }
      }
    }
  }

  private void element(Cons cell, int inner) {
    steps.push(new ListRest(cell.arg(1), inner));
    steps.push(new Subterm(cell.arg(0), Operator.ARGUMENT, inner, false));
  }

  private void listRest(Term rest, int depth) {
    if (rest instanceof Cons cell) {
      if ((options.maxDepth() > 0 && depth >= options.maxDepth()) || !cycles.enter(cell, depth)) {
        out.add("|" + ELLIPSIS);
      } else {
        out.add(comma.token);
        element(cell, depth + 1);
      }
    } else if (rest != Atom.NIL) {
      out.add("|");
      steps.push(new Subterm(rest, Operator.ARGUMENT, depth, false));
    }
  }

  /** The operator that a term is written with, if any. */
  private @Nullable Operator operatorOf(Term term) {
    if (options.ignoreOps() || !(term instanceof Compound compound) || compound.functor.arity > 2) {
      return null;
    }
    Atom name = compound.functor.name;
    if (compound.functor.arity == 2) {
      return syntax.operators().infix(name);
    }
    // -(1) is not the number -1.
    if (compound.arg(0) instanceof Numeric number
        && number.toDouble() >= 0
        && (name.name.equals("-") || name.name.equals("+"))) {
      return null;
    }
    Operator prefix = syntax.operators().prefix(name);
    return prefix != null ? prefix : syntax.operators().postfix(name);
  }

  private void operation(Compound term, Operator operator, int inner) {
    if (operator.type().isPostfix()) {
      steps.push(new Text(name(operator.name())));
    } else {
      steps.push(new Subterm(term.arg(term.functor.arity - 1), operator.rightLimit(), inner, true));
      if (operator.type().isPrefix()) {
        out.addPrefixOperator(name(operator.name()));
        return;
      }
      steps.push(infixText(operator.name()));
    }
    // A left operand that is open to the right at this priority would take the operator in.
    Operator left = operatorOf(term.arg(0));
    boolean captures = left != null && left.rightLimit() == operator.priority();
    steps.push(
        new Subterm(
            term.arg(0), captures ? operator.priority() - 1 : operator.leftLimit(), inner, true));
  }

  private Text infixText(Atom operator) {
    if (operator == Operators.COMMA) {
      return comma;
    }
    String name = operator == Operators.BAR ? "|" : name(operator);
    boolean word = !name.isEmpty() && Characters.isAlphanumeric(name.codePointAt(0));
    return new Text(word ? " " + name + " " : name);
  }
}

package dev.aevum.engine.syntax;

import dev.aevum.engine.syntax.Operator.Specifier;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operator table. */
public final class Operators {
  /** The image declaration of a program that has the operators of classes. */
  public static final String CLASS_SYNTAX = "class_syntax";

  static final Atom COMMA = Atom.of(",");
  static final Atom BAR = Atom.of("|");

  private final Map<Atom, Operator> prefix = new LinkedHashMap<>();
  private final Map<Atom, Operator> infix = new LinkedHashMap<>();
  private final Map<Atom, Operator> postfix = new LinkedHashMap<>();

  private Operators() {}

  static Operators standard() {
    Operators table = new Operators();
    table.add(1200, Specifier.XFX, ":-", "-->", "=>");
    table.add(1200, Specifier.FX, ":-", "?-");
    table.add(1150, Specifier.FX, "dynamic", "discontiguous", "initialization", "meta_predicate");
    table.add(1150, Specifier.FX, "multifile", "table", "public");
    table.add(1150, Specifier.FX, "module_transparent", "thread_local");
    table.add(1105, Specifier.XFY, "|");
    table.add(1100, Specifier.XFY, ";");
    table.add(1050, Specifier.XFY, "->", "*->");
    table.add(1000, Specifier.XFY, ",");
    table.add(900, Specifier.FY, "\\+");
    table.add(700, Specifier.XFX, "=", "\\=", "==", "\\==", "@<", "@>", "@=<", "@>=", "=..", "is");
    table.add(700, Specifier.XFX, "=:=", "=\\=", "<", ">", "=<", ">=", "=@=", "\\=@=", "as");
    table.add(600, Specifier.XFY, ":");
    table.add(500, Specifier.YFX, "+", "-", "/\\", "\\/", "xor");
    table.add(400, Specifier.YFX, "*", "/", "//", "mod", "rem", "div", "rdiv", "<<", ">>");
    table.add(200, Specifier.XFX, "**");
    table.add(200, Specifier.XFY, "^");
    table.add(200, Specifier.FY, "-", "+", "\\");
    table.add(1, Specifier.FX, "$");
    table.addContextsAndTime();
    table.addConstraints();
    return table;
  }

  private void addContextsAndTime() {
    add(600, Specifier.XFY, ":>", ":<", "::");
    add(600, Specifier.FY, ":>", ":<", ":^", ":#");
    add(550, Specifier.XFX, "at", "th", "in", "during");
    add(450, Specifier.XFX, "..");
  }

  /** Adds the operators of classes. Only here is a name both infix and postfix. */
  public void addClasses() {
    add(650, Specifier.XF, "+", "-");
    add(650, Specifier.XFX, "#");
    add(675, Specifier.XFX, "@");
  }

  /** Whether an infix operator is also postfix, as the signs are in a program with classes. */
  boolean isInfixAndPostfix(Atom name) {
    return postfix.containsKey(name) && infix.containsKey(name);
  }

  private void addConstraints() {
    add(760, Specifier.YFX, "#<==>");
    add(760, Specifier.XFY, "#<=>", "#\\<=>");
    add(750, Specifier.XFY, "#==>", "#\\==>");
    add(750, Specifier.YFX, "#<==");
    add(740, Specifier.YFX, "#\\/", "#\\\\/");
    add(730, Specifier.YFX, "#\\");
    add(730, Specifier.XFY, "##");
    add(720, Specifier.YFX, "#/\\", "#\\/\\");
    add(710, Specifier.FY, "#\\");
    add(700, Specifier.XFX, "#=", "#\\=", "#<", "#>", "#=<", "#>=", "ins");
    add(700, Specifier.XFX, "#=#", "#\\=#", "#<#", "#>#", "#=<#", "#>=#");
  }

  private void add(int priority, Specifier type, String... names) {
    for (String name : names) {
      put(new Operator(priority, type, Atom.of(name)));
    }
  }

  private void put(Operator operator) {
    Specifier type = operator.type();
    Map<Atom, Operator> table = type.isPrefix() ? prefix : type.isPostfix() ? postfix : infix;
    if (operator.priority() == 0) {
      table.remove(operator.name());
    } else {
      table.put(operator.name(), operator);
    }
  }

  Operators copy() {
    Operators copy = new Operators();
    for (Operator operator : all()) {
      copy.put(operator);
    }
    return copy;
  }

  public @Nullable Operator prefix(Atom name) {
    return prefix.get(name);
  }

  public @Nullable Operator infix(Atom name) {
    return infix.get(name);
  }

  public @Nullable Operator postfix(Atom name) {
    return postfix.get(name);
  }

  /** The highest priority that an atom has as an operator; 0 if it is none. */
  public int priority(Atom name) {
    return Math.max(
        priorityOf(prefix(name)), Math.max(priorityOf(infix(name)), priorityOf(postfix(name))));
  }

  private static int priorityOf(@Nullable Operator operator) {
    return operator == null ? 0 : operator.priority();
  }

  /** A snapshot of the table. */
  public List<Operator> all() {
    List<Operator> all = new ArrayList<>(prefix.values());
    all.addAll(infix.values());
    all.addAll(postfix.values());
    return all;
  }

  /** Does what {@code op/3} does. After an error nothing has changed. */
  public void define(Term priority, Term type, Term names) {
    if (type.deref() instanceof Var || Cons.end(names) instanceof Var) {
      throw Errors.instantiation();
    }
    if (!priority.deref().isInteger()) {
      throw Errors.expected("integer", priority);
    }
    if (!(type.deref() instanceof Atom)) {
      throw Errors.type("atom", type);
    }
    int level = checkPriority(priority.deref());
    Specifier kind = checkType(type.deref());
    Term named = names.deref();
    List<Operator> operators = new ArrayList<>();
    for (Term name : named instanceof Atom ? List.of(named) : Cons.elements(named)) {
      if (!(name instanceof Atom atom)) {
        throw Errors.expected("atom", name);
      }
      operators.add(checkAllowed(new Operator(level, kind, atom)));
    }
    for (Operator operator : operators) {
      put(operator);
    }
  }

  /** The priority that a dereferenced term stands for; else a domain error. */
  public static int checkPriority(Term priority) {
    if (priority instanceof Int level && level.value >= 0 && level.value <= Operator.TERM) {
      return (int) level.value;
    }
    throw Errors.domain("operator_priority", priority);
  }

  /** The type that a dereferenced term names; else a domain error. */
  public static Specifier checkType(Term name) {
    Specifier type = Specifier.named(name);
    if (type == null) {
      throw Errors.domain("operator_specifier", name);
    }
    return type;
  }

  private Operator checkAllowed(Operator operator) {
    Atom name = operator.name();
    if (name == COMMA) {
      throw Errors.permission("modify", "operator", name);
    }
    boolean isPostfix = operator.type().isPostfix();
    boolean isInfix = !isPostfix && !operator.type().isPrefix();
    boolean ambiguous =
        (isInfix ? postfix(name) != null : isPostfix && infix(name) != null)
            && !isInfixAndPostfix(name);
    boolean badBar = name == BAR && (!isInfix || operator.priority() <= 1000);
    if (name == Atom.NIL
        || name == Atom.CURLY
        || (operator.priority() > 0 && (ambiguous || badBar))) {
      throw Errors.permission("create", "operator", name);
    }
    return operator;
  }
}

package dev.aevum.compiler.load.syntax;

import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Binding;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import java.util.Locale;
import java.util.Set;

/** Reads the ways in which declarations name predicates. */
public final class Indicators {
  private static final Functor NON_TERMINAL = Functor.of("//", 2);
  private static final Set<String> DATA_MODES =
      Set.of("?", "+", "-", "*", "++", "--", "@", "!", "#");

  private static final Set<String> MODULE_MODES = Set.of("^", ":", "//");

  private Indicators() {}

  /** {@code Name/Arity}, or {@code Name//Arity} for a non-terminal. */
  public static Functor read(Written indicator) {
    if ((indicator.has(Functor.SLASH) || indicator.has(NON_TERMINAL))
        && indicator.arg(0).term() instanceof Atom name
        && indicator.arg(1).term() instanceof Int arity
        && arity.value >= 0
        && arity.value < Integer.MAX_VALUE - 2) {
      return name.functor((int) arity.value + (indicator.has(NON_TERMINAL) ? 2 : 0));
    }
    throw LoadError.expected("Name/Arity", indicator, null);
  }

  /** The arguments of a {@code meta_predicate} pattern, as one character each. */
  public static String metaArguments(Written pattern) {
    if (!(pattern.term() instanceof Compound compound) || pattern.has(Functor.SLASH)) {
      throw LoadError.expected("a pattern such as twice(0, ?)", pattern, null);
    }
    StringBuilder arguments = new StringBuilder();
    for (int i = 0; i < compound.functor.arity; i++) {
      if (compound.arg(i) instanceof Int missing && missing.value >= 0 && missing.value <= 9) {
        arguments.append(missing.value);
      } else if (compound.arg(i) instanceof Atom mode && MODULE_MODES.contains(mode.name)) {
        arguments.append(mode.name.charAt(0));
      } else if (compound.arg(i) instanceof Atom mode && DATA_MODES.contains(mode.name)) {
        arguments.append('?');
      } else {
        throw LoadError.expected("a digit or one of ^ // : ? + - *", pattern.arg(i), null);
      }
    }
    return arguments.chars().allMatch(mode -> mode == Binding.DATA) ? "" : arguments.toString();
  }

  /** A property as a directive spells it, in lower case. */
  public static Property property(Written name) {
    for (Property property : Property.values()) {
      if (name.term() == Atom.of(property.name().toLowerCase(Locale.ROOT))) {
        return property;
      }
    }
    throw LoadError.expected("a property such as logical", name, null);
  }
}

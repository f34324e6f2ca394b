package dev.aevum.store.goal;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.store.model.ClassAttribute;
import dev.aevum.store.model.StoredClass;
import dev.aevum.store.model.ValueType;
import java.util.ArrayList;
import java.util.List;

/** Takes goals on classes apart, and raises a {@link Misuse} for one that does not fit. */
public final class GoalReader {
  public static final Functor OID = Functor.of("oid", 1);
  private static final int DEEPEST = 100;

  /** What the arguments of a goal are for. */
  public enum Use {
    QUERY,
    INSERTION,
    CHANGE
  }

  private final ClassTable table;
  private final boolean early;

  /** An early reader passes over variables, which may be bound by the time that they matter. */
  public GoalReader(ClassTable table, boolean early) {
    this.table = table;
    this.early = early;
  }

  public ClassGoal read(Term goal, Use use) {
    return read(goal, use, 0);
  }

  /** The right side of {@code Goal # Changes}: attributes joined by commas. */
  public ClassGoal changes(Compound update) {
    ClassGoal goal = new ClassGoal(table.require(update.arg(0)));
    Compound parent = update;
    for (int count = 0; parent.arg(1).has(Functor.COMMA); count++) {
      checkDepth(count - goal.of.attributes.size());
      parent = (Compound) parent.arg(1);
      argument(goal, parent, 0, false, Use.CHANGE, 0);
    }
    argument(goal, parent, 1, false, Use.CHANGE, 0);
    return goal;
  }

  private ClassGoal read(Term term, Use use, int depth) {
    checkDepth(depth);
    ClassGoal goal = new ClassGoal(table.require(term));
    if (term instanceof Compound arguments) {
      boolean positional = isPositional(goal.of, arguments);
      for (int i = 0; i < arguments.functor.arity; i++) {
        argument(goal, arguments, i, positional, use, depth);
      }
    }
    return goal;
  }

  private static void checkDepth(int depth) {
    if (depth > DEEPEST) {
      throw Misuse.of(
          Compound.of("representation_error", Atom.of("class_goal_depth")),
          "goals on classes nest at most " + DEEPEST + " deep");
    }
  }

  /** There is one argument for each attribute, and none of them looks like {@code name(Value)}. */
  private boolean isPositional(StoredClass of, Compound goal) {
    if (goal.functor.arity != of.attributes.size()) {
      return false;
    }
    for (int i = 0; i < goal.functor.arity; i++) {
      if (goal.arg(i) instanceof Compound argument) {
        boolean named =
            argument.functor.arity == 1
                && (indexOf(of, argument) >= 0
                    || of.attributes.get(i).type() != ValueType.REFERENCE
                    || table.find(argument) == null);
        if (named || table.methods(of).contains(argument.functor)) {
          return false;
        }
      }
    }
    return true;
  }

  private void argument(
      ClassGoal goal, Compound parent, int index, boolean positional, Use use, int depth) {
    try {
      if (positional) {
        goal.fields.add(field(goal.of, index, parent.arg(index), use, depth));
      } else {
        named(goal, parent.arg(index), use, depth);
      }
    } catch (Misuse fault) {
      throw fault.at(parent, index);
    }
  }

  private void named(ClassGoal goal, Term argument, Use use, int depth) {
    int index = indexOf(goal.of, argument);
    if (index >= 0) {
      for (ClassGoal.Field earlier : goal.fields) {
        if (earlier.index() == index && use != Use.QUERY) {
          String name = goal.of.attributes.get(index).name();
          throw Misuse.domain("single_value", argument, name + " is given twice");
        }
      }
      Compound named = (Compound) argument;
      try {
        goal.fields.add(field(goal.of, index, named.arg(0), use, depth));
      } catch (Misuse fault) {
        throw fault.at(named, 0);
      }
    } else if (argument instanceof Var) {
      if (!early) {
        throw Errors.of(Atom.of("instantiation_error"), shapes(goal.of));
      }
    } else if (argument.has(OID)) {
      goal.oids.add(oid(((Compound) argument).arg(0), use, depth));
    } else if (argument.isCallable() && table.methods(goal.of).contains(Functor.of(argument))) {
      if (use != Use.QUERY) {
        String name = Functor.of(argument).name.name;
        throw Misuse.domain("attribute", argument, name + " is a method, and cannot be stored");
      }
      goal.methods.add(argument);
    } else {
      throw unknown(goal.of, argument);
    }
  }

  private static Term oid(Term oid, Use use, int depth) {
    if (use == Use.CHANGE || (use == Use.INSERTION && (depth > 0 || !(oid instanceof Var)))) {
      throw Misuse.domain("attribute", OID.apply(oid), "only the store gives an object its oid");
    }
    if (!(oid instanceof Var || oid instanceof Int || oid.equals(ValueType.ABSENT))) {
      throw Misuse.type("int", oid, "an oid is an integer");
    }
    return oid;
  }

  private Misuse unknown(StoredClass of, Term argument) {
    if (!(argument instanceof Compound compound)) {
      return Misuse.domain("attribute", argument, shapes(of));
    }
    List<String> known = new ArrayList<>(List.of(OID.name.name));
    for (ClassAttribute attribute : of.attributes) {
      known.add(attribute.name());
    }
    for (Functor method : table.methods(of)) {
      known.add(method.name.name);
    }
    String problem = "class " + of + " has no attribute or method " + compound.functor;
    return Misuse.unknown("attribute", compound.functor.name, problem, known);
  }

  private static String shapes(StoredClass of) {
    return "a goal on "
        + of
        + " names each argument, as in attribute(Value), or has one for each attribute: "
        + of.attributes.size();
  }

  private ClassGoal.Field field(StoredClass of, int index, Term value, Use use, int depth) {
    ClassAttribute attribute = of.attributes.get(index);
    boolean open =
        value instanceof Var || (attribute.type() == ValueType.DATE && !Subterms.isGround(value));
    if (open) {
      if (!early && (use != Use.QUERY || !(value instanceof Var))) {
        throw Errors.of(
            Atom.of("instantiation_error"), attribute.name() + " of " + of + " needs a value");
      }
      return new ClassGoal.Field(index, value, null);
    }
    if (attribute.type() == ValueType.REFERENCE && value instanceof Compound) {
      if (!table.require(value).lineage.contains(table.require(Atom.of(attribute.typeName())))) {
        throw wrongType(of, attribute, value);
      }
      Use inner = use == Use.QUERY ? use : Use.INSERTION;
      return new ClassGoal.Field(index, value, read(value, inner, depth + 1));
    }
    return new ClassGoal.Field(index, attribute.type().term(value(of, attribute, value)), null);
  }

  /** What the store holds for a dereferenced term, or a type error. */
  public static Object value(StoredClass of, ClassAttribute attribute, Term term) {
    Object value = attribute.type().value(term);
    if (value == null) {
      throw wrongType(of, attribute, term);
    }
    return value;
  }

  private static Misuse wrongType(StoredClass of, ClassAttribute attribute, Term value) {
    String type = attribute.typeName();
    return Misuse.type(type, value, attribute.name() + " of " + of + " has the type " + type);
  }

  private static int indexOf(StoredClass of, Term argument) {
    if (argument instanceof Struct1 named) {
      for (int i = 0; i < of.attributes.size(); i++) {
        if (of.attributes.get(i).name().equals(named.functor.name.name)) {
          return i;
        }
      }
    }
    return -1;
  }
}

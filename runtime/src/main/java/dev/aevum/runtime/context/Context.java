package dev.aevum.runtime.context;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Setting;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The K and CK registers: a stack of unit descriptors. */
public final class Context extends Opaque implements Setting.Register {
  public static final Context EMPTY = new Context();

  private static final Functor PART = Functor.of("$part_of", 2);
  private static final int SHORT_SEARCH = 2;
  private static final int CACHE_SIZE = 16;

  private record Found(int predicate, Context context) {}

  /** The top descriptor; in an empty context, the tail of the list that it was made from. */
  private final Term descriptor;

  private final Context below;

  /** The top unit. Null if it is undeclared, or if its descriptor was unbound when pushed. */
  private final @Nullable Unit unit;

  /**
   * In a program with values, the whole context that this is, or is a part of. A call that runs in
   * a suffix gets a copy of its top cell that points back here. Null in other programs.
   */
  private final @Nullable Context whole;

  private @Nullable Found @Nullable [] cache;

  /** The part that was last made of this whole. Most calls want the same one. Threads may race. */
  private @Nullable Context latestPart;

  private Context() {
    this(Atom.NIL);
  }

  private Context(Term tail) {
    descriptor = tail;
    below = this;
    unit = null;
    whole = null;
  }

  private Context(Term descriptor, @Nullable Unit unit, Context below, boolean isWhole) {
    this.descriptor = descriptor;
    this.unit = unit;
    this.below = below;
    whole = isWhole ? this : null;
  }

  private Context(Context part, Context whole) {
    descriptor = part.descriptor;
    unit = part.unit;
    below = part.isEmpty() ? this : part.below;
    this.whole = whole;
  }

  /**
   * The context that a list of descriptors stands for. An unbound tail counts as empty. A context,
   * and its {@link #key}, stand for that context.
   */
  public static Context of(UnitTable units, Term list) {
    if (list.deref() instanceof Context known) {
      return known;
    }
    if (list.deref() instanceof Compound parts && parts.has(PART)) {
      return new Context(of(units, parts.arg(0)), of(units, parts.arg(1)));
    }
    Term end = Cons.end(list);
    if (end != Atom.NIL && !(end instanceof Var)) {
      throw Errors.type("list", list);
    }
    return (end == Atom.NIL ? EMPTY : new Context(end)).pushAll(units, list);
  }

  /** This context with a descriptor on top, or all those of a list, the first topmost. */
  public Context extend(UnitTable units, Term pushed) {
    Term value = pushed.deref();
    return value == Atom.NIL || value instanceof Cons
        ? pushAll(units, value)
        : push(units, value, units.named(value));
  }

  /** This context with a descriptor on top whose unit is already known. */
  public Context push(UnitTable units, Term top, @Nullable Unit declared) {
    Context pushed = new Context(top, declared, this, units.hasValues());
    return whole() == this ? pushed : new Context(pushed, whole().push(units, top, declared));
  }

  /** The context in which values are looked up: the one that {@code :<} set and {@code :>} grew. */
  public Context whole() {
    return whole == null ? this : whole;
  }

  private Context part(Context suffix) {
    if (whole == null || suffix == this) {
      return suffix;
    }
    Context part = whole.latestPart;
    if (part == null
        || part.below != suffix.below
        || part.descriptor != suffix.descriptor
        || part.unit != suffix.unit) {
      part = new Context(suffix, whole);
      whole.latestPart = part;
    }
    return part;
  }

  /** A term that is the same for two contexts only if every goal means the same in both. */
  public Term key() {
    return whole() == this ? toList() : PART.apply(toList(), whole().toList());
  }

  private Context pushAll(UnitTable units, Term list) {
    if (Cons.end(list) instanceof Cons) {
      throw Errors.type("list", list);
    }
    Deque<Term> descriptors = new ArrayDeque<>();
    for (Term rest = list.deref(); rest instanceof Cons cell; rest = cell.tail.deref()) {
      descriptors.push(cell.head.deref());
    }
    Context context = this;
    for (Term next : descriptors) {
      context = context.push(units, next, units.named(next));
    }
    return context;
  }

  public boolean isEmpty() {
    return below == this;
  }

  /** The context without its top unit. */
  public Context below() {
    return part(below);
  }

  /** The top descriptor, dereferenced. */
  public Term descriptor() {
    return descriptor.deref();
  }

  /** The top unit, or null if the context is empty or its descriptor names none. */
  public @Nullable Unit unit(UnitTable units) {
    return descriptor instanceof Var && !isEmpty() ? units.named(descriptor.deref()) : unit;
  }

  /** The list of descriptors, topmost first. */
  public Term toList() {
    List<Term> descriptors = new ArrayList<>();
    Context context = this;
    for (; !context.isEmpty(); context = context.below) {
      descriptors.add(context.descriptor);
    }
    return Cons.list(descriptors, context.descriptor);
  }

  @Override
  public Term asItIsNow() {
    return Copier.detach(toList());
  }

  /** The suffix that starts at the topmost unit that defines a predicate, or an empty context. */
  public Context find(UnitTable units, int predicate) {
    if (unit != null && unit.defines(predicate)) {
      return this;
    }
    Context known = cached(predicate);
    return part(known != null ? known : search(units, predicate));
  }

  private @Nullable Context cached(int predicate) {
    Found found = cache == null ? null : cache[predicate & (CACHE_SIZE - 1)];
    return found != null && found.predicate == predicate ? found.context : null;
  }

  private Context search(UnitTable units, int predicate) {
    Context context = this;
    boolean stable = true;
    int steps = 0;
    for (; !context.isEmpty(); context = context.below, steps++) {
      stable &= !(context.descriptor instanceof Var);
      Unit candidate = context.unit(units);
      if (candidate != null && candidate.defines(predicate)) {
        break;
      }
      Context known = context.cached(predicate);
      if (known != null) {
        context = known;
        break;
      }
    }
    if (stable && steps > SHORT_SEARCH) {
      // The top is often pushed for one goal, so the context beneath it remembers too.
      Found found = new Found(predicate, context);
      remember(found);
      below.remember(found);
    }
    return context;
  }

  private void remember(Found found) {
    if (cache == null) {
      cache = new Found[CACHE_SIZE];
    }
    cache[found.predicate & (CACHE_SIZE - 1)] = found;
  }

  /** The first suffix whose top unifies with a pattern, or null. A bare name matches any arity. */
  public @Nullable Context guide(Machine m, Term pattern) {
    Term wanted = pattern.deref();
    for (Context context = this; !context.isEmpty(); context = context.below) {
      Term top = context.descriptor();
      if (top instanceof Compound compound && compound.functor.name == wanted) {
        return part(context);
      }
      if (m.unifyOrUndo(wanted, top)) {
        return part(context);
      }
    }
    return null;
  }
}

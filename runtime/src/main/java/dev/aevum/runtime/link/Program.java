package dev.aevum.runtime.link;

import dev.aevum.runtime.context.Unit;
import dev.aevum.runtime.explain.TracedProcedure;
import dev.aevum.runtime.machine.Procedure;
import dev.aevum.runtime.sourcemap.SourceMap;
import dev.aevum.runtime.store.Schema;
import dev.aevum.runtime.store.Stores;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Timeline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A loaded program, linked to the standard library. Immutable: any number of machines share it.
 *
 * <p>Its image declares, among others: {@code unit(Name, Arity, SearchNumbers)} in the order of the
 * units' numbers, {@code time_domain(D)}, {@code op(Priority, Type, Name)}, {@code flag(Name,
 * Value)}, {@code initialization(Goal)}, {@code dynamic(Unit, Name, Arity, Resource)}, where the
 * resource holds the first clauses as encoded terms or is {@code []}, and {@code static(Unit, Name,
 * Arity)} for the other predicates of units, and global ones of the same names.
 */
public final class Program {
  private static final int RECENT = 512;

  /** A closure's name or functor, a number of further arguments, and what they call. */
  private record Link(Object closure, int extra, Procedure procedure) {}

  /** A cache that threads race to fill, which is safe because a link is immutable. */
  private final @Nullable Link[] recent = new Link[RECENT];

  private final ClassLoader loader;
  private final Image image;
  private final Image library;
  private final boolean overwrites;
  private final List<Unit> units = new ArrayList<>();
  private final Map<Functor, Unit> unitsByDescriptor = new HashMap<>();
  private final Map<Functor, Procedure> linked = new ConcurrentHashMap<>();
  private volatile @Nullable Timeline timeline;
  private volatile @Nullable Raiser raiser;
  private @Nullable Stores stores;

  /** For a traced version: the program that it is a version of, and its own code. */
  private final @Nullable Program plain;

  private final @Nullable TracedCode tracedCode;
  private @Nullable Program traced;

  /**
   * Loads the program that a class loader holds.
   *
   * @throws IllegalArgumentException if it holds none, or one in an unknown format
   */
  public Program(ClassLoader loader) {
    this.loader = loader;
    plain = null;
    tracedCode = null;
    image = new Image(loader, Image.PROGRAM);
    library = new Image(loader, Image.LIBRARY);
    overwrites = !image.declarations("overwrites").isEmpty();
    for (Term declaration : image.declarations("unit")) {
      Compound fields = (Compound) declaration;
      BitSet defined = new BitSet();
      for (Term number : Cons.elements(fields.arg(2))) {
        defined.set((int) ((Int) number).value);
      }
      Functor descriptor = ((Atom) fields.arg(0)).functor((int) ((Int) fields.arg(1)).value);
      Unit unit = new Unit(units.size(), descriptor, defined);
      units.add(unit);
      unitsByDescriptor.put(descriptor, unit);
    }
  }

  private Program(Program plain) {
    this.plain = plain;
    tracedCode = new TracedCode(plain.loader);
    loader = plain.loader;
    image = plain.image;
    library = plain.library;
    overwrites = plain.overwrites;
    units.addAll(plain.units);
    unitsByDescriptor.putAll(plain.unitsByDescriptor);
    timeline = plain.timeline();
    traced = this;
  }

  /**
   * The same program, with predicates that report what they do. It is loaded when first wanted.
   *
   * @throws IllegalStateException if it was compiled without them
   */
  public synchronized Program traced() {
    if (traced == null) {
      traced = new Program(this);
    }
    return traced;
  }

  public boolean isTraced() {
    return tracedCode != null;
  }

  /** What the reports of a traced program refer to. */
  public SourceMap sources() {
    return Objects.requireNonNull(tracedCode).sources;
  }

  /** The declared timeline, worked out once. A machine asks {@link Timeline#of(Machine)}. */
  public Timeline timeline() {
    Timeline known = timeline;
    if (known == null) {
      List<Term> declared = image.declarations("time_domain");
      known =
          declared.isEmpty() ? Timeline.date() : Timeline.of(((Compound) declared.get(0)).arg(0));
      timeline = known;
    }
    return known;
  }

  /** Where the objects of the program's classes are kept. */
  public synchronized Stores stores() {
    if (stores == null) {
      stores = plain != null ? plain.stores() : new Stores(Schema.of(image), timeline());
    }
    return stores;
  }

  /** Read at the first error. */
  Raiser raiser() {
    Raiser known = raiser;
    if (known == null) {
      known = new Raiser(resource(Raiser.METHODS), library);
      raiser = known;
    }
    return known;
  }

  /** What the program itself defines and declares. */
  public Image image() {
    return image;
  }

  public Image library() {
    return library;
  }

  /** Whether a name is that of {@code setarg/3} or one of its kin. */
  public static boolean isOverwriting(Atom name) {
    return name.name.equals("setarg")
        || name.name.equals("nb_setarg")
        || name.name.equals("nb_linkarg");
  }

  /** Whether the program changes compounds in place, with {@code setarg/3} or its kin. */
  public boolean overwrites() {
    return overwrites;
  }

  /**
   * A term as it may pass into or out of a store: itself, unless the program could overwrite it,
   * and then a copy with the same variables.
   */
  public Term isolate(Term term) {
    return overwrites ? Copier.unshare(term) : term;
  }

  /** The bytes of a resource that was compiled with the program. */
  public byte[] resource(String name) {
    return Image.read(loader, name);
  }

  /** The declared units, by number. */
  public List<Unit> units() {
    return Collections.unmodifiableList(units);
  }

  public Unit unit(int number) {
    return units.get(number);
  }

  /** The unit that a dereferenced descriptor names, or null. */
  public @Nullable Unit unit(Term descriptor) {
    return descriptor.isCallable() ? unitsByDescriptor.get(Functor.of(descriptor)) : null;
  }

  /**
   * What a call to a predicate runs, the search of the context included. Null if neither the
   * program nor the library has it: it may still have been asserted.
   */
  public @Nullable Procedure procedure(Functor functor) {
    return procedure(functor, 0);
  }

  /** As {@link #procedure(Functor)}, for a closure with this functor and more arguments. */
  public @Nullable Procedure procedure(Functor closure, int extra) {
    Link link = recent[(closure.hash + extra * 67) & (RECENT - 1)];
    return link != null && link.closure == closure && link.extra == extra
        ? link.procedure
        : remember(closure, closure.hash, extra, closure.name.functor(closure.arity + extra));
  }

  /** As {@link #procedure(Functor)}, for a closure that is a name, with its arguments. */
  public @Nullable Procedure procedure(Atom closure, int extra) {
    Link link = recent[(closure.hash + extra * 67) & (RECENT - 1)];
    return link != null && link.closure == closure && link.extra == extra
        ? link.procedure
        : remember(closure, closure.hash, extra, closure.functor(extra));
  }

  /** A predicate of the library, whether or not the program has one of that name. */
  public Procedure libraryProcedure(Functor functor) {
    return Objects.requireNonNull(
        image.defines(functor) ? linkLibrary(functor) : procedure(functor));
  }

  private @Nullable Procedure remember(Object closure, int hash, int extra, Functor functor) {
    Procedure procedure = link(functor);
    if (procedure != null) {
      recent[(hash + extra * 67) & (RECENT - 1)] = new Link(closure, extra, procedure);
    }
    return procedure;
  }

  private @Nullable Procedure link(Functor functor) {
    Procedure procedure = linked.get(functor);
    if (procedure == null) {
      procedure = tracedCode == null ? null : tracedCode.image.link(functor);
      if (procedure == null) {
        procedure = image.defines(functor) ? image.link(functor) : linkLibrary(functor);
      }
      if (procedure != null) {
        linked.put(functor, procedure);
      }
    }
    return procedure;
  }

  private @Nullable Procedure linkLibrary(Functor functor) {
    Procedure procedure = library.link(functor);
    return procedure == null || tracedCode == null
        ? procedure
        : TracedProcedure.of(functor, procedure);
  }
}

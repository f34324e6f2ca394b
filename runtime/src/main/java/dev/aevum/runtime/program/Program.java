package dev.aevum.runtime.program;

import dev.aevum.runtime.context.UnitTable;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MemoryWatch;
import dev.aevum.runtime.machine.ProgramView;
import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.time.ZoneId;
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
public final class Program extends ProgramView implements Shared {
  private static final int RECENT = 512;

  /** A closure's name or functor, a number of further arguments, and what they call. */
  private record Link(Object closure, int extra, Procedure procedure) {}

  /** A cache that threads race to fill, which is safe because a link is immutable. */
  private final @Nullable Link[] recent = new Link[RECENT];

  private final ClassLoader loader;
  private final Image image;
  private final Image library;
  private final boolean overwrites;
  private final UnitTable units;
  private final @Nullable ZoneId zone;
  private final Engine engine;
  private final Map<Functor, Procedure> linked = new ConcurrentHashMap<>();

  private final @Nullable Overlay overlay;

  /** Other code for the same predicates, as a traced program has. */
  public interface Overlay {
    /** The procedure that takes the place of the program's, or null. */
    @Nullable Procedure link(Functor functor);

    /** What a meta-call of a predicate of the library runs. */
    Procedure wrapLibrary(Functor functor, Procedure plain);
  }

  /**
   * Loads the program that a class loader holds.
   *
   * @throws IllegalArgumentException if it holds none, or one in an unknown format
   */
  public Program(ClassLoader loader, Engine engine) {
    this.loader = loader;
    this.engine = engine;
    overlay = null;
    image = new Image(loader, Image.PROGRAM);
    library = new Image(loader, Image.LIBRARY);
    overwrites = !image.declarations("overwrites").isEmpty();
    List<Term> zones = image.declarations("time_zone");
    zone = zones.isEmpty() ? null : ZoneId.of(((Atom) ((Compound) zones.get(0)).arg(0)).name);
    units = new UnitTable(image.declarations("unit"), !image.declarations("quantity").isEmpty());
  }

  /** The same program, with other code for its predicates. */
  public Program(Program plain, Overlay overlay) {
    super(plain);
    this.overlay = overlay;
    loader = plain.loader;
    engine = plain.engine;
    image = plain.image;
    library = plain.library;
    overwrites = plain.overwrites;
    units = plain.units;
    zone = plain.zone;
  }

  /** The program that a machine runs. */
  public static Program of(Machine m) {
    return (Program) m.program();
  }

  public Engine engine() {
    return engine;
  }

  /** Null unless this is such another version. */
  public @Nullable Overlay overlay() {
    return overlay;
  }

  public ClassLoader loader() {
    return loader;
  }

  @Override
  public List<Term> declarations(String kind) {
    return image.declarations(kind);
  }

  @Override
  protected MemoryWatch defaultMemoryWatch() {
    return engine.defaultMemoryWatch();
  }

  /** What the program itself defines and declares. */
  public Image image() {
    return image;
  }

  public Image library() {
    return library;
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

  public UnitTable units() {
    return units;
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
      procedure = overlay == null ? null : overlay.link(functor);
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
    return procedure == null || overlay == null
        ? procedure
        : overlay.wrapLibrary(functor, procedure);
  }

  @Override
  public @Nullable ZoneId zone() {
    return zone;
  }
}

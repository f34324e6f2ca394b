package dev.aevum.runtime.program;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.CallsGoals;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermDecoder;
import dev.aevum.runtime.time.Time;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The directory of a compiled program or library: where its predicates are, and what it declares.
 *
 * <p>The bytes are, in {@link TermEncoder}'s encoding: the format version; the number of
 * declarations, and each as a term; then for each generated class its name, the number of its
 * callable predicates, and for each of those the name, the arity and its number in the class.
 */
public final class Image implements CallsGoals {
  /** The version of this format and of the run-time calls that generated classes make. */
  public static final int FORMAT = 4;

  private static final int OLDEST_FORMAT = 1;

  /** The resource that holds a program's image. */
  public static final String PROGRAM = "aevum/program/image";

  /** The resource that holds the standard library's image. */
  public static final String LIBRARY = "aevum/library/image";

  /** The resource that holds the standard library's symbols, which the compiler links against. */
  public static final String SYMBOLS = "aevum/library/symbols";

  /** The folder of a program's classes and resources. */
  public static final String FOLDER = "aevum/program/";

  /** Where a jar keeps the name of its revision, because a class path cannot be listed. */
  public static final String REVISION = FOLDER + "revision";

  private final ClassLoader loader;
  private final Map<String, List<Term>> declarations = new HashMap<>();
  private final Map<String, Entry> entries = new HashMap<>();

  /** Reads the image in a resource. */
  public Image(ClassLoader loader, String resource) {
    this.loader = loader;
    TermDecoder in = new TermDecoder(read(loader, resource));
    long format = in.number();
    if (format < OLDEST_FORMAT || format > FORMAT) {
      throw new IllegalArgumentException(
          "the rule base is in format "
              + format
              + ", and this version of Aevum reads formats up to "
              + FORMAT
              + "; upgrade Aevum, or build the rule base again");
    }
    for (long count = in.number(); count > 0; count--) {
      Term declaration = in.term();
      String kind = Functor.of(declaration).name.name;
      declarations.putIfAbsent(kind, new ArrayList<>());
      declarations.get(kind).add(declaration);
    }
    while (in.hasMore()) {
      String className = in.text();
      for (long count = in.number(); count > 0; count--) {
        entries.put(in.text() + "/" + in.number(), new Entry(className, (int) in.number()));
      }
    }
  }

  /** The bytes of a resource that the compiler wrote. */
  public static byte[] read(ClassLoader loader, String resource) {
    try (InputStream in = open(loader, resource)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + resource + ": " + e.getMessage(), e);
    }
  }

  /** As {@link #read}, for a resource that may be large. */
  public static InputStream open(ClassLoader loader, String resource) {
    InputStream in = loader.getResourceAsStream(resource);
    if (in == null && !resource.startsWith(FOLDER)) {
      // A named module shows the library's resources to its own classes, and to no class loader.
      in = Image.class.getResourceAsStream("/" + resource);
    }
    if (in == null) {
      throw new IllegalArgumentException("not a compiled rule base: " + resource + " is missing");
    }
    return in;
  }

  /** The declarations whose functor has the given name, in source order. They are detached. */
  public List<Term> declarations(String kind) {
    return declarations.getOrDefault(kind, List.of());
  }

  public boolean defines(Functor functor) {
    return entries.containsKey(functor.toString());
  }

  /** The predicates that can be called by name, in no order. */
  public List<Functor> predicates() {
    List<Functor> predicates = new ArrayList<>();
    for (String key : entries.keySet()) {
      predicates.add(functor(key));
    }
    return predicates;
  }

  /** The functor that is written as {@code Name/Arity}. */
  public static Functor functor(String indicator) {
    int slash = indicator.lastIndexOf('/');
    return Functor.of(
        indicator.substring(0, slash), Integer.parseInt(indicator.substring(slash + 1)));
  }

  /** Loads the class of a predicate, if the image has it. */
  public @Nullable Procedure link(Functor functor) {
    Entry entry = entries.get(functor.toString());
    if (entry == null) {
      return null;
    }
    try {
      Object code = Class.forName(entry.className, true, loader).getField("CODE").get(null);
      return new Linked((EntryTable) code, entry.number);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the rule base is damaged: cannot load " + entry.className, e);
    }
  }

  private record Entry(String className, int number) {}

  private static final class Linked extends Procedure {
    private final EntryTable code;
    private final int entry;

    Linked(EntryTable code, int entry) {
      this.code = code;
      this.entry = entry;
    }

    @Override
    public @Nullable Frame call(
        Machine m, int depth, Term[] arguments, Context context, Context calling, Time time) {
      return code.call(m, depth, entry, arguments, context, calling, time);
    }
  }
}

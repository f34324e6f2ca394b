package dev.aevum.api;

import dev.aevum.engine.load.Programs;
import dev.aevum.engine.quantity.Quantities;
import dev.aevum.engine.quantity.Quantity;
import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runtime.link.Constants;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.MemoryLoader;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.model.Stores;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compiled rules, loaded and ready to be asked. It is immutable, and any number of threads may use
 * it at once.
 *
 * <pre>{@code
 * RuleBase fees = RuleBase.load(Path.of("fees.jar"));
 * BigDecimal fee = fees.query("fee(Kind, Fee)").bind("Kind", "adult")
 *     .at(LocalDate.of(2024, 5, 1)).first().orElseThrow().getDecimal("Fee");
 * }</pre>
 *
 * <p>Loading runs the rules' {@code initialization} goals once, and every query starts from what
 * they left. The rules cannot halt the JVM or read its standard input, and use only the files that
 * {@link Builder#allowFiles} names. A jar holds JVM code all the same: load only jars you trust.
 *
 * <p>Each rule base from a jar has classes of its own, so versions load side by side. They are
 * unloaded once nothing refers to it, or to its entries, queries and sessions.
 */
public final class RuleBase implements AutoCloseable {
  private final ClassLoader loader;
  private final EngineSession ancestor;
  private final Clock clock;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final List<Input> inputs;
  private final List<TypedInput> typedInputs;
  private volatile @Nullable String revision;
  private volatile boolean closed;

  private RuleBase(ClassLoader loader, EngineSession ancestor, Clock clock) {
    this.loader = loader;
    this.ancestor = ancestor;
    this.clock = clock;
    Image image = ancestor.program().image();
    for (Term declaration : image.declarations("entry")) {
      Entry entry = new Entry(this, (Compound) declaration);
      entries.put(entry.name(), entry);
    }
    List<Input> declared = new ArrayList<>();
    for (Term declaration : image.declarations("input")) {
      Functor functor = Constants.functor(((Compound) declaration).arg(0));
      declared.add(new Input(functor.name.name, functor.arity));
    }
    inputs = List.copyOf(declared);
    List<TypedInput> typed = new ArrayList<>();
    for (Quantity quantity : Quantities.of(ancestor.program()).all()) {
      if (quantity.isInput) {
        typed.add(TypedInput.of(quantity, ancestor.syntax()));
      }
    }
    typedInputs = List.copyOf(typed);
  }

  /** As {@link Builder#load(Path)}, with the default settings. */
  public static RuleBase load(Path jar) {
    return builder().load(jar);
  }

  /** As {@link Builder#load(URL)}, with the default settings. */
  public static RuleBase load(URL jar) {
    return builder().load(jar);
  }

  /** As {@link Builder#load(ClassLoader)}, with the default settings. */
  public static RuleBase load(ClassLoader loader) {
    return builder().load(loader);
  }

  /** Starts from the default settings. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * A query of any goal. The text is code: put what users supply in with {@link Query#bind}.
   *
   * @throws IllegalArgumentException if the goal cannot be read
   */
  public Query query(String goal) {
    return prepare(goal).query();
  }

  /** Reads a goal once, for many queries. See {@link #query}. */
  public PreparedQuery prepare(String goal) {
    return new PreparedQuery(this, GoalTemplate.of(TypedGoal.read(fork(), goal)));
  }

  /** The declared entries, in source order. */
  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  /**
   * The entry with a name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Entry entry(String name) {
    Entry entry = entries.get(name);
    if (entry == null) {
      String known = String.join(", ", entries.keySet());
      throw new IllegalArgumentException(
          "there is no entry named "
              + name
              + (known.isEmpty() ? "; the rules declare none" : "; the entries are " + known));
    }
    return entry;
  }

  /** The predicates whose facts {@link Query#given} takes. */
  public List<Input> inputs() {
    return inputs;
  }

  /** Those of the {@link #inputs} that are declared with a signature. */
  public List<TypedInput> typedInputs() {
    return typedInputs;
  }

  /** Whether the rules declare values, which {@link Query#explainBriefly} shows. */
  public boolean hasValues() {
    return Quantities.of(ancestor.program()).all().size() > typedInputs.size();
  }

  /** The kind of timeline: integer, date, datetime, clock, dense or tuple. */
  public String timeline() {
    return Functor.of(Timeline.declaredBy(ancestor.program()).declaration()).name.name;
  }

  /** Names this build of the rules. It differs whenever their code or tables do. */
  public String revision() {
    String known = revision;
    if (known == null) {
      known = ProgramJar.revision(loader);
      revision = known;
    }
    return known;
  }

  /** Opens a place for queries that build on each other. */
  public Session openSession() {
    return new Session(this);
  }

  /**
   * Closes the databases of the rules' classes. Queries that are asked later throw an {@code
   * IllegalStateException}; those already running go on until they use a class, which is an error.
   */
  @Override
  public void close() {
    closed = true;
    closeStores(ancestor.program());
  }

  private static void closeStores(Program program) {
    if (Startup.hasClasses(program)) {
      Stores.of(program).retire();
    }
  }

  /** The arguments of a fact's input; null if that has no signature. */
  @Nullable List<Parameter> parametersOf(Fact fact) {
    for (TypedInput input : typedInputs) {
      if (input.name().equals(fact.name())
          && input.parameters().size() == fact.arguments().size()) {
        return input.parameters();
      }
    }
    return null;
  }

  void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the rule base is closed");
    }
  }

  EngineSession fork() {
    requireOpen();
    return ancestor.fork();
  }

  long now(Machine m) {
    return Timeline.of(m).now(clock.instant());
  }

  /** What a host lets its rules use. One thread uses a builder; it may load many rule bases. */
  public static final class Builder {
    final List<Object> hosts = new ArrayList<>();
    final List<Path> folders = new ArrayList<>();
    OutputStream output = System.err;
    Clock clock = Clock.systemUTC();
    @Nullable String store;

    private Builder() {}

    /**
     * Offers an object's public methods for the rules' {@code foreign} declarations. A method has
     * the predicate's name, as it is or in camel case, and takes its inputs. It returns:
     *
     * <ul>
     *   <li>for no output, a {@code boolean}, or nothing if it always succeeds;
     *   <li>for one output its value, and for several a record of them in order;
     *   <li>null or an empty {@code Optional} to fail;
     *   <li>a {@code Stream}, or an {@code Iterable} where the one output is no list or term, for
     *       any finite number of solutions.
     * </ul>
     *
     * <p>It is called on the threads of the queries. What it throws becomes a {@code host_error}.
     */
    public Builder offer(Object host) {
      hosts.add(Objects.requireNonNull(host, "host"));
      return this;
    }

    /**
     * Lets the rules read and write the files under a folder.
     *
     * @throws IllegalArgumentException if there is no such folder
     */
    public Builder allowFiles(Path folder) {
      try {
        if (Files.isDirectory(folder)) {
          folders.add(folder.toRealPath());
          return this;
        }
      } catch (IOException e) {
        throw new IllegalArgumentException("cannot use the folder " + folder, e);
      }
      throw new IllegalArgumentException(folder + " is not a folder");
    }

    /** Where what the rules print goes, as UTF-8. By default that is {@code System.err}. */
    public Builder output(OutputStream output) {
      this.output = Objects.requireNonNull(output, "output");
      return this;
    }

    /** Keeps the objects of the rules' classes in a file or at a JDBC URL, instead of in memory. */
    public Builder store(String place) {
      store = Objects.requireNonNull(place, "place");
      return this;
    }

    /** What tells now to a query that sets none. Its instant is read in UTC. */
    public Builder clock(Clock clock) {
      this.clock = Objects.requireNonNull(clock, "clock");
      return this;
    }

    /**
     * Loads a library jar of this or an earlier release, or a self-contained jar of this one. The
     * file is read whole, and may then be replaced.
     *
     * @throws RuleException if it cannot be loaded, or an initialization goal does not succeed
     */
    public RuleBase load(Path jar) {
      try (InputStream in = new BufferedInputStream(Files.newInputStream(jar))) {
        return load(ProgramJar.read(in), jar.toString());
      } catch (IOException e) {
        throw refusal(jar.toString(), e);
      }
    }

    /** As {@link #load(Path)}, for a jar that is a resource or lies elsewhere. */
    public RuleBase load(URL jar) {
      try (InputStream in = new BufferedInputStream(ProgramJar.open(jar))) {
        return load(ProgramJar.read(in), jar.toString());
      } catch (IOException e) {
        throw refusal(jar.toString(), e);
      }
    }

    /** As {@link #load(Path)}, for the one rule base whose jar is on a loader's class path. */
    public RuleBase load(ClassLoader loader) {
      return load(loader, "the rule base");
    }

    private RuleBase load(ClassLoader loader, String name) {
      MemoryLoader.showRuntime(loader);
      Program program = null;
      try {
        program = Programs.load(loader);
        return new RuleBase(loader, Startup.run(program, this), clock);
      } catch (RuntimeException | LinkageError e) {
        if (program != null) {
          closeStores(program);
        }
        throw refusal(name, e);
      }
    }

    private static RuleException refusal(String name, Throwable cause) {
      String reason;
      if (cause instanceof NoSuchFileException || cause instanceof AccessDeniedException) {
        reason = cause instanceof NoSuchFileException ? "no such file" : "permission denied";
      } else if (cause instanceof PrologError error) {
        reason = ErrorText.describe(error.ball(), Syntax.standard());
      } else if (cause instanceof IllegalArgumentException || cause instanceof IOException) {
        reason = cause.getMessage();
      } else {
        reason = "it is damaged (" + cause + ")";
      }
      return new RuleException(
          RuleException.Reason.LOAD, "cannot load " + name + ": " + reason, null, cause);
    }
  }
}

package dev.aevum.store.model;

import dev.aevum.runtime.machine.ProgramLocal;
import dev.aevum.runtime.machine.ProgramView;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The databases of a loaded program, which all its machines share. Each opens when first used. */
public final class Stores implements AutoCloseable {
  private static final String CONNECTOR = "dev.aevum.store.jdbc.JdbcConnector";
  private static final String STORE_MODULE = "dev.aevum.store";
  private static final String POOL = "com.zaxxer.hikari.HikariConfig";

  private static final ProgramLocal<Stores> OF_PROGRAM =
      new ProgramLocal<>(Stores.class) {
        @Override
        protected Stores create(ProgramView program) {
          return new Stores(Schema.of(((Program) program).image()), Timeline.declaredBy(program));
        }
      };

  final Schema schema;
  private final Timeline timeline;
  private final Map<StoredClass, Backend> backends = new ConcurrentHashMap<>();
  private @Nullable String defaultUrl;
  private boolean inMemory;
  private boolean retired;

  /** Where the objects of a program's classes are kept. */
  public static Stores of(Program program) {
    return program.local(OF_PROGRAM);
  }

  public Stores(Schema schema, Timeline timeline) {
    this.schema = schema;
    this.timeline = timeline;
  }

  /** Keeps the classes that have no link in a file or at a JDBC URL, instead of in memory. */
  public synchronized void keepIn(String place) {
    if (!backends.isEmpty()) {
      throw new IllegalStateException("the store must be chosen before any class is used");
    }
    defaultUrl = Locations.ofOption(place);
  }

  /** Keeps every class in memory, even one with a link, so that no database is touched. */
  public synchronized void keepInMemory() {
    inMemory = true;
  }

  Backend backend(StoredClass of) {
    Backend backend = backends.get(of);
    return backend != null ? backend : open(of);
  }

  List<Backend> opened() {
    return new ArrayList<>(new HashSet<>(backends.values()));
  }

  /** Links with one URL share a back end, or a transaction would wait for itself. */
  private synchronized Backend open(StoredClass of) {
    Backend backend = backends.get(of);
    if (backend != null) {
      return backend;
    }
    if (retired) {
      throw StoreFault.UNAVAILABLE.error("the rule base is closed");
    }
    String url = url(of);
    List<StoredClass> classes = new ArrayList<>();
    for (StoredClass each : schema.classes()) {
      if (Objects.equals(url(each), url)) {
        classes.add(each);
        if (each.temporal && timeline.isDense()) {
          throw StoreFault.UNSUPPORTED.error(
              "temporal class " + each + " needs a timeline that is not dense");
        }
      }
    }
    String link = Objects.requireNonNullElse(schema.link(of), "store");
    backend =
        url == null
            ? new MemoryBackend()
            : connector().open(link, url, classes, timeline.toString());
    for (StoredClass each : classes) {
      backends.put(each, backend);
    }
    return backend;
  }

  private @Nullable String url(StoredClass of) {
    if (inMemory) {
      return null;
    }
    String link = schema.link(of);
    return link == null ? defaultUrl : schema.url(link);
  }

  private static Backend.Connector connector() {
    exportToStore();
    try {
      return Class.forName(CONNECTOR)
          .asSubclass(Backend.Connector.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw StoreFault.UNAVAILABLE.error("a database needs aevum-store on the class path");
    }
  }

  /** On the module path the runtime is hidden, and a database's own modules need asking for. */
  private static void exportToStore() {
    Module runtime = Stores.class.getModule();
    ModuleLayer layer = runtime.getLayer();
    if (layer == null) {
      return;
    }
    Module store =
        layer.findModule(STORE_MODULE).orElse(runtime.getClassLoader().getUnnamedModule());
    if (layer.findModule("java.sql").isEmpty() || !isPresent(POOL)) {
      throw StoreFault.UNAVAILABLE.error(
          "a database needs aevum-store and its dependencies; on the module path, also run java"
              + " with --add-modules ALL-MODULE-PATH,ALL-DEFAULT");
    }
    for (String internal : runtime.getPackages()) {
      runtime.addExports(internal, store);
    }
  }

  private static boolean isPresent(String className) {
    try {
      Class.forName(className, false, Stores.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** As {@link #close}, and a machine that is still running cannot open them again. */
  public synchronized void retire() {
    retired = true;
    close();
  }

  /** Closes the connections. Objects in memory are forgotten. */
  @Override
  public synchronized void close() {
    for (Backend backend : opened()) {
      backend.close();
    }
    backends.clear();
  }
}

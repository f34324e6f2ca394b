package dev.aevum.runtime.program;

import dev.aevum.runtime.term.CallStack;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Serves a program's classes and resources from memory. The runtime and the standard library are
 * this class's own; another program on the same class path stays out of sight.
 */
public final class MemoryLoader extends ClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final Map<String, byte[]> files;
  private final Map<String, Object> decoded = new HashMap<>();

  /** Who has the program's other resources, if anyone. */
  private final @Nullable ClassLoader rest;

  private @Nullable Generator generator;

  /** Supplies the classes that were not compiled beforehand. */
  public interface Generator {
    /** The file at a path, or null if the program has none. */
    byte @Nullable [] generate(String path);
  }

  public MemoryLoader(Map<String, byte[]> files) {
    this(files, (ClassLoader) null);
  }

  public MemoryLoader(Map<String, byte[]> files, Generator generator) {
    this(files);
    this.generator = generator;
  }

  public MemoryLoader(Map<String, byte[]> files, @Nullable ClassLoader rest) {
    super(MemoryLoader.class.getClassLoader());
    this.files = new ConcurrentHashMap<>(files);
    this.rest = rest;
  }

  /** Compiled rules call the runtime, which its module shows to nobody else. */
  public static void showRuntime(ClassLoader loader) {
    Module runtime = MemoryLoader.class.getModule();
    if (runtime.isNamed()) {
      for (String internal : runtime.getPackages()) {
        runtime.addExports(internal, loader.getUnnamedModule());
      }
    }
  }

  /**
   * Where the decoded form of a resource is kept, by name, for a program and its traced version
   * alike. Whoever uses the map locks it.
   */
  public Map<String, Object> decoded(String resource) {
    return holder(resource).decoded;
  }

  /**
   * Drops the bytes of a resource that is kept decoded, unless the revision is worked out of them.
   */
  public void release(String resource) {
    MemoryLoader holder = holder(resource);
    if (holder.files.containsKey(Image.REVISION)) {
      holder.files.remove(resource);
    }
  }

  private MemoryLoader holder(String resource) {
    return !files.containsKey(resource) && rest instanceof MemoryLoader plain ? plain : this;
  }

  public Map<String, byte[]> files() {
    return files;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith(CallStack.PROGRAM_CLASSES)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String path = name.replace('.', '/') + ".class";
    byte[] bytes = files.get(path);
    if (bytes == null && generator != null) {
      bytes = generator.generate(path);
    }
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    byte[] bytes = files.get(name);
    if (bytes != null) {
      return new ByteArrayInputStream(bytes);
    }
    if (rest != null) {
      return rest.getResourceAsStream(name);
    }
    // A named module shows the resources in its packages only to its own classes.
    return name.startsWith(Image.FOLDER)
        ? null
        : MemoryLoader.class.getResourceAsStream("/" + name);
  }
}

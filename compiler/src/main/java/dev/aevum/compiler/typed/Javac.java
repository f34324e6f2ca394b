package dev.aevum.compiler.typed;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles one source in memory, with the compiler of the running JDK. */
final class Javac {
  private static final List<String> OPTIONS =
      List.of("--release", "17", "-proc:none", "-implicit:none", "-parameters", "-g");

  private Javac() {}

  static Map<String, byte[]> compile(ClassName name, String source, Path classPath)
      throws TypedClassException, IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager disk = javac.getStandardFileManager(null, Locale.ROOT, null)) {
      disk.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(classPath));
      Outputs outputs = new Outputs(disk);
      List<Source> sources = List.of(new Source(name, source));
      if (!javac.getTask(messages, outputs, null, OPTIONS, null, sources).call()) {
        throw new TypedClassException(
            "javac refused " + name + ":\n" + messages.toString().strip());
      }
      return outputs.classes;
    }
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(ClassName name, String text) {
      super(URI.create("memory:/" + name.sourcePath()), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }

  private static final class Outputs extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final Map<String, byte[]> classes = new TreeMap<>();

    Outputs(StandardJavaFileManager disk) {
      super(disk);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      String path = className.replace('.', '/') + kind.extension;
      return new SimpleJavaFileObject(URI.create("memory:/" + path), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(path, toByteArray());
            }
          };
        }
      };
    }
  }
}

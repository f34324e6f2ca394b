package dev.aevum.engine.explain;

import dev.aevum.engine.sourcemap.Site;
import dev.aevum.engine.sourcemap.SourceMap;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.ProgramLocal;
import dev.aevum.runtime.machine.ProgramView;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.MemoryLoader;
import dev.aevum.runtime.program.Procedure;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.TermDecoder;
import dev.aevum.runtime.term.TermEncoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A second compilation of a program, which reports its calls for explanations. It lies in one
 * resource, and shares the tables of the first.
 *
 * <p>The bytes are, in {@link TermEncoder}'s encoding: the format version; the source map as a
 * block; and the path and the bytes of each file. All but the version is one deflated block, so
 * that it takes little heap and no time while nobody asks for an explanation.
 */
public final class TracedCode implements Program.Overlay {
  public static final String RESOURCE = Image.FOLDER + "traced";

  private static final int FORMAT = 1;

  /** Stands for the format where only a reason follows. */
  private static final int REFUSED = 0;

  private static final ProgramLocal<Program> TRACED =
      new ProgramLocal<>(Program.class) {
        @Override
        protected Program create(ProgramView view) {
          Program plain = (Program) view;
          return new Program(plain, new TracedCode(plain.loader()));
        }
      };

  private final Image image;
  private final SourceMap sources;

  /**
   * The same program, with predicates that report what they do. It is loaded when first wanted.
   *
   * @throws IllegalStateException if it has no traced code that this release can read
   */
  public static Program of(Program program) {
    return program.local(TRACED);
  }

  /** Whether a machine runs the traced version of its program. */
  public static boolean isRunning(Machine m) {
    return Program.of(m).overlay() != null;
  }

  /** What the reports of the traced program that a machine runs refer to. */
  public static SourceMap sources(Machine m) {
    return ((TracedCode) Objects.requireNonNull(Program.of(m).overlay())).sources;
  }

  @Override
  public @Nullable Procedure link(Functor functor) {
    return image.link(functor);
  }

  @Override
  public Procedure wrapLibrary(Functor functor, Procedure plain) {
    return TracedProcedure.of(functor, plain);
  }

  private TracedCode(ClassLoader program) {
    TermDecoder in = new TermDecoder(read(program));
    long format = in.number();
    if (format == REFUSED) {
      throw new IllegalStateException("these rules cannot be explained: " + in.text());
    }
    if (format > FORMAT) {
      throw new IllegalStateException(
          "a later release of Aevum built these rules; upgrade Aevum to explain them");
    }
    in = new TermDecoder(inflate(in.block()));
    sources = new SourceMap(in.block());
    Map<String, byte[]> files = new HashMap<>();
    while (in.hasMore()) {
      files.put(in.text(), in.block());
    }
    MemoryLoader loader = new MemoryLoader(files, program);
    MemoryLoader.showRuntime(loader);
    image = new Image(loader, Image.PROGRAM);
  }

  private static byte[] read(ClassLoader program) {
    try {
      return Image.read(program, RESOURCE);
    } catch (IllegalArgumentException missing) {
      throw new IllegalStateException(
          "these rules were built without what explanations need; build them again with this"
              + " release of Aevum",
          missing);
    }
  }

  /** The resource of a program whose traced version did not compile. */
  public static byte[] refusal(String reason) {
    TermEncoder out = new TermEncoder();
    out.number(REFUSED);
    out.text(reason);
    return out.toBytes();
  }

  /** The resource, without the data that the plain compilation has under the same path. */
  public static byte[] encode(
      List<Site> sites, Map<String, byte[]> traced, Map<String, byte[]> plain) {
    TermEncoder out = new TermEncoder();
    out.block(SourceMap.encode(sites));
    for (Map.Entry<String, byte[]> file : traced.entrySet()) {
      String path = file.getKey();
      if (path.endsWith(".class") || !Arrays.equals(file.getValue(), plain.get(path))) {
        out.text(path);
        out.block(file.getValue());
      }
    }
    TermEncoder whole = new TermEncoder();
    whole.number(FORMAT);
    whole.block(deflate(out.toBytes()));
    return whole.toBytes();
  }

  private static byte[] deflate(byte[] bytes) {
    return readAll(new DeflaterInputStream(new ByteArrayInputStream(bytes)));
  }

  private static byte[] inflate(byte[] bytes) {
    return readAll(new InflaterInputStream(new ByteArrayInputStream(bytes)));
  }

  private static byte[] readAll(InputStream in) {
    try (in) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new IllegalStateException(
          "what explanations need is damaged; build the rules again", e);
    }
  }
}

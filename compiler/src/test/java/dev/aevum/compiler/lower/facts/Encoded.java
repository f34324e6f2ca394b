package dev.aevum.compiler.lower.facts;

import dev.aevum.compiler.source.DatedFact;
import dev.aevum.engine.load.Programs;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runtime.index.Table;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.MemoryLoader;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermEncoder;
import dev.aevum.runtime.term.VarSource;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;

/** Serves encoded bytes to the run-time classes, and runs their calls. */
final class Encoded {
  private Encoded() {}

  /** A call of a table or an index. */
  interface Call {
    Frame run(Machine m);
  }

  /** A class whose loader gives these bytes for any resource. */
  static Class<?> owner(byte[] bytes) {
    ClassLoader loader =
        new ClassLoader() {
          @Override
          public InputStream getResourceAsStream(String name) {
            return new ByteArrayInputStream(bytes);
          }
        };
    return Proxy.newProxyInstance(loader, new Class<?>[] {Runnable.class}, (p, m, a) -> null)
        .getClass();
  }

  static Table table(int arity, boolean dated, List<DatedFact> facts) {
    return new Table(owner(new TableEncoder().encode(arity, dated, facts)), "table");
  }

  static Driver query(Machine machine, Call call) {
    return new Driver(
        machine,
        new Frame() {
          @Override
          protected Frame run(Machine m) {
            return call.run(m);
          }
        });
  }

  static Term parse(String text, VarSource variables) {
    return TermReader.parse(text, Syntax.standard(), variables).term();
  }

  static DatedFact fact(String head, long start, long end) {
    return new DatedFact(parse(head, new VarSource()), start, end, 1);
  }

  /** A machine whose program and library are empty. */
  static Machine machine() {
    TermEncoder image = new TermEncoder();
    image.number(Image.FORMAT);
    image.number(0);
    return new Machine(
        Programs.load(
            new MemoryLoader(
                Map.of(Image.PROGRAM, image.toBytes(), Image.LIBRARY, image.toBytes()))));
  }
}

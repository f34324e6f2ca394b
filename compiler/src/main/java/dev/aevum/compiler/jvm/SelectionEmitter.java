package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;

import dev.aevum.compiler.link.Routine;
import dev.aevum.compiler.wam.ClauseGuard;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.runtime.link.Guards;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.time.Time;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.Label;

/** Writes the indexing instructions, which narrow a set of clauses in an int. */
final class SelectionEmitter {
  /** Up to this many keys of a kind are compared in turn; more go through a switch. */
  private static final int FEW_KEYS = 6;

  private final Assembler out;
  private boolean narrowed;

  SelectionEmitter(Assembler out) {
    this.out = out;
  }

  void switchOnTerm(Instruction.SwitchOnTerm on) {
    Label done = new Label();
    if (narrowed) {
      skipUnlessSeveral(on.clauses(), done);
    }
    narrowed = true;
    int term = out.valueInLocal(on.term(), 0);
    Map<Integer, Label> outcomes = new LinkedHashMap<>();
    Map<Object, Label> targets = new LinkedHashMap<>();
    on.cases()
        .forEach(
            (key, set) -> targets.put(key, outcomes.computeIfAbsent(set, unused -> new Label())));
    Label otherwise = outcomes.computeIfAbsent(on.otherwise(), unused -> new Label());
    Label list = targets.remove(Functor.LIST);
    if (list != null) {
      out.code.visitVarInsn(ALOAD, term);
      out.type(INSTANCEOF, Names.CONS);
      out.jump(IFNE, list);
    }
    switchOnKind(term, Functor.class, Names.COMPOUND, targets, otherwise);
    switchOnKind(term, Int.class, Names.INT, targets, otherwise);
    switchOnKind(term, Atom.class, Names.ATOM, targets, otherwise);
    out.unless(term, Names.VAR, otherwise);
    outcomes.forEach(
        (set, label) -> {
          out.jump(GOTO, done);
          out.mark(label);
          keep(on.clauses(), set);
        });
    out.mark(done);
  }

  private void switchOnKind(
      int term, Class<?> kind, String type, Map<Object, Label> targets, Label otherwise) {
    List<Object> keys = targets.keySet().stream().filter(kind::isInstance).toList();
    if (keys.isEmpty()) {
      return;
    }
    if (kind == Atom.class && keys.size() <= FEW_KEYS) {
      keys.forEach(key -> jumpIfKey(term, key, targets));
      return;
    }
    Label other = new Label();
    out.unless(term, type, other);
    SortedMap<Integer, List<Object>> buckets = new TreeMap<>();
    for (Object key : keys) {
      buckets
          .computeIfAbsent(keys.size() <= FEW_KEYS ? 0 : hash(key), unused -> new ArrayList<>())
          .add(key);
    }
    Label[] labels = Stream.generate(Label::new).limit(buckets.size()).toArray(Label[]::new);
    if (keys.size() > FEW_KEYS) {
      pushHash(term, kind);
      out.code.visitLookupSwitchInsn(
          otherwise, buckets.keySet().stream().mapToInt(hash -> hash).toArray(), labels);
    }
    int next = 0;
    for (List<Object> bucket : buckets.values()) {
      out.mark(labels[next++]);
      bucket.forEach(key -> jumpIfKey(term, key, targets));
      out.jump(GOTO, otherwise);
    }
    out.mark(other);
  }

  private static int hash(Object key) {
    return key instanceof Functor functor
        ? functor.hash
        : key instanceof Atom atom ? atom.hash : (int) ((Int) key).value;
  }

  private void pushHash(int term, Class<?> kind) {
    if (kind == Int.class) {
      out.code.visitVarInsn(ALOAD, term);
      out.unbox();
      out.op(L2I);
    } else if (kind == Atom.class) {
      out.loadAs(term, Names.ATOM);
      out.code.visitFieldInsn(GETFIELD, Names.ATOM, "hash", "I");
    } else {
      pushFunctor(term);
      out.code.visitFieldInsn(GETFIELD, Names.FUNCTOR, "hash", "I");
    }
  }

  private void pushFunctor(int term) {
    out.loadAs(term, Names.COMPOUND);
    out.code.visitFieldInsn(GETFIELD, Names.COMPOUND, "functor", Names.A_FUNCTOR);
  }

  private void jumpIfKey(int term, Object key, Map<Object, Label> targets) {
    Label target = Objects.requireNonNull(targets.get(key));
    if (key instanceof Functor) {
      pushFunctor(term);
    } else {
      out.code.visitVarInsn(ALOAD, term);
    }
    if (key instanceof Int integer) {
      out.unbox();
      out.pushLong(integer.value);
      out.op(LCMP);
      out.jump(IFEQ, target);
    } else {
      out.constant(key);
      out.jump(IF_ACMPEQ, target);
    }
  }

  void switchOnGuard(Instruction.SwitchOnGuard on) {
    Label done = new Label();
    skipUnlessHas(on.clauses(), on.clause(), done);
    out.load(on.clauses());
    out.push(1 << on.clause());
    out.jump(IF_ICMPEQ, done);
    on.guard().accept(new GuardTest(done));
    keep(on.clauses(), ~(1 << on.clause()));
    out.mark(done);
  }

  /** Writes a guard, which jumps to a label unless it rules its clause out. */
  private final class GuardTest implements ClauseGuard.Visitor {
    private final Label kept;

    GuardTest(Label kept) {
      this.kept = kept;
    }

    @Override
    public void visit(ClauseGuard.Related related) {
      probe(related.left());
      probe(related.right());
      out.callStatic(
          Guards.class, related.relation().method, "(" + Names.A_TERM + Names.A_TERM + ")Z");
      out.jump(IFEQ, kept);
    }

    @Override
    public void visit(ClauseGuard.WrongType wrong) {
      probe(wrong.term());
      out.code.visitVarInsn(ASTORE, out.termTemporary(0));
      out.code.visitVarInsn(ALOAD, out.termTemporary(0));
      out.type(INSTANCEOF, Names.VAR);
      out.jump(IFNE, kept);
      out.code.visitVarInsn(ALOAD, out.termTemporary(0));
      Routine test = wrong.test().routine();
      out.code.visitMethodInsn(INVOKESTATIC, test.owner(), test.name(), test.descriptor(), false);
      out.jump(IFNE, kept);
    }

    @Override
    public void visit(ClauseGuard.WrongTime wrong) {
      out.load(wrong.time());
      out.type(CHECKCAST, Names.of(Time.class));
      out.pushLong(wrong.from());
      out.pushLong(wrong.to());
      out.callVirtual(Names.of(Time.class), "admits", "(JJ)Z");
      out.jump(IFNE, kept);
    }
  }

  private void probe(ClauseGuard.Probe probe) {
    out.value(probe.root());
    for (ClauseGuard.Step step : probe.path()) {
      if (step.functor() == Functor.LIST) {
        out.callStatic(
            Guards.class,
            step.index() == 0 ? "head" : "tail",
            "(" + Names.A_TERM + ")" + Names.A_TERM);
      } else {
        out.constant(step.functor());
        out.push(step.index());
        out.callStatic(
            Guards.class, "child", "(" + Names.A_TERM + Names.A_FUNCTOR + "I)" + Names.A_TERM);
      }
      out.dereference();
    }
  }

  /** Narrows a set to the given clauses. */
  void keep(Register set, int clauses) {
    out.load(set);
    out.push(clauses);
    out.op(IAND);
    out.store(set);
  }

  void skipUnlessHas(Register set, int clause, Label skip) {
    out.load(set);
    out.push(1 << clause);
    out.op(IAND);
    out.jump(IFEQ, skip);
  }

  private void skipUnlessSeveral(Register set, Label skip) {
    out.load(set);
    out.op(DUP);
    out.op(ICONST_1);
    out.op(ISUB);
    out.op(IAND);
    out.jump(IFEQ, skip);
  }
}

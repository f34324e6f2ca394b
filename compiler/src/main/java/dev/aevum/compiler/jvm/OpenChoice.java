package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;

import dev.aevum.compiler.wam.Pattern.Register;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * A choice point that the method being written has reserved, and where failure and success go while
 * it stands.
 *
 * @param clauses the register that is zero when no choice point was needed after all
 * @param earlier the registers that were set before it: a cut to one of those removes it, and a cut
 *     to a level that was read later does not
 */
record OpenChoice(
    Register level,
    @Nullable Register clauses,
    Label failure,
    Label success,
    Set<Register> frozen,
    List<Register> earlier,
    @Nullable OpenChoice outer) {}

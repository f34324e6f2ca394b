package dev.aevum.compiler.source;

import dev.aevum.runtime.term.Term;
import java.util.List;

/**
 * What stands between {@code begin_tests} and {@code end_tests}.
 *
 * @param opening the block's name and options
 * @param directives the calls that run its directives, after those of the test files that it uses
 */
public record TestBlock(TestClause opening, List<Term> directives, List<TestClause> tests) {}

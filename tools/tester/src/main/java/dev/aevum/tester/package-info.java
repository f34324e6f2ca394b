/** Runs the tests that stand beside a program's rules, and reports on them. */
@NullMarked
package dev.aevum.tester;

import org.jspecify.annotations.NullMarked;

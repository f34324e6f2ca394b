/**
 * Loads compiled rules into a Java program and asks them. Start at {@link dev.aevum.api.RuleBase}.
 * This is the only package that later releases keep; all others are internal.
 */
@NullMarked
package dev.aevum.api;

import org.jspecify.annotations.NullMarked;

/**
 * The JVM back end. A predicate is a static method in a hot class. Beside each hot class is a cold
 * one, loaded on demand, with a method for each block that a frame can resume or that did not fit
 * in line.
 */
@NullMarked
package dev.aevum.compiler.jvm;

import org.jspecify.annotations.NullMarked;

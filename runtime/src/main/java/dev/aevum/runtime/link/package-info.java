/** What generated classes extend and call: the instructions that are not written in line. */
@NullMarked
package dev.aevum.runtime.link;

import org.jspecify.annotations.NullMarked;

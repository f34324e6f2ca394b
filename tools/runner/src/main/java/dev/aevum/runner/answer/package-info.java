/** Answers and explanations as text, JSON and CSV. */
@NullMarked
package dev.aevum.runner.answer;

import org.jspecify.annotations.NullMarked;

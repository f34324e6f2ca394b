package dev.aevum.tester;

import dev.aevum.compiler.diagnostic.Position;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One test, or one case of a test with {@code forall}.
 *
 * @param time the point at which it ran, if it came to run and the timeline has a present
 * @param output what it printed
 */
public record Result(
    String block,
    String name,
    Position position,
    @Nullable String time,
    Verdict verdict,
    String output,
    Duration elapsed) {}

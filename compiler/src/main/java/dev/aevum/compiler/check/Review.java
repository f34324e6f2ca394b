package dev.aevum.compiler.check;

import java.time.Duration;
import java.time.Instant;

/**
 * How the checks over time are made.
 *
 * @param horizon how soon a value must end to be about to expire
 * @param capped whether a predicate shows only its first warnings of each kind
 */
public record Review(Instant now, Duration horizon, boolean capped) {}

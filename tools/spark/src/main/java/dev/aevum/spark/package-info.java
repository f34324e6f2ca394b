/** Applies an entry of a rule base to a Spark DataFrame: see {@link dev.aevum.spark.SparkEntry}. */
@NullMarked
package dev.aevum.spark;

import org.jspecify.annotations.NullMarked;

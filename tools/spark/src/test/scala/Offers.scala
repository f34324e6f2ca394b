import java.nio.file.{Files, Path}

import dev.aevum.spark.SparkEntry
import org.apache.spark.sql.SparkSession

/** The job that .ci/spark submits: Offers RULES ROWS OUT. */
object Offers {
  def main(arguments: Array[String]): Unit = {
    val Array(rules, table, out) = arguments
    val spark = SparkSession.builder().getOrCreate()
    def orders(session: SparkSession) = session.read
      .option("header", true)
      .schema("id long, country string, amount decimal(12,2), count int, day date")
      .csv(table)

    def offer() = SparkEntry.load(rules, "offer")
      .column("net", "amount")
      .atColumn("day")
      .decimal("each", 14, 2)
      .maxInferences(5000)
      .errorColumn("error")
    val (first, second) = (offer(), offer())
    // No executor can have read the file.
    Files.delete(Path.of(rules))

    first(orders(spark)).write.option("ignoreNullFields", false).json(s"$out/rows")
    // Another session and broadcast, but the same revision: no executor should load it again.
    val errors = orders(spark.newSession()).transform(second.apply).where("error is not null").count()
    Files.writeString(Path.of(out, "errors"), errors.toString)
    spark.stop()
  }
}

package org.example.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.TextInputFormat;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Joins requests to a crawl by address, and writes one row for each. */
public final class ReanchorJob {
  private static final int PARTITIONS_PER_CORE = 4;

  private ReanchorJob() {}

  /**
   * Takes the WARC files, the JSON Lines and a folder to make. The first two may be folders or
   * patterns.
   */
  public static void main(String[] args) throws IOException {
    String problem = "give the WARC files, the JSON Lines, and a new folder for the results";
    if (args.length == 3) {
      try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("reanchor"))) {
        problem = problemWith(spark, args[0], args[1], args[2]);
        if (problem == null) {
          run(spark, args[0], args[1]).saveAsTextFile(args[2]);
          return;
        }
      }
    }
    System.err.println("reanchor: " + problem);
    System.exit(2);
  }

  private static JavaRDD<String> run(JavaSparkContext spark, String warcs, String lines) {
    JavaPairRDD<String, byte[]> requests =
        spark
            .hadoopFile(
                lines,
                TextInputFormat.class,
                LongWritable.class,
                Text.class,
                spark.defaultParallelism())
            .map(line -> line._2().copyBytes())
            .filter(line -> !new String(line, UTF_8).isBlank())
            .mapToPair(line -> new Tuple2<>(Request.of(line).address(), line))
            .persist(StorageLevel.MEMORY_AND_DISK());

    // Only the pages that are asked about are shuffled. Hashes keep the list to four bytes each.
    Broadcast<int[]> wanted =
        spark.broadcast(
            requests.keys().map(String::hashCode).distinct().collect().stream()
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray());
    JavaPairRDD<String, Capture> captures =
        spark
            .binaryFiles(warcs, spark.defaultParallelism())
            .flatMap(
                file ->
                    new Captures(
                        file._1(),
                        file._2()::open,
                        address -> Arrays.binarySearch(wanted.value(), address.hashCode()) >= 0))
            .keyBy(Capture::address);

    HashPartitioner byAddress =
        new HashPartitioner(
            Math.max(
                PARTITIONS_PER_CORE * spark.defaultParallelism(), captures.getNumPartitions()));
    // The join comes after the choice of a capture, so that no task holds all of an address's.
    return requests
        .cogroup(captures.reduceByKey(byAddress, Capture::better), byAddress)
        .flatMap(group -> Rows.of(group._2()._1(), group._2()._2()));
  }

  private static @Nullable String problemWith(
      JavaSparkContext spark, String warcs, String lines, String results) throws IOException {
    for (String input : List.of(warcs, lines)) {
      if (!exists(spark, input)) {
        return "there is nothing at " + input + "; check the path";
      }
    }
    return exists(spark, results) ? results + " is there already; give a new folder" : null;
  }

  private static boolean exists(JavaSparkContext spark, String pattern) throws IOException {
    Path path = new Path(pattern);
    FileStatus[] found = path.getFileSystem(spark.hadoopConfiguration()).globStatus(path);
    return found != null && found.length > 0;
  }
}

package dev.ramjet.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Two executor processes on loopback, whose splits are small enough that every test file has many. */
public final class Cluster {
    private Cluster() {}

    public static JavaSparkContext start() throws IOException {
        // The workers start executors from a Spark installation. An empty one will do, beside the tests' class path.
        Path home = Path.of(System.getenv("SPARK_HOME"));
        Files.createDirectories(home.resolve("jars"));
        Files.writeString(home.resolve("RELEASE"), "");
        String classes = System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
        return new JavaSparkContext(new SparkConf()
                .setMaster("local-cluster[2,1,512]")
                .setAppName("test")
                .set("spark.executor.memory", "512m")
                .set("spark.executor.extraClassPath", classes.replaceAll(File.pathSeparator + "$", ""))
                .set("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .set("spark.cores.max", "2")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.scheduler.minRegisteredResourcesRatio", "1")
                .set("spark.scheduler.maxRegisteredResourcesWaitingTime", "5min")
                .set("spark.sql.files.maxPartitionBytes", "400k"));
    }
}

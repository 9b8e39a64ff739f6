package dev.ramjet.internal.spark.command;

import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.cli.shell.WriteException;
import dev.ramjet.internal.spark.Storage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The folder of {@code --output}, which appears only once the run has succeeded.
 *
 * <p>Each attempt at a task writes a file with a name of its own in a staging folder. The driver keeps the files of
 * the attempts whose reports it got, so an executor that is lost or slow cannot add to the results.
 *
 * @param name what messages call it
 */
record OutputFolder(String name, URI target, URI staging) implements Serializable {
    private static final String DONE = "_SUCCESS";
    private static final Pattern PART = Pattern.compile("part-\\d+");

    /** @throws UsageException if something is there that is not the output of an earlier run */
    static OutputFolder prepare(String name, Path path, Configuration hadoop) {
        try {
            FileSystem system = Storage.of(path, hadoop);
            Path target = system.makeQualified(path);
            checkReplaceable(name, target, system);
            Path staging = new Path(target.getParent(), "_" + target.getName() + "-" + UUID.randomUUID());
            if (!system.mkdirs(staging)) throw new IOException("cannot create " + staging);
            return new OutputFolder(name, target.toUri(), staging.toUri());
        } catch (IOException e) {
            throw new WriteException(name, e);
        }
    }

    private static void checkReplaceable(String name, Path target, FileSystem system) throws IOException {
        if (!system.exists(target)) return;
        boolean replaceable = system.getFileStatus(target).isDirectory();
        for (FileStatus file : system.listStatus(target)) {
            String own = file.getPath().getName();
            replaceable &=
                    file.isFile() && (own.equals(DONE) || PART.matcher(own).matches());
        }
        if (!replaceable) {
            throw new UsageException("with --spark, --output names a folder, and " + name
                    + " is neither new nor the output of an earlier run");
        }
    }

    OutputStream create(String file, Configuration hadoop) throws IOException {
        Path path = new Path(new Path(staging), file);
        return Storage.of(path, hadoop).create(path, false);
    }

    /** Numbers these files in order, drops any others, and puts the folder in its place. */
    void commit(List<String> files, Configuration hadoop) {
        Path from = new Path(staging);
        Path parts = new Path(from, "parts");
        Path to = new Path(target);
        try {
            FileSystem system = Storage.of(to, hadoop);
            system.mkdirs(parts);
            String pattern =
                    "part-%0" + Math.max(5, Integer.toString(files.size()).length()) + "d";
            for (int i = 0; i < files.size(); i++) {
                move(system, new Path(from, files.get(i)), new Path(parts, String.format(Locale.ROOT, pattern, i)));
            }
            system.create(new Path(parts, DONE)).close();
            checkReplaceable(name, to, system);
            if (system.exists(to)) move(system, to, new Path(from, "replaced"));
            move(system, parts, to);
        } catch (IOException e) {
            throw new WriteException(name, e);
        }
    }

    /** Removes the staging folder, whether or not the run succeeded. */
    void cleanUp(Configuration hadoop) {
        try {
            Storage.of(new Path(staging), hadoop).delete(new Path(staging), true);
        } catch (IOException e) {
            throw new WriteException(name, e);
        }
    }

    private static void move(FileSystem system, Path from, Path to) throws IOException {
        if (!system.exists(from) || !system.rename(from, to)) {
            throw new IOException("cannot move " + from + "; do the executors share this file system with the driver?");
        }
    }
}

package dev.ramjet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** The distribution archive, unpacked in a folder, and a shell in which {@code ./ramjet} is a link to its launcher. */
record Installation(Path folder) {
    /** The output has stderr merged into it, as on a terminal. */
    record Run(int status, String output) {}

    static Installation unpack(Path folder) throws IOException, InterruptedException {
        Installation installation = new Installation(folder);
        Path archive = Path.of("target/ramjet-" + Manual.VERSION + ".tar.gz").toAbsolutePath();
        Run unpacked = installation.shell("tar -xzf '" + archive + "'"
                + " && mv ramjet-* app && ln -s app/bin/ramjet ramjet"
                + " && mv app/examples .");
        assertThat(unpacked).isEqualTo(new Run(0, ""));
        return installation;
    }

    Run shell(String script) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, ".output", "");
        // Through a file, because this JVM's locale may not be able to encode the script as an argument.
        Path file = Files.writeString(Files.createTempFile(folder, ".script", ""), script + "\n");
        ProcessBuilder builder = new ProcessBuilder("bash", file.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.endsWith("_OPTIONS") || name.equals("RAMJET_OPTS"));
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        process.getOutputStream().close();
        if (!process.waitFor(3, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError("still running: " + script);
        }
        return new Run(process.exitValue(), Files.readString(log));
    }
}

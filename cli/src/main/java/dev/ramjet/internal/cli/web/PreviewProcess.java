package dev.ramjet.internal.cli.web;

import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.value.JsObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Runs previews in a second JVM. Killing it is the one sure way to stop any runaway, and a heap that a pipeline fills is
 * not the server's.
 */
final class PreviewProcess implements AutoCloseable {
    private static final long LIMIT_SECONDS = 5;

    /** How long a preview may keep a newer one waiting. */
    private static final long PATIENCE_MILLIS = 700;

    private final ReentrantLock turn = new ReentrantLock(true);
    private @Nullable Worker worker;
    private boolean closed;

    /** The process that is at work on a pipeline, as opposed to starting up. */
    private volatile @Nullable Process busy;

    private static final class Worker {
        final Process process;
        final BufferedReader answers;
        Sample.@Nullable Snapshot loaded;

        Worker() throws IOException {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            process = new ProcessBuilder(
                            java,
                            "-Xlog:disable",
                            "-XX:+DisplayVMOutputToStderr",
                            "-XX:-UsePerfData",
                            "-XX:TieredStopAtLevel=1",
                            "-Xmx512m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            PreviewMain.class.getName())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            answers = process.inputReader(StandardCharsets.UTF_8);
        }

        String ask(JsObject request) throws IOException {
            OutputStream requests = process.getOutputStream();
            requests.write(Message.bytes(request));
            requests.write('\n');
            requests.flush();
            String answer = answers.readLine();
            if (answer == null) throw new IOException("its process ended");
            return answer;
        }
    }

    /** Starts the process, which gets ready while the browser opens. */
    PreviewProcess() {
        try {
            worker = new Worker();
        } catch (IOException e) {
            throw new UsageException("--interactive cannot start Java for its previews: " + e.getMessage());
        }
    }

    /** What {@link Preview} gives for a command's arguments, or an error that says why it was stopped. */
    JsObject run(List<String> arguments, Sample.Snapshot sample) {
        try {
            while (!turn.tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
                Process stale = busy;
                if (stale != null) stale.destroyForcibly();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Preview.failure("The preview was interrupted.");
        }
        try {
            return ask(arguments, sample);
        } catch (IOException e) {
            discard();
            return Preview.failure("The preview failed: " + e.getMessage());
        } finally {
            turn.unlock();
        }
    }

    @SuppressWarnings("ReferenceEquality") // A snapshot is replaced when the sample changes.
    private JsObject ask(List<String> arguments, Sample.Snapshot sample) throws IOException {
        Worker current = worker();
        if (current.loaded != sample) {
            current.ask(new JsObject().with("sample", sample.json()));
            current.loaded = sample;
        }
        CompletableFuture<Boolean> inTime =
                new CompletableFuture<Boolean>().completeOnTimeout(false, LIMIT_SECONDS, TimeUnit.SECONDS);
        Future<?> unused = inTime.thenAccept(answered -> {
            if (!answered) current.process.destroyForcibly();
        });
        busy = current.process;
        try {
            String answer = current.ask(new JsObject().with("arguments", arguments));
            return JsObject.copyOf(
                    Message.parse(answer.getBytes(StandardCharsets.UTF_8)).fields());
        } catch (IOException e) {
            if (!inTime.isDone()) throw e;
            discard();
            return Preview.failure(
                    "The preview was stopped after " + LIMIT_SECONDS + " seconds. The pipeline may never end.");
        } finally {
            busy = null;
            inTime.complete(true);
        }
    }

    private synchronized Worker worker() throws IOException {
        if (closed) throw new IOException("the editor has finished");
        if (worker == null || !worker.process.isAlive()) worker = new Worker();
        return worker;
    }

    private synchronized void discard() {
        if (worker != null) worker.process.destroyForcibly();
        worker = null;
    }

    @Override
    public synchronized void close() {
        closed = true;
        discard();
    }
}

package dev.ramjet.internal.input;

import dev.ramjet.InputException;
import dev.ramjet.internal.input.Chunks.Chunk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Parses chunks on worker threads, on the guess that each starts between two top-level values.
 *
 * <p>The first does, and one that does and parses to its end proves the guess for the next. At the first chunk that
 * fails, for whatever reason, the scan hands back the input from that chunk on. A sequential reader then either meets
 * the same error, at its true line, or finds that a value merely spanned the cut.
 */
final class ParallelScan<P> {
    private static final long POLL_MICROS = 100;

    /** The input that is left to a sequential reader. */
    record Rest(ByteStream stream, long linesBefore) {}

    private record Parsed<P>(P result, long lines) {}

    private record Job<P>(Chunk chunk, FutureTask<Parsed<P>> task) {}

    private final JsonInput json;
    private final Chunks chunks;
    private final int threads;
    private final Function<JsonCursor, P> part;
    private final ArrayDeque<Job<P>> jobs = new ArrayDeque<>();

    /** Values take many times the room of their text, so little of the heap may be in flight as text. */
    private final long maxBytesInFlight = Runtime.getRuntime().maxMemory() / 64;

    private @Nullable ExecutorService workers;
    private long bytesInFlight;
    private long lines;

    ParallelScan(JsonInput json, Chunks chunks, int threads, Function<JsonCursor, P> part) {
        this.json = json;
        this.chunks = chunks;
        this.threads = threads;
        this.part = part;
    }

    /** Returns null if {@code merge} stopped the scan. */
    @Nullable
    Rest run(Predicate<P> merge) {
        try {
            while (!chunks.isExhausted() || !jobs.isEmpty()) {
                Job<P> oldest = jobs.peek();
                boolean room = !chunks.isExhausted() && jobs.size() < 3L * threads && bytesInFlight < maxBytesInFlight;
                // Waiting for input while results are due would hold back the answers to a slow pipe.
                if (oldest == null || (room && !oldest.task().isDone() && !chunks.wouldWait())) {
                    start(chunks.read());
                    continue;
                }
                Parsed<P> parsed = await(oldest, room);
                if (parsed == null) continue;
                jobs.remove();
                bytesInFlight -= oldest.chunk().bytes.length;
                lines += parsed.lines();
                chunks.recycle(oldest.chunk());
                if (!merge.test(parsed.result())) return null;
            }
            return rest();
        } catch (ExecutionException e) {
            return rest();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException(json.input().name(), "reading was interrupted");
        } finally {
            if (workers != null) workers.shutdownNow();
        }
    }

    /** With {@code briefly}, gives up soon, so that a pipe that has filled again keeps the other workers busy. */
    private @Nullable Parsed<P> await(Job<P> job, boolean briefly) throws ExecutionException, InterruptedException {
        try {
            return briefly
                    ? job.task().get(POLL_MICROS, TimeUnit.MICROSECONDS)
                    : job.task().get();
        } catch (TimeoutException e) {
            return null;
        }
    }

    private void start(@Nullable Chunk chunk) {
        if (chunk == null) return;
        Job<P> job = new Job<>(chunk, new FutureTask<>(() -> parse(chunk)));
        jobs.add(job);
        bytesInFlight += chunk.bytes.length;
        if (jobs.size() == 1 && chunk.length < chunk.bytes.length / 16) {
            job.task().run(); // A few lines are not worth waking a thread, let alone starting one.
            return;
        }
        if (workers == null) workers = Workers.start(threads);
        workers.execute(job.task());
    }

    private Parsed<P> parse(Chunk chunk) {
        Utf8Stream stream = new Utf8Stream(chunk.bytes, chunk.length);
        try (JsonCursor cursor = new JsonCursor(stream, json.input().name(), json.path(), false, 0, null)) {
            P result = part.apply(cursor);
            // A part may stop early, but only a chunk that is parsed to its end proves anything.
            boolean more = true;
            while (more) more = cursor.next();
            return new Parsed<>(result, cursor.linesRead());
        }
    }

    private Rest rest() {
        List<Chunk> unread = new ArrayList<>();
        for (Job<P> job : jobs) unread.add(job.chunk());
        jobs.clear();
        return new Rest(chunks.rest(unread), lines);
    }
}

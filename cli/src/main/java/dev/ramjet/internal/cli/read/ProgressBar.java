package dev.ramjet.internal.cli.read;

import dev.ramjet.internal.cli.shell.Escapes;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.input.Input;
import java.util.List;
import java.util.Locale;

/** Shows on a terminal's stderr how far a long read has come. */
final class ProgressBar {
    private static final long DELAY_NANOS = 1_000_000_000;
    private static final long INTERVAL_NANOS = 100_000_000;

    /** Less than this is not a long read but a slow source, such as a keyboard. */
    private static final long LEAST_BYTES = 1 << 20;

    private static final int CELLS = 30;

    private final Shell shell;
    private final long start = System.nanoTime();

    /** Zero if unknown. */
    private final long total;

    private boolean enabled;
    private boolean drawn;
    private long done;
    private long due = DELAY_NANOS;

    ProgressBar(Shell shell, List<Input> inputs) {
        this.shell = shell;
        this.enabled = shell.showsProgress();
        long sum = 0;
        boolean known = true;
        for (Input input : inputs) {
            known &= input.size().isPresent();
            sum += input.size().orElse(0);
        }
        this.total = known ? sum : 0;
    }

    synchronized void advance(int bytes) {
        done += bytes;
        if (!enabled || done < LEAST_BYTES) return;
        long elapsed = System.nanoTime() - start;
        if (elapsed < due) return;
        due = elapsed + INTERVAL_NANOS;
        drawn = true;
        shell.err().print(Escapes.CLEAR_LINE + describe(done, total, elapsed / 1e9));
        shell.err().flush();
    }

    synchronized void end() {
        if (drawn) {
            shell.err().print(Escapes.CLEAR_LINE);
            shell.err().flush();
        }
        drawn = false;
        enabled = false;
    }

    static String describe(long done, long total, double seconds) {
        String amount = String.format(Locale.ROOT, "%,.0f MB, %,.0f MB/s", done / 1e6, done / 1e6 / seconds);
        if (total == 0) return amount;
        double fraction = Math.min(1, (double) done / total);
        int filled = (int) (fraction * CELLS);
        return "█".repeat(filled) + "░".repeat(CELLS - filled) + " " + (int) (fraction * 100) + "%  " + amount;
    }
}

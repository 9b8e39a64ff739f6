package dev.ramjet.internal.cli.host;

import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.write.Outlet;

/** Where a pipeline's own messages go. They keep their order with its results. */
record StandardStreams(Shell shell, Outlet stdout) {
    void out(String text) {
        stdout.text(text);
        stdout.endResult();
    }

    void err(String text) {
        stdout.flush();
        shell.err().print(text);
        shell.err().flush();
    }
}

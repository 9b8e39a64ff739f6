package dev.ramjet.internal.cli.web;

import dev.ramjet.internal.cli.shell.Shell;
import java.io.IOException;

/** Opens an address in the user's browser. */
final class Browser {
    private Browser() {}

    /** Failing is no reason to stop: the address has been printed. */
    static void open(String address, Shell shell) {
        String system = System.getProperty("os.name");
        String usual = system.startsWith("Mac") ? "open" : system.startsWith("Windows") ? "explorer" : "xdg-open";
        String program = shell.variable("BROWSER").orElse(usual);
        try {
            new ProcessBuilder(program, address)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .getOutputStream()
                    .close();
        } catch (IOException e) {
            shell.warn("cannot start " + program + ", so open that address yourself, or set BROWSER");
        }
    }
}

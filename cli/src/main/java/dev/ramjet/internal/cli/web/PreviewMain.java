package dev.ramjet.internal.cli.web;

import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.value.JsObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The other end of {@link PreviewProcess}: answers each line of JSON with one. */
public final class PreviewMain {
    private final Shell shell = Shell.system();
    private byte[] sample = new byte[0];

    private PreviewMain() {}

    /** This thread only reads, so the process ends with its parent even while a pipeline runs away. */
    public static void main(String[] arguments) throws IOException {
        PreviewMain main = new PreviewMain();
        ExecutorService runner = Executors.newSingleThreadExecutor(work -> Server.daemon("ramjet-preview", work));
        // Loading the library is slow, and must not count against the first pipeline's time.
        runner.execute(() -> Preview.of(Options.parse(List.of("-s", "map (+ 1)")), new byte[] {'1'}));
        BufferedReader requests = new BufferedReader(new InputStreamReader(main.shell.in(), StandardCharsets.UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            Message request = Message.parse(line.getBytes(StandardCharsets.UTF_8));
            runner.execute(() -> main.answer(request));
        }
    }

    private void answer(Message request) {
        try {
            shell.out().write(Message.bytes(result(request)));
            shell.out().write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsObject result(Message request) {
        try {
            if (!request.fields().containsKey("sample")) {
                return Preview.of(Options.parse(request.texts("arguments")), sample);
            }
            sample = request.text("sample").getBytes(StandardCharsets.UTF_8);
            return new JsObject();
        } catch (OutOfMemoryError e) {
            return Preview.failure("The preview ran out of memory.");
        } catch (RuntimeException | StackOverflowError e) {
            return Preview.failure("The preview failed: " + e);
        }
    }
}

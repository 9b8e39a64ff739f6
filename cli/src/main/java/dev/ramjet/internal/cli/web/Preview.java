package dev.ramjet.internal.cli.web;

import dev.ramjet.InputException;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.run.Job;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.cli.shell.WriteException;
import dev.ramjet.internal.eval.EvaluationException;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Thrown;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/** What the editor shows of a pipeline on the sample: its output and plan, or its error, and the data at each stage. */
final class Preview {
    private static final int OUTPUT_BYTES = 60_000;

    private Preview() {}

    static JsObject of(Options options, byte[] sample) {
        Capture output = new Capture(OUTPUT_BYTES);
        ByteArrayOutputStream warnings = new ByteArrayOutputStream();
        Shell shell = new Shell(
                new ByteArrayInputStream(sample),
                output,
                new PrintStream(warnings, true, StandardCharsets.UTF_8),
                Map.of(),
                Path.of("").toAbsolutePath(),
                Shell.Terminals.NONE);
        JsObject preview = new JsObject();
        try (Job job = Job.confined(options, shell)) {
            preview.put("plan", job.explain());
            job.run();
        } catch (SourceException e) {
            preview.put(
                    "error",
                    error(e.reason(), e.span(), e.span().source().name()).with("syntax", true));
        } catch (EvaluationException e) {
            preview.put("error", error(e.reason(), e.span(), String.valueOf(e.getMessage())));
        } catch (UsageException | InputException | Thrown | WriteException e) {
            if (!output.isCut()) preview.put("error", new JsObject().with("message", e.getMessage()));
        }
        return preview.with("output", output.text())
                .with("cut", output.isCut())
                .with("warnings", warnings.toString(StandardCharsets.UTF_8))
                .with("steps", Steps.of(options, sample));
    }

    static JsObject failure(String message) {
        return new JsObject().with("error", new JsObject().with("message", message));
    }

    /** @param origin starts with the name of the stage that failed, while the span may lie in a library function */
    private static JsObject error(String reason, Span span, String origin) {
        JsObject error = new JsObject().with("message", reason);
        int stage = stageIndex(span.source().name());
        if (stage >= 0) {
            return error.with("stage", stage).with("start", span.start()).with("end", span.end());
        }
        return stageIndex(origin) < 0 ? error : error.with("stage", stageIndex(origin));
    }

    private static int stageIndex(String text) {
        String[] words = text.split("[ ,:]", 3);
        return words.length > 1 && words[0].equals("stage") && words[1].matches("\\d{1,4}")
                ? Integer.parseInt(words[1]) - 1
                : -1;
    }
}

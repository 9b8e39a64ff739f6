package dev.ramjet.internal.cli;

import dev.ramjet.InputException;
import dev.ramjet.internal.cli.options.InputType;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.syntax.SourceException;
import java.io.File;
import java.util.Optional;

/** Spots the slip in a command line that a failure further in most likely comes from. */
final class Hints {
    private Hints() {}

    static Optional<String> of(Throwable failure, Options options, Shell shell) {
        if (failure instanceof SourceException mistake) {
            String stage = mistake.span().source().text();
            File file = stage.startsWith("/")
                    ? new File(stage)
                    : new File(shell.directory().toFile(), stage);
            if (options.stages().contains(stage) && file.isFile()) {
                return Optional.of("arguments are stages; to read a file, write --input " + stage);
            }
        }
        if (!(failure instanceof InputException bad) || options.inputType() != InputType.JSON) return Optional.empty();
        if (bad.line() == 1
                && bad.field().isEmpty()
                && bad.problem().startsWith("invalid JSON")
                && !bad.problem().contains("input ends")
                && !options.has(Option.INPUT_TYPE)) {
            return Optional.of("if the input is not JSON, give its type: -i csv, -i tsv or -i raw");
        }
        boolean noShape = bad.problem().startsWith("expected a shape")
                || bad.problem().startsWith("expected an object")
                || (bad.field().equals(Optional.of("x")) && bad.problem().contains("is missing"));
        return options.isFit() && noShape
                ? Optional.of("if the shapes are a list within the document, select its items, as in -P 'shapes.*'")
                : Optional.empty();
    }
}

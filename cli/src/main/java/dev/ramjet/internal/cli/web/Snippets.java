package dev.ramjet.internal.cli.web;

import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.run.Stages;
import dev.ramjet.internal.json.JsonWriter;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.js.Printer;
import java.util.ArrayList;
import java.util.List;

/** Writes a pipeline for pasting elsewhere. */
final class Snippets {
    private Snippets() {}

    static String shellCommand(Options options) {
        List<String> words = new ArrayList<>(List.of("ramjet"));
        for (String argument : options.arguments()) words.add(shellWord(argument));
        if (options.stages().stream().anyMatch(stage -> stage.equals("fit") || stage.matches("(?s)--?(\\p{L}.*)?"))) {
            words.add("--");
        }
        for (String stage : options.stages()) words.add(shellWord(stage));
        return String.join(" ", words);
    }

    /** @throws SourceException if a stage does not parse */
    static List<String> javaScript(Options options) {
        List<Expr> stages = Stages.parse(options);
        return options.has(Option.JS)
                ? options.stages()
                : stages.stream().map(Printer::print).toList();
    }

    static String annotation(List<String> javaScript) {
        List<String> literals = new ArrayList<>();
        // JSON's escapes are all Java's too.
        for (String stage : javaScript) literals.add(String.valueOf(JsonWriter.text(stage, "")));
        return "@Pipe({" + String.join(", ", literals) + "})";
    }

    private static String shellWord(String word) {
        if (word.matches("[\\w./,:+-][\\w./,:=+-]*")) return word;
        if (word.contains("'") && word.chars().noneMatch(c -> "\"$`\\!".indexOf(c) >= 0)) return '"' + word + '"';
        return "'" + word.replace("'", "'\\''") + "'";
    }
}

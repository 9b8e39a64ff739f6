package dev.ramjet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the manual's {@code console} blocks. A command starts with {@code $ }, goes on while its lines end in a backslash
 * or a pipe, and is followed by all that it prints. The commands of one block share a shell.
 */
class DocumentationIT {
    @TempDir
    Path folder;

    private record Block(String place, String script, String output) {}

    @TestFactory
    Stream<DynamicTest> examplesPrintWhatTheManualShows() throws IOException, InterruptedException {
        Installation installation = Installation.unpack(folder);
        List<Block> blocks = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("../README.md")), docs.sorted())
                    .toList()) {
                if (page.toString().endsWith(".md") && Files.exists(page)) blocks.addAll(blocks(page));
            }
        }
        assertThat(blocks).isNotEmpty();
        return blocks.stream()
                .map(block -> DynamicTest.dynamicTest(
                        block.place(),
                        () -> assertThat(installation.shell(block.script()).output())
                                .as(block.place())
                                .isEqualTo(block.output())));
    }

    private static List<Block> blocks(Path page) throws IOException {
        List<String> lines = Files.readAllLines(page);
        List<Block> blocks = new ArrayList<>();
        for (int start = 0; start < lines.size(); start++) {
            if (!lines.get(start).equals("```console")) continue;
            StringBuilder script = new StringBuilder();
            StringBuilder output = new StringBuilder();
            boolean continued = false;
            for (int i = start + 1; !lines.get(i).equals("```"); i++) {
                String line = lines.get(i);
                boolean command = continued || line.startsWith("$ ");
                (command ? script : output)
                        .append(command && !continued ? line.substring(2) : line)
                        .append('\n');
                continued = command && (line.endsWith("\\") || line.endsWith("|"));
            }
            blocks.add(new Block(page.getFileName() + ":" + (start + 1), script.toString(), output.toString()));
        }
        return blocks;
    }
}

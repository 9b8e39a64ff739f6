package dev.ramjet.internal.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.cli.Main;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.json.JsonWriter;
import dev.ramjet.internal.value.JsObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** Runs {@code ramjet --interactive} in process, and plays the part of its page. */
final class Session {
    record Reply(int status, String body) {}

    record Ending(int status, String out) {}

    final URI address;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final FutureTask<Integer> command;

    Session(Path folder, String input, String... arguments) throws Exception {
        CompletableFuture<String> firstLine = new CompletableFuture<>();
        PrintStream err = new PrintStream(
                new ByteArrayOutputStream() {
                    @Override
                    public void flush() {
                        if (toString(UTF_8).contains("http")) firstLine.complete(toString(UTF_8));
                    }
                },
                true,
                UTF_8);
        Shell shell = new Shell(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                err,
                Map.of("HOME", folder.toString()),
                folder,
                Shell.Terminals.NONE);
        List<String> all = new ArrayList<>(List.of("--interactive", "--no-open"));
        all.addAll(List.of(arguments));
        command = new FutureTask<>(() -> Main.execute(all, shell));
        Server.daemon("session", command).start();
        address = URI.create(firstLine.get(30, TimeUnit.SECONDS).replaceAll("(?s).*(http\\S+).*", "$1"));
    }

    /** A request of the editor for JavaScript stages, with compact output. */
    static JsObject pipeline(String... stages) {
        return new JsObject()
                .with("stages", List.of(stages))
                .with("js", true)
                .with("slurp", false)
                .with("transduce", false)
                .with("unslurp", false)
                .with("compact", true)
                .with("outputType", "json");
    }

    /** Written by hand, since the JDK's client will not send a wrong Host. */
    Reply send(String requestLine, String headers, String body) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            String length = "Content-Length: " + body.getBytes(UTF_8).length;
            socket.getOutputStream()
                    .write((requestLine + " HTTP/1.1\r\n" + headers + length + "\r\nConnection: close\r\n\r\n" + body)
                            .getBytes(UTF_8));
            String reply = new String(socket.getInputStream().readAllBytes(), UTF_8);
            return new Reply(Integer.parseInt(reply.substring(9, 12)), reply.substring(reply.indexOf("\r\n\r\n") + 4));
        }
    }

    Reply post(String action, JsObject request) throws IOException {
        String headers = "Host: " + address.getAuthority() + "\r\nOrigin: http://" + address.getAuthority() + "\r\n";
        return send("POST " + address.getPath() + action, headers, JsonWriter.text(request, ""));
    }

    Message ask(String action, JsObject request) throws IOException {
        Reply reply = post(action, request);
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
        return Message.parse(reply.body().getBytes(UTF_8));
    }

    /** The preview once the sample has been read. */
    Message preview(JsObject request) throws IOException {
        while (true) {
            Message preview = ask("preview", request);
            if (!Message.of(preview.fields().get("sample")).text("state").equals("READING")) return preview;
        }
    }

    Ending finish(JsObject request) throws Exception {
        ask("finish", request);
        return new Ending(command.get(30, TimeUnit.SECONDS), out.toString(UTF_8));
    }
}

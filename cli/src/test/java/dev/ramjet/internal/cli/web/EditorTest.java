package dev.ramjet.internal.cli.web;

import static dev.ramjet.internal.cli.web.Session.pipeline;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.cli.Cli;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.value.JsObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorTest {
    @TempDir
    Path folder;

    @Test
    void everyRequestNeedsTheTokenAndAMatchingHostAndOrigin() throws Exception {
        Session session = new Session(folder, "1");
        String path = session.address.getPath();
        String host = "Host: " + session.address.getAuthority() + "\r\n";
        String otherToken = "/" + "0".repeat(32) + "/";
        assertThat(session.address.getHost()).isEqualTo("127.0.0.1");
        assertThat(session.send("GET " + path, host, "").body()).contains("<title>Ramjet</title>");
        assertThat(List.of(
                        session.send("GET /", host, ""),
                        session.send("GET /editor.js", host, ""),
                        session.send("GET " + otherToken, host, ""),
                        session.send("GET " + path, "Host: other.test\r\n", ""),
                        session.send("GET " + path, "", ""),
                        session.send("GET " + path, host + "Origin: http://other.test\r\n", ""),
                        session.send("POST " + path + "start", host, "{}"),
                        session.send("POST " + path + "start", host + "Origin: null\r\n", "{}")))
                .allSatisfy(reply -> assertThat(reply.status()).isEqualTo(403));
        assertThat(session.send("GET " + path + "Server.class", host, "").status())
                .isEqualTo(404);
        assertThat(session.send("GET " + path + "../web/editor.js", host, "").status())
                .isEqualTo(404);
        assertThat(session.post("finish", new JsObject()).status()).isEqualTo(400);
        assertThat(session.post("finish", pipeline("map(")).status()).isEqualTo(400);
        assertThat(session.finish(pipeline("inc"))).isEqualTo(new Session.Ending(0, "2\n"));
    }

    @Test
    void pipelinesFromThePageReachOnlyTheirInput() throws Exception {
        new Cli(folder).file("note.js", "exports.a = 1").file(".config/ramjet.js", "exports.mine = readFile");
        Session session = new Session(folder, "\"" + folder.resolve("note.js") + "\"");
        for (String stage : List.of("readFile", "mine", "x => process.env", "x => require(x)", "x => x.getClass()")) {
            Message preview = session.preview(pipeline(stage));
            assertThat(preview.fields().get("error")).as(stage).isNotNull();
            assertThat(preview.text("output")).isEmpty();
        }
        Session.Ending ending = session.finish(pipeline("readFile"));
        assertThat(ending.status()).isNotZero();
        assertThat(ending.out()).isEmpty();
    }

    @Test
    void previewsWhatFinishingPrints() throws Exception {
        Session session = new Session(folder, "\uFEFFitem;price\r\ntea;1,5\r\njam;3\r\n", "-i", "csv", "--infer-types");
        JsObject request = pipeline("map(r => (r.price *= 2, r))").with("outputType", "tsv");
        Message preview = session.preview(request);
        assertThat(session.preview(request).text("output"))
                .isEqualTo(preview.text("output"))
                .contains("tea\t3\n");
        assertThat(Message.of(preview.list("steps").get(0)).text("excerpt")).contains("1.5");

        Message endless = session.preview(pipeline("always(range(0, 1e5))"));
        assertThat(endless.flag("cut")).isTrue();
        assertThat(endless.fields().get("error")).isNull();
        Message greedy = session.preview(pipeline("() => times(() => 'x'.repeat(2e8), 9)"));
        assertThat(Message.of(greedy.fields().get("error")).text("message")).containsAnyOf("memory", "stopped");

        assertThat(session.finish(request).out()).isEqualTo(preview.text("output"));
    }

    @Test
    void refusesWhatWouldLetThePageOut() {
        assertThat(new Cli(folder)
                        .run("1", "--interactive", "-I", "java.lang.Math")
                        .message(2))
                .contains("--import cannot be used");
        assertThat(new Cli(folder)
                        .run("", "--interactive", "--input", "absent.json")
                        .message(3))
                .contains("no such file");
    }

    @Test
    void aCopiedCommandKeepsItsStagesAndOptions() {
        Options options = Options.parse(List.of("--no-headers", "-P", "a.*", "--", "-x", "prop('a') + \"$b\""));
        assertThat(Snippets.shellCommand(options))
                .isEqualTo("ramjet '--json-path=a.*' --no-headers -- -x 'prop('\\''a'\\'') + \"$b\"'");
        assertThat(Snippets.annotation(List.of("test(/\\d\"/)", "a\nb")))
                .isEqualTo("@Pipe({\"test(/\\\\d\\\"/)\", \"a\\nb\"})");
    }
}

package dev.ramjet.internal.cli.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.value.JsObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitEditorTest {
    private static final String SHAPE =
            "{\"id\":1234567890123456789,\"x\":1,\"y\":1,\"width\":2,\"height\":2,\"more\":[{}]}";

    @TempDir
    Path folder;

    private static JsObject edit(int index, double x, double angle) {
        JsObject shape = new JsObject()
                .with("index", index)
                .with("x", x)
                .with("y", 1)
                .with("width", 2)
                .with("height", 2)
                .with("angle", angle);
        return new JsObject().with("edits", List.of(shape));
    }

    @Test
    void judgesEachEditAndSavesOnlyWhatChanged() throws Exception {
        Session session = new Session(folder, SHAPE, "fit", "--outline", "0,0,10,10", "-c");
        assertThat(session.ask("edit", edit(0, 8, 0)).flag("fits")).isTrue();
        assertThat(session.ask("edit", edit(0, 8, 45)).flag("fits")).isFalse();
        assertThat(session.post("edit", edit(1, 0, 0)).status()).isEqualTo(400);
        session.ask("edit", edit(0, 9, 0));
        assertThat(session.finish(new JsObject()))
                .isEqualTo(new Session.Ending(1, "[" + SHAPE.replace("\"x\":1", "\"x\":9") + "]\n"));
    }

    @Test
    void savesATableWithItsOtherCellsAsWritten() throws Exception {
        String table = "Price,X,Y,Width,Height\n1.50,1,1,2,2\nTRUE,1,1,2,2\n";
        Session session = new Session(folder, table, "fit", "--outline", "0,0,10,10", "-i", "csv");
        session.ask("edit", edit(1, 4.5, 90));
        assertThat(session.finish(new JsObject()).out().lines())
                .containsExactly("Price,X,Y,Width,Height,angle", "1.50,1,1,2,2,0", "TRUE,4.5,1,2,2,90");
    }

    @Test
    void aFailedSaveKeepsTheEdits() throws Exception {
        Session session = new Session(folder, SHAPE, "fit", "--outline", "0,0,10,10", "-c", "--output", "new/out.json");
        session.ask("edit", edit(0, 5, 0));
        assertThat(session.post("finish", new JsObject()).body()).contains("out.json");
        Files.createDirectory(folder.resolve("new"));
        assertThat(session.finish(new JsObject())).isEqualTo(new Session.Ending(0, ""));
        assertThat(folder.resolve("new/out.json")).content().contains("\"x\":5");
    }
}

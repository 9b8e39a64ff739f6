package dev.ramjet.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** Inputs on which fuzzing once found a fault. A target throws if the fault is back. */
class FindingsTest {
    @Test
    void aDefaultExportIsDeclaredLikeAnyFunction() {
        assertThatCode(() -> Syntaxes.JavaScriptTarget.fuzzerTestOneInput(bytes("export default function g() {}")))
                .doesNotThrowAnyException();
    }

    @Test
    void aBadByteAfterACarriageReturnIsOnTheNextLineHoweverItIsRead() {
        assertThatCode(() -> ChunksTarget.fuzzerTestOneInput(bytes("B1\r\u00a9\"}\n[3")))
                .doesNotThrowAnyException();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}

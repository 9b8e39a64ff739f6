package dev.ramjet.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramjet.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    private static final String TEXT = "name,city\r\nZoë 🍵,Москва\r\n".repeat(4000);

    private final List<String> warnings = new ArrayList<>();

    private String read(Input input) throws IOException {
        try (InputStream in = input.openText(warnings::add)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private String read(byte[] bytes) throws IOException {
        return read(Input.of(bytes, "in"));
    }

    private static byte[] gzip(byte[]... members) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (byte[] member : members) {
            try (GZIPOutputStream out = new GZIPOutputStream(all)) {
                out.write(member);
            }
        }
        return all.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutAMarkOrCompression(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] bytes = (mark + TEXT).getBytes(encoding);
            assertThat(read(bytes)).isEqualTo(TEXT);
            assertThat(read(gzip(bytes))).isEqualTo(TEXT);
            assertThat(read(Input.of(new Trickle(bytes, 1, false), "in"))).isEqualTo(TEXT);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void recognisesUnmarkedUtf16InAnotherScript() throws IOException {
        assertThat(read("имя,город\nя,ты\n".getBytes(UTF_16LE))).isEqualTo("имя,город\nя,ты\n");
    }

    @Test
    void leavesNulSeparatedTextAlone() throws IOException {
        assertThat(read("one\0three\0five\0".getBytes(UTF_8))).isEqualTo("one\0three\0five\0");
    }

    @Test
    void readsEveryGzipMemberOfASlowPipe() throws IOException {
        byte[] bytes = gzip("a\n".getBytes(UTF_8), "b\n".getBytes(UTF_8), "c\n".getBytes(UTF_8));
        for (int seed = 0; seed < 20; seed++) {
            assertThat(read(Input.of(new Trickle(bytes, seed, false), "in"))).isEqualTo("a\nb\nc\n");
        }
    }

    @Test
    void refusesTruncatedGzipAndWhatFollowsGzip() throws IOException {
        byte[] bytes = gzip(TEXT.getBytes(UTF_8));
        assertThatThrownBy(() -> read(Arrays.copyOf(bytes, bytes.length - 20))).hasMessageContaining("truncated");
        byte[] longer = Arrays.copyOf(bytes, bytes.length + 3);
        assertThat(read(longer)).isEqualTo(TEXT);
        longer[bytes.length] = 0x1F;
        assertThatThrownBy(() -> read(longer)).hasMessageContaining("other data follows");
    }

    @Test
    void readsWesternTextAsWindows1252WithOneWarning() throws IOException {
        String text = "a,b\n".repeat(30_000) + "“café” – 5 €,São João\n".repeat(9000);
        assertThat(read(text.getBytes("windows-1252"))).isEqualTo(text);
        assertThat(warnings).singleElement().asString().contains("Windows-1252", "--encoding");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Москва", "Shift_JIS,トウキョウ", "GBK,北京市", "IBM850,café", "windows-1250,Wałbrzych"})
    void asksForTheNameOfAnyOtherEncoding(String encoding, String word) throws IOException {
        byte[] bytes = ("city\r" + word + "\r").getBytes(encoding);
        assertThatThrownBy(() -> read(bytes))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 2", "--encoding");
        assertThat(read(Input.of(bytes, "in").withEncoding(Charset.forName(encoding))))
                .contains(word);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u00E9", "\u00C0\u0080", "\u00ED\u00A0\u0080", "\u00F4\u0090\u0080\u0080"})
    void namesThePlaceOfABadByteInUtf8(String bad) {
        byte[] bytes = ("ok\r\n\u00C3\u00A9 " + bad + "!").getBytes(ISO_8859_1);
        assertThatThrownBy(() -> read(bytes)).hasMessageStartingWith("in, line 2, column 3: the byte 0x");
    }

    @Test
    void replacesOneStrayByteInRawLinesAndSaysWhere() throws IOException {
        InputStream in =
                Input.of("x\nth\u00E9 vert\n".getBytes(ISO_8859_1), "in").openLines(warnings::add);
        assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo("x\nth\uFFFD vert\n");
        assertThat(warnings).singleElement().asString().contains("line 2, column 3", "--encoding");
    }

    @Test
    void saysWhyAFileCannotBeOpened(@TempDir Path folder) {
        assertThatThrownBy(() -> read(Input.of(folder.resolve("x")))).hasMessageEndingWith("x: no such file");
        assertThatThrownBy(() -> read(Input.of(folder))).hasMessageContaining("directory");
    }
}

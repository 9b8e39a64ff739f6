package dev.ramjet.internal.json;

import static dev.ramjet.internal.json.Selection.ALL;
import static dev.ramjet.internal.json.Selection.SURFACE;
import static dev.ramjet.internal.json.Selection.each;
import static dev.ramjet.internal.json.Selection.field;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.NumberText;
import dev.ramjet.internal.value.Undefined;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonValuesTest {
    private static Object read(String json, Selection selection) {
        return new JsonInput(Input.of(json.getBytes(UTF_8), "in"), JsonPath.VALUES).read(cursor -> {
            cursor.next();
            return ValueReader.of(selection).read(cursor.parser());
        });
    }

    private static String copy(String json, Selection selection) {
        return JsonWriter.text(read(json, selection), "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[9007199254740993,-9223372036854775808,123456789012345678901234567890]",
                "[0.1,1e+21,1e-7,0.0001,12345678.5,-3,true,null]",
                "{\"__proto__\":{},\"\":[],\"é€🍵\":\"\\\"\\\\\\n\\u0001\\ud83d/\"}"
            })
    void copiesJsonExactly(String json) {
        assertThat(copy(json, ALL)).isEqualTo(json);
    }

    @Test
    void readsAsJavaScriptDoes() {
        assertThat(read("[-0,0,1E2]", ALL)).isEqualTo(List.of(-0.0, 0.0, 100.0));
        assertThat(copy("{\"b\":1,\"2\":2,\"b\":3,\"1\":1e999}", ALL)).isEqualTo("{\"1\":null,\"2\":2,\"b\":3}");
    }

    @Test
    void buildsOnlyTheSelection() {
        String json = "{\"x\":{\"y\":1},\"\":0,\"a\":[{\"p\":1,\"q\":2},7],\"m\":{\"k\":{\"p\":3,\"q\":4}}}";
        Selection p = each(field("p", ALL));
        assertThat(copy(json, field("m", p).or(field("a", p)).or(field("x", SURFACE))))
                .isEqualTo("{\"x\":{},\"a\":[{\"p\":1},7],\"m\":{\"k\":{\"p\":3}}}");
        assertThat(copy(json, field("a", SURFACE))).isEqualTo("{\"a\":[null,null]}");
        assertThat(copy(json, field("", ALL))).contains("\"\":0");
    }

    @Test
    void writesLongStringsAndAnyNumber() {
        String text = "plain é🍵".repeat(5000);
        assertThat(JsonWriter.text(text, "")).isEqualTo('"' + text + '"');
        SplittableRandom random = new SplittableRandom(3);
        for (int i = 0; i < 5000; i++) {
            double number = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-9, 24));
            assertThat(JsonWriter.text(number, "")).isEqualTo(NumberText.of(number));
        }
    }

    @Test
    void leavesOutWhatJsonLacks() {
        Fn seven = Fn.of1("", key -> 7);
        Object value = new JsObject()
                .with("gone", Undefined.VALUE)
                .with("list", List.of(Undefined.VALUE, seven, Double.NaN))
                .with("date", new JsDate(0))
                .with("own", new JsObject().with("toJSON", seven));
        assertThat(JsonWriter.text(value, ""))
                .isEqualTo("{\"list\":[null,null,null],\"date\":\"1970-01-01T00:00:00.000Z\",\"own\":7}");
        assertThat(JsonWriter.text(seven, "")).isNull();
    }

    @Test
    void indentsAListThatComesPieceByPiece() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        JsonWriter writer = new JsonWriter(bytes, "  ");
        writer.beginList();
        writer.element(new JsObject().with("a", List.of(1)));
        writer.element(List.of());
        writer.endList();
        assertThat(bytes.toString(UTF_8)).isEqualTo("[\n  {\n    \"a\": [\n      1\n    ]\n  },\n  []\n]");
    }

    @Test
    void refusesACycle() {
        JsObject object = new JsObject();
        object.put("self", List.of(object));
        assertThatThrownBy(() -> JsonWriter.text(object, "")).hasMessageContaining("circular");
    }
}

package dev.ramjet.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class JsObjectTest {
    @Test
    void agreesWithASortedLinkedMapUnderRandomChanges() {
        SplittableRandom random = new SplittableRandom(7);
        for (int keys : new int[] {4, 30, 300}) {
            JsObject object = new JsObject();
            Map<String, Object> model = new LinkedHashMap<>();
            for (int step = 0; step < 2000; step++) {
                String key = (random.nextBoolean() ? "k" : "") + random.nextInt(keys);
                if (random.nextInt(4) == 0) {
                    assertThat(object.remove(key)).isEqualTo(model.remove(key));
                } else {
                    Object value = step % 9 == 0 ? null : step;
                    assertThat(object.put(key, value)).isEqualTo(model.put(key, value));
                }
                List<String> order = new ArrayList<>(model.keySet());
                order.sort(Comparator.comparingInt(each -> each.startsWith("k") ? keys : Integer.parseInt(each)));
                assertThat(new ArrayList<>(object.keySet())).isEqualTo(order);
                assertThat(model.equals(object)).isTrue();
            }
        }
    }

    @Test
    void recordsWithTheSameKeysShareAShape() {
        JsObject first = new JsObject().with("origin", "SFO").with("delay", 1.0);
        JsObject second = new JsObject().with("origin", "LAX").with("delay", 2.0);
        assertThat(second.shape()).isSameAs(first.shape());
    }

    @Test
    void aCopyChangesApartFromItsOriginal() {
        JsObject original = new JsObject().with("a", 1.0);
        JsObject copy = JsObject.copyOf(original).with("a", 2.0).with("0", 3.0);
        assertThat(original).containsExactly(Map.entry("a", 1.0));
        assertThat(copy).containsExactly(Map.entry("0", 3.0), Map.entry("a", 2.0));
    }

    @Test
    void takesManyIndexKeysInTheWorstOrder() {
        JsObject object = new JsObject();
        for (int i = 200_000; i > 0; i--) {
            object.put(Integer.toString(i), null);
        }
        assertThat(object.size()).isEqualTo(200_000);
        assertThat(object.keySet().iterator().next()).isEqualTo("1");
    }
}

package dev.ramjet.internal.eval;

import java.util.TimeZone;
import org.junit.jupiter.api.Test;

/** Each case is an expression and the value that Node 20 gives for it, in New York's time zone. */
class JavaScriptTest {
    @Test
    void operatorsAndStatementsGiveNodesAnswers() {
        ConformanceTest.assertAllPass("/language/syntax.jsonl");
    }

    @Test
    void builtInsGiveNodesAnswers() {
        TimeZone original = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
        try {
            ConformanceTest.assertAllPass("/language/builtins.jsonl");
        } finally {
            TimeZone.setDefault(original);
        }
    }
}

package dev.ramjet.internal.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SplitStreamTest {
    @Test
    void splitsAreWholeLinesThatMakeUpTheFile() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int run = 0; run < 2000; run++) {
            StringBuilder text = new StringBuilder();
            for (int i = random.nextInt(60); i > 0; i--) text.append("abcdef\r\n\n".charAt(random.nextInt(9)));
            byte[] bytes = text.toString().getBytes(UTF_8);
            int size = 1 + random.nextInt(12);
            StringBuilder joined = new StringBuilder();
            for (int start = 0; start < bytes.length; start += size) {
                long end = start + size < bytes.length ? start + size : Long.MAX_VALUE;
                InputStream split = new SplitStream(new ByteArrayInputStream(bytes, start, bytes.length), start, end);
                byte[] buffer = new byte[3 + random.nextInt(20)];
                for (int n = split.read(buffer, 2, buffer.length - 2); n >= 0; n = split.read(buffer, 2, 1)) {
                    joined.append(new String(buffer, 2, n, UTF_8));
                }
                if (joined.length() < bytes.length) assertThat(joined).endsWith("\n");
            }
            assertThat(joined).hasToString(text.toString());
        }
    }
}

package dev.ramjet.internal.processor;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Reads as much of a class file (JVMS, chapter 4) as it takes to measure its methods. */
final class ClassFile {
    private final ByteBuffer bytes;
    private int codeName = -1;
    private int longest;

    private ClassFile(byte[] code) {
        this.bytes = ByteBuffer.wrap(code);
    }

    static int longestMethod(byte[] code) {
        ClassFile file = new ClassFile(code);
        file.skip(8);
        file.readConstants();
        file.skip(6);
        file.skip(2 * file.bytes.getChar());
        file.readMembers();
        file.readMembers();
        return file.longest;
    }

    private void readConstants() {
        for (int count = bytes.getChar(), i = 1; i < count; i++) {
            switch (bytes.get()) {
                case 1 -> {
                    byte[] text = new byte[bytes.getChar()];
                    bytes.get(text);
                    if (new String(text, StandardCharsets.UTF_8).equals("Code")) codeName = i;
                }
                case 5, 6 -> {
                    skip(8);
                    i++;
                }
                case 7, 8, 16, 19, 20 -> skip(2);
                case 15 -> skip(3);
                default -> skip(4);
            }
        }
    }

    private void readMembers() {
        for (int members = bytes.getChar(); members > 0; members--) {
            skip(6);
            for (int attributes = bytes.getChar(); attributes > 0; attributes--) {
                int name = bytes.getChar();
                int length = bytes.getInt();
                if (name == codeName) longest = Math.max(longest, bytes.getInt(bytes.position() + 4));
                skip(length);
            }
        }
    }

    private void skip(int count) {
        bytes.position(bytes.position() + count);
    }
}

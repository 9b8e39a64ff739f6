package dev.ramjet.internal.input;

import java.io.InputStream;
import tools.jackson.core.JsonEncoding;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.UTF8StreamJsonParser;
import tools.jackson.core.sym.ByteQuadsCanonicalizer;

/** Jackson's parser, which lets a caller read objects and arrays straight from its buffer, and then goes on. */
public final class SharingParser extends UTF8StreamJsonParser {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final JsonFactory FACTORY = new Factory();

    private SharingParser(
            ObjectReadContext context,
            IOContext io,
            int readFeatures,
            int formatFeatures,
            InputStream in,
            ByteQuadsCanonicalizer symbols) {
        super(context, io, readFeatures, formatFeatures, in, symbols, io.allocReadIOBuffer(BUFFER_SIZE), 0, 0, 0, true);
    }

    /** A parser of valid UTF-8, configured as {@link Jackson#FACTORY}'s are. */
    static JsonParser over(InputStream in) {
        return FACTORY.createParser(ObjectReadContext.empty(), in);
    }

    public byte[] buffer() {
        return _inputBuffer;
    }

    /** The index of the first byte that has not been parsed. */
    public int position() {
        return _inputPtr;
    }

    /** The index after the last byte that has been read. */
    public int limit() {
        return _inputEnd;
    }

    /** The offset of the buffer in the input. */
    public long bufferOffset() {
        return _currInputProcessed;
    }

    public int line() {
        return _currInputRow;
    }

    /** The index at which the current line starts; negative if that was in an earlier buffer. */
    public int lineStart() {
        return _currInputRowStart;
    }

    /**
     * Passes over valid JSON that leaves the parser's state as it is: the whole inside of the bracket that is the
     * current token, or whole values at the top level.
     */
    public void skipTo(int position, int line, int lineStart) {
        _inputPtr = position;
        _currInputRow = line;
        _currInputRowStart = lineStart;
    }

    private static final class Factory extends JsonFactory {
        private static final long serialVersionUID = 1L;

        Factory() {
            super(Jackson.FACTORY);
        }

        @Override
        protected JsonParser _createParser(ObjectReadContext context, IOContext io, InputStream in) {
            return new SharingParser(
                    context,
                    io.setEncoding(JsonEncoding.UTF8),
                    _streamReadFeatures,
                    _formatReadFeatures,
                    in,
                    _byteSymbolCanonicalizer.makeChild(_factoryFeatures));
        }
    }
}

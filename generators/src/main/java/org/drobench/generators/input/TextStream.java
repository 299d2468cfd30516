package org.drobench.generators.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The text that {@link Text#read(Path, Optional)} gives, a piece at a time, for logs that are too long to hold. */
public final class TextStream extends Reader {
    private static final int PIECE = 1 << 16;
    private static final int LONGEST_HEAD = 1 << 21;

    private final Path file;
    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(PIECE);
    private final CharBuffer decoded = CharBuffer.allocate(2 * PIECE);
    private String heldBack = "";
    private String piece = "";
    private int position;
    private long size;
    private long line = 1;
    private boolean started;
    private boolean ended;

    private TextStream(Path file, InputStream in, Optional<Charset> chosen) throws IOException {
        this.file = file;
        this.in = in;
        fill();
        byte[] start = Arrays.copyOf(bytes.array(), bytes.position());
        decoder = Text.knownCharset(file, start, chosen).orElse(UTF_8).newDecoder();
    }

    /** The text after its first {@code skipped} lines. */
    static TextStream open(Path file, Optional<String> encoding, int skipped) {
        Optional<Charset> chosen = encoding.map(name -> Text.charset(file, name));
        try {
            InputStream in = Text.open(file);
            try {
                TextStream stream = new TextStream(file, in, chosen);
                stream.skipLines(skipped);
                return stream;
            } catch (IOException | InputException e) {
                in.close();
                throw e;
            }
        } catch (IOException e) {
            throw Text.unreadable(file, e);
        }
    }

    /** Enough of the text after its first {@code skipped} lines to find a header in. */
    public static String head(Path file, Optional<String> encoding, int skipped) {
        try (TextStream stream = open(file, encoding, skipped)) {
            StringBuilder head = new StringBuilder();
            while (head.length() < LONGEST_HEAD && stream.hasMore()) {
                head.append(stream.piece, stream.position, stream.piece.length());
                stream.position = stream.piece.length();
                if (stream.line > skipped + 2L * Table.TITLE_LINES) {
                    break;
                }
            }
            return head.toString();
        }
    }

    @Override
    public int read(char[] target, int offset, int length) {
        if (!hasMore()) {
            return -1;
        }
        int count = Math.min(length, piece.length() - position);
        piece.getChars(position, position + count, target, offset);
        position += count;
        return count;
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw Text.unreadable(file, e);
        }
    }

    private void skipLines(int count) {
        int left = count;
        while (left > 0 && hasMore()) {
            int newline = piece.indexOf('\n', position);
            position = newline < 0 ? piece.length() : newline + 1;
            left -= newline < 0 ? 0 : 1;
        }
    }

    private boolean hasMore() {
        while (position == piece.length() && !ended) {
            try {
                nextPiece();
            } catch (IOException e) {
                throw Text.unreadable(file, e);
            }
        }
        return position < piece.length();
    }

    private void nextPiece() throws IOException {
        fill();
        ended = bytes.hasRemaining();
        boolean malformed = decoder.decode(bytes.flip(), decoded.clear(), ended).isError();
        bytes.compact();
        String text = heldBack + decoded.flip();
        Text.refuseZeros(file, text);
        if (malformed) {
            throw Text.undecodable(
                    file, line + Text.lineEnds(Text.unixLines(text)), decoder.charset(), Text.ASK_FOR_ENCODING);
        }
        text = started ? text : Text.withoutByteOrderMark(text);
        started = true;
        int cut = ended ? text.length() : lastPlainCharacter(text);
        heldBack = text.substring(cut);
        piece = Text.composed(Text.unixLines(ended ? Text.withoutEndMark(text) : text.substring(0, cut)));
        position = 0;
        line += Text.lineEnds(piece);
    }

    /** A cut before such a character splits no line end, and no letter from its accent. */
    private static int lastPlainCharacter(String text) {
        for (int at = text.length() - 1; at > 0; at--) {
            char c = text.charAt(at);
            if (c < 0x80 && c != '\r' && c != '\n') {
                return at;
            }
        }
        return text.length();
    }

    private void fill() throws IOException {
        int read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + read);
        size += read;
        Limits.check(file.toString(), "bytes of log", size, Limits.MAX_LOG_BYTES, 0);
    }
}

package org.drobench.generators.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Reads a user's text file, gzipped or not. The result has no byte-order mark, and its lines end in {@code \n}.
 *
 * <p>A byte-order mark decides the encoding; then the user's choice; then zero bytes in the pattern of UTF-16; and
 * otherwise it is UTF-8. A legacy code page is never guessed.
 */
public final class Text {
    /** Stands in {@link #readLeniently} for bytes that are not UTF-8. */
    public static final char UNREADABLE = '\uFFFD';

    public static final String ASK_FOR_ENCODING =
            "save the file as UTF-8, or name its code page, as in `encoding: windows-1252`";

    private static final int HEAP_PER_BYTE = 8;
    private static final int LONGEST_QUOTE = 60;
    private static final int FIRST_ACCENT = 0x300;

    /** By their first bytes, the binary formats in which users keep tables. */
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "PAR1\u0015", "a Parquet file",
            "ARROW1\0", "an Arrow or Feather file",
            "SQLite format 3\0", "an SQLite database or a GeoPackage",
            "\0\0'\n", "a shapefile",
            "%PDF-", "a PDF document");

    private Text() {}

    /** For a file with no {@code encoding} option, such as a spec. */
    public static String read(Path file) {
        return decode(file, Optional.empty(), Optional.of("save the file as UTF-8"));
    }

    /** For a file of data. Its accents are {@link #composed}; a spec's are not, since it holds paths. */
    public static String read(Path file, Optional<String> encoding) {
        return composed(decode(file, encoding, Optional.of(ASK_FOR_ENCODING)));
    }

    /**
     * For a file in which most text is never used, such as comments. The caller refuses {@link #UNREADABLE} in what it
     * does use.
     */
    public static String readLeniently(Path file, Optional<String> encoding) {
        return composed(decode(file, encoding, Optional.empty()));
    }

    /** Text in which a letter and its accent are one character, however the user's system stored them. */
    public static String composed(String text) {
        return text.chars().allMatch(c -> c < FIRST_ACCENT) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** A user's text in quotes, cut short and without control characters, to stand in a message. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    /** A constant as users write it: in lower case, with hyphens. */
    public static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** White space, with the no-break and zero-width kinds that come from pasting. */
    public static boolean isBlank(char c) {
        return c == ' '
                || ((c < ' ' || c > '~')
                        && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** The runs of characters between blanks. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= text.length(); end++) {
            if (end == text.length() || isBlank(text.charAt(end))) {
                if (start < end) {
                    words.add(text.substring(start, end));
                }
                start = end + 1;
            }
        }
        return words;
    }

    private static String decode(Path file, Optional<String> encoding, Optional<String> remedy) {
        Optional<Charset> chosen = encoding.map(name -> charset(file, name));
        byte[] bytes = bytes(file);
        Optional<Charset> known = knownCharset(file, bytes, chosen);
        Charset charset = known.orElse(UTF_8);
        String text = new String(bytes, charset);
        refuseZeros(file, text);
        if (text.indexOf(UNREADABLE) >= 0 && (known.isPresent() || remedy.isPresent())) {
            CharBuffer readable = CharBuffer.allocate(text.length());
            if (charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes), readable, true)
                    .isError()) {
                long line = 1 + lineEnds(unixLines(readable.flip().toString()));
                throw undecodable(file, line, charset, remedy.orElse(ASK_FOR_ENCODING));
            }
        }
        return unixLines(withoutEndMark(withoutByteOrderMark(text)));
    }

    /** The encoding of a file that starts with these bytes, unless it is left to be UTF-8. */
    static Optional<Charset> knownCharset(Path file, byte[] bytes, Optional<Charset> chosen) {
        refuseBinary(file, bytes);
        return marked(bytes).or(() -> chosen).or(() -> unmarkedUtf16(bytes));
    }

    static void refuseZeros(Path file, String text) {
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file.toString(), "is a binary file, and not text; save it as CSV in UTF-8");
        }
    }

    static InputException undecodable(Path file, long line, Charset charset, String remedy) {
        return new InputException(file.toString(), line, "this line is not " + charset.name() + "; " + remedy);
    }

    static String withoutByteOrderMark(String text) {
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start);
    }

    /** DOS programs end a file with Ctrl-Z. */
    static String withoutEndMark(String text) {
        return text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
    }

    static long lineEnds(String text) {
        long count = 0;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            count++;
        }
        return count;
    }

    static String unixLines(String text) {
        // CR CR LF is one line end, translated twice on Windows.
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    static Charset charset(Path file, String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    file.toString(),
                    "unknown encoding " + quote(name) + "; use a name such as utf-8, windows-1252 or shift_jis");
        }
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        } else if (startsWith(bytes, 0xFF, 0xFE)) {
            return Optional.of(UTF_16LE);
        } else if (startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(UTF_16BE);
        }
        return startsWith(bytes, 0xEF, 0xBB, 0xBF) ? Optional.of(UTF_8) : Optional.empty();
    }

    /** Digits, separators and line ends put a zero in every other byte of UTF-16. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int sample = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        boolean utf16 = 8 * most > sample && 8 * Math.min(zeros[0], zeros[1]) < most;
        return utf16 ? Optional.of(most == zeros[0] ? UTF_16BE : UTF_16LE) : Optional.empty();
    }

    private static void refuseBinary(Path file, byte[] bytes) {
        if (startsWith(bytes, 'P', 'K', 3, 4)) {
            throw new InputException(file.toString(), "is a workbook or a zip archive; save it as CSV, or unpack it");
        }
        if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException(
                    file.toString(),
                    "is an old xls workbook, or one with a password; save it as xlsx without one, or as CSV");
        }
        for (Map.Entry<String, String> format : OTHER_FORMATS.entrySet()) {
            if (startsWith(bytes, format.getKey().chars().toArray())) {
                throw new InputException(
                        file.toString(),
                        "is " + format.getValue()
                                + ", which is not read; save its table as CSV, or its shapes as GeoJSON");
            }
        }
        if (startsWith(bytes, 0xFD, '7', 'z', 'X', 'Z')
                || startsWith(bytes, 0x28, 0xB5, 0x2F, 0xFD)
                || startsWith(bytes, 'B', 'Z', 'h', '9', '1', 'A', 'Y')) {
            throw new InputException(file.toString(), "is packed with xz, zstd or bzip2; unpack it, or use gzip");
        }
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
    }

    private static byte[] bytes(Path file) {
        try {
            long size;
            try (InputStream in = open(file)) {
                size = drain(file.toString(), in, 0);
            }
            try (InputStream in = open(file)) {
                return in.readNBytes(
                        Limits.check(file.toString(), "bytes of text", size, Limits.MAX_FILE_BYTES, HEAP_PER_BYTE));
            }
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    static InputException unreadable(Path file, IOException cause) {
        String place = file.toString();
        if (cause instanceof ZipException || cause instanceof EOFException) {
            return new InputException(place, "the gzip data is damaged or cut short; fetch or pack the file again");
        }
        return new InputException(
                place,
                cause instanceof AccessDeniedException
                        ? "may not be read; check its permissions"
                        : "cannot be read: " + cause.getMessage());
    }

    /**
     * Adds a stream's length to the size so far. It keeps nothing, so that a small file which unpacks to a huge one
     * takes no memory.
     */
    public static long drain(String file, InputStream in, long before) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = before;
        for (int read = 0; read >= 0; read = in.read(buffer)) {
            size += read;
            if (size > Limits.MAX_FILE_BYTES) {
                throw new InputException(
                        file,
                        "holds more than the limit of " + (Limits.MAX_FILE_BYTES >> 20)
                                + " MiB of text; use a smaller file");
            }
        }
        return size;
    }

    static InputStream open(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file.toString(),
                    Files.exists(file)
                            ? "is a folder, a pipe or a device; name an ordinary file"
                            : "no such file; check the path");
        }
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            in.mark(2);
            boolean gzip = startsWith(in.readNBytes(2), 0x1F, 0x8B);
            in.reset();
            return gzip ? new GZIPInputStream(in, 1 << 16) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}

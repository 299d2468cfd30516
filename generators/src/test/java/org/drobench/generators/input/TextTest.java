package org.drobench.generators.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    private static final String TEXT = "name,x\nKöln,1\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkDecidesTheEncoding(String charset) throws IOException {
        assertThat(Text.read(save("\uFEFF" + TEXT, charset), Optional.of("windows-1252")))
                .isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithoutAMark(String charset) throws IOException {
        assertThat(Text.read(save(TEXT, charset))).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\r\r\n"})
    void unifiesLineEnds(String end) throws IOException {
        assertThat(Text.read(save(TEXT.replace("\n", end) + "\u001A", "UTF-8"))).isEqualTo(TEXT);
    }

    @Test
    void neverGuessesACodePage() throws IOException {
        Path file = save(TEXT, "windows-1252");

        assertThatThrownBy(() -> Text.read(file, Optional.empty())).hasMessageContainingAll("text:2:", "`encoding");
        assertThatThrownBy(() -> Text.read(file)).hasMessageEndingWith("save the file as UTF-8");
        assertThatThrownBy(() -> Text.read(file, Optional.of("ansi"))).hasMessageContaining("unknown encoding");
        assertThat(Text.read(file, Optional.of("windows-1252"))).isEqualTo(TEXT);
    }

    @Test
    void unpacksGzipAndNoticesACut() throws IOException {
        Path file = folder.resolve("packed");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(TEXT.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(Text.read(file)).isEqualTo(TEXT);

        byte[] packed = Files.readAllBytes(file);
        for (int length = 2; length < packed.length; length++) {
            Files.write(file, Arrays.copyOf(packed, length));
            assertThatThrownBy(() -> Text.read(file)).hasMessageContaining("cut short");
        }
    }

    @Test
    void saysWhatAFileIsIfNotText() {
        assertThatThrownBy(() -> Text.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Text.read(folder.resolve("absent"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> Text.read(save("PK\3\4", "UTF-8"))).hasMessageContaining("workbook");
        assertThatThrownBy(() -> Text.read(save("ab\0\0cd", "UTF-8"))).hasMessageContaining("not text");
    }

    private Path save(String text, String charset) throws IOException {
        return Files.write(folder.resolve("text"), text.getBytes(Charset.forName(charset)));
    }
}

package org.drobench.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibrariesTest {
    @Test
    void librariesAreUnpackedOnceAndATruncatedOneIsRepaired(@TempDir Path cache) throws IOException {
        Path folder = NativeLibraries.unpack(cache);
        Path jni = folder.resolve(System.mapLibraryName("jniortools"));
        byte[] whole = Files.readAllBytes(jni);
        var written = Files.getLastModifiedTime(jni);

        assertThat(NativeLibraries.unpack(cache)).isEqualTo(folder);
        assertThat(Files.getLastModifiedTime(jni)).isEqualTo(written);

        Files.write(jni, Arrays.copyOf(whole, 100));
        NativeLibraries.unpack(cache);
        assertThat(Arrays.equals(Files.readAllBytes(jni), whole)).isTrue();
    }
}

package org.drobench.generators.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MutationTest {
    @Test
    void damagedFilesGiveAValidResultOrAClearErrorUnderASmallHeap(@TempDir Path folder) throws Exception {
        assertThat(Mutations.inSmallHeap(folder, "1", "200")).containsPattern("accepted \\d{3,}, refused \\d{4,}");
    }
}

package org.drobench.lp;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.nio.file.Path;

/** Solves an LP file with SCIP's own reader, which OR-Tools ships but does not wrap. For Linux only. */
public final class ScipFileReader {
    private static final int OKAY = 1;

    private ScipFileReader() {}

    public static double optimum(Path file) {
        String version = MipSolver.bundled().version();
        NativeLibrary library =
                NativeLibrary.getInstance(version.replaceFirst("SCIP (\\d+\\.\\d+).*", "libscip.so.$1"));
        PointerByReference handle = new PointerByReference();
        call(library, "SCIPcreate", handle);
        Pointer scip = handle.getValue();
        try {
            library.getFunction("SCIPsetMessagehdlrQuiet").invokeVoid(new Object[] {scip, 1});
            call(library, "SCIPincludeDefaultPlugins", scip);
            call(library, "SCIPsetBoolParam", scip, "misc/catchctrlc", 0);
            call(library, "SCIPreadProb", scip, file.toString(), "lp");
            call(library, "SCIPsolve", scip);
            return library.getFunction("SCIPgetPrimalbound").invokeDouble(new Object[] {scip});
        } finally {
            call(library, "SCIPfree", handle);
        }
    }

    private static void call(NativeLibrary library, String function, Object... arguments) {
        assertThat(library.getFunction(function).invokeInt(arguments))
                .as(function)
                .isEqualTo(OKAY);
    }
}

package org.drobench.harness.store;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The software and the machine behind some results.
 *
 * @param build a hash of the product's code, its libraries and its plug-ins
 * @param commit the product's git commit; empty if it was built without git
 * @param scip the SCIP binding and its version
 */
public record Provenance(String version, String build, String commit, String java, String scip, String machine) {

    /** This process, using that SCIP. */
    public static Provenance current(String scip) {
        String java = System.getProperty("java.vendor") + " " + Runtime.version();
        String machine = String.format(
                Locale.ROOT,
                "%s %s %s, %d cores, %.1f GiB",
                System.getProperty("os.name"),
                System.getProperty("os.version"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                memoryBytes() / (double) (1L << 30));
        return new Provenance(Product.version(), Product.build(), Product.commit(), java, scip, machine);
    }

    /** The memory of this machine, or of the container that the process runs in. */
    public static long memoryBytes() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    }

    /** One phrase for each piece of software that differs, such as {@code Java 17 then, 21 now}. */
    public List<String> differences(Provenance now) {
        List<String> found = new ArrayList<>();
        if (!build.equals(now.build)) {
            found.add("drobench " + version + " (build " + build + ") then, " + now.version + " (build " + now.build
                    + ") now");
        }
        if (!java.equals(now.java)) {
            found.add("Java " + java + " then, " + now.java + " now");
        }
        if (!scip.equals(now.scip)) {
            found.add(scip + " then, " + now.scip + " now");
        }
        return found;
    }
}

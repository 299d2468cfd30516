package org.drobench.lp;

/**
 * Loads a native library on behalf of JSCIPOpt's classes.
 *
 * <p>The JVM finds native methods only in libraries that a class of the same class loader has loaded. So {@link
 * JscipoptLibrary} defines a copy of this class beside them, and it may use nothing but the JDK.
 */
final class NativeBridge {
    private NativeBridge() {}

    static void load(String file) {
        System.load(file);
    }
}

package org.drobench.generators.config;

import java.nio.file.Path;

/**
 * A file that a spec names.
 *
 * @param written its path as the spec gives it, or as a pattern matched it
 * @param label its name in tables: the file's name, with the folders that a pattern matched
 * @param path where it is read from
 */
public record InputFile(String written, String label, Path path, String sha256) {
    @Override
    public String toString() {
        return written;
    }
}

package org.drobench.generators.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks, part by part, as a spreadsheet does. */
final class Xlsx {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    /** The styles 1 to 5: a date, a date and time, five digits, a time, and a number with the unit "days". */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/>
            <numFmt numFmtId="165" formatCode="[Red]0.0 &quot;days&quot;"/></numFmts><cellXfs><xf numFmtId="0"/>
            <xf numFmtId="14"/><xf numFmtId="22"/><xf numFmtId="164"/><xf numFmtId="20"/><xf numFmtId="165"/></cellXfs></styleSheet>
            """;

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder links = new StringBuilder();
    private final List<String> strings = new ArrayList<>();

    /**
     * Rows are lines, with bars between cells. A cell is a number, {@code style@number}, {@code =formula=value}, or
     * text. A name that starts with a dot makes a hidden sheet.
     */
    Xlsx sheet(String name, String text, String... merged) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        String[] rows = text.split("\n", -1);
        for (int row = 0; row < rows.length; row++) {
            xml.append(" <row r=\"" + (row + 1) + "\">");
            String[] cells = rows[row].split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                if (!cells[column].isEmpty()) {
                    xml.append(" <c r=\"" + (char) ('A' + column) + (row + 1) + "\"" + cell(cells[column]) + "</c>");
                }
            }
            xml.append("</row>");
        }
        int id = parts.size() + 1;
        parts.put(
                "xl/sheet" + id + ".xml",
                xml + "</sheetData>"
                        + Stream.of(merged)
                                .map(range -> "<mergeCell ref=\"" + range + "\"/>")
                                .collect(Collectors.joining())
                        + "</worksheet>");
        sheets.append("<sheet name=\"" + name + "\" r:id=\"r" + id + "\""
                + (name.startsWith(".") ? " state=\"hidden\"/>" : "/>"));
        links.append("<Relationship Id=\"r" + id + "\" Target=\"sheet" + id + ".xml\"/>");
        return this;
    }

    private String cell(String text) {
        if (text.matches("(\\d@)?-?[\\d.]+")) {
            return text.contains("@")
                    ? " s=\"" + text.charAt(0) + "\"><v>" + text.substring(2) + "</v>"
                    : "><v>" + text + "</v>";
        } else if (text.startsWith("=")) {
            String[] formula = text.split("=", -1);
            return "><f>" + formula[1] + "</f><v>" + formula[2] + "</v>";
        }
        strings.add("<si><t>" + text + "</t></si>");
        return " t=\"s\"><v>" + (strings.size() - 1) + "</v>";
    }

    Map<String, String> parts() {
        Map<String, String> all = new LinkedHashMap<>(parts);
        all.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/styles.xml\" ContentType=\"" + TYPE + "styles+xml\"/>"
                        + "<Override PartName=\"/xl/strings.xml\" ContentType=\"" + TYPE
                        + "sharedStrings+xml\"/></Types>");
        all.put(
                "xl/workbook.xml",
                "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><sheets>"
                        + sheets + "</sheets></workbook>");
        all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        all.put("xl/styles.xml", STYLES);
        all.put("xl/strings.xml", "<sst>" + String.join("", strings) + "</sst>");
        return all;
    }

    Path write(Path file) throws IOException {
        return Files.write(file, zip(parts()));
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}

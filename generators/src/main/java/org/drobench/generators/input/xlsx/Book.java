package org.drobench.generators.input.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** An open workbook: the list of its sheets, and the texts and formats that they share. */
final class Book {
    /** {@code part} is the path of its XML in the archive. */
    record Sheet(String name, boolean visible, String part) {}

    /** {@code code} is empty for a built-in format. */
    record Format(Style style, String code) {}

    /** So few decimals of a day give a time only to the nearest second. */
    private static final int COARSE_DECIMALS = 5;

    private static final double DRIFT_SECONDS = 0.1;

    private static final Format GENERAL = new Format(Style.NUMBER, "");

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Format> formats = new ArrayList<>();
    private boolean from1904;
    private boolean awaitsComputing;

    Book(ZipFile zip) throws IOException, XMLStreamException {
        this.zip = zip;
        Collections.list(zip.getEntries()).forEach(part -> parts.put(key(part.getName()), part));
        Map<String, String> byType = partsByType();
        readSheets(byType.getOrDefault("sheet.main", "xl/workbook.xml"));
        String texts = byType.getOrDefault("sharedStrings", "xl/sharedStrings.xml");
        if (parts.containsKey(key(texts))) {
            readStrings(texts);
        }
        String styles = byType.getOrDefault("styles", "xl/styles.xml");
        if (parts.containsKey(key(styles))) {
            readFormats(styles);
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    String string(int index) {
        return strings.get(index);
    }

    Format format(int index) {
        return index < formats.size() ? formats.get(index) : GENERAL;
    }

    /** Whether its writer asks a spreadsheet to compute every formula, as those do that cannot compute. */
    boolean awaitsComputing() {
        return awaitsComputing;
    }

    /**
     * To the nearest second, but not into the next hour unless it falls just short, as the numbers of a filled series do.
     * Day 60 is the 29th of February 1900, which never was.
     */
    LocalDateTime moment(double days) {
        LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
        double exact = days * Duration.ofDays(1).toSeconds();
        long seconds = Math.round(exact);
        boolean early = seconds % Duration.ofHours(1).toSeconds() == 0
                && seconds - exact > DRIFT_SECONDS
                && BigDecimal.valueOf(days).scale() > COARSE_DECIMALS;
        return dayZero.atStartOfDay().plusSeconds(early ? seconds - 1 : seconds);
    }

    Xml open(String part) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = parts.get(key(part));
        if (entry == null) {
            throw new IOException("there is no part " + part);
        }
        return new Xml(zip.getInputStream(entry));
    }

    private static String key(String path) {
        return path.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    private Map<String, String> partsByType() throws IOException, XMLStreamException {
        Map<String, String> byType = new HashMap<>();
        try (Xml xml = open("[Content_Types].xml")) {
            while (xml.next()) {
                if (xml.is("Override")) {
                    byType.put(
                            xml.attribute("ContentType").replaceAll(".*spreadsheetml\\.|\\+xml$", ""),
                            xml.attribute("PartName"));
                }
            }
        }
        return byType;
    }

    private void readSheets(String main) throws IOException, XMLStreamException {
        String folder = main.substring(0, main.lastIndexOf('/') + 1);
        Map<String, String> targets = new HashMap<>();
        try (Xml xml = open(folder + "_rels/" + main.substring(folder.length()) + ".rels")) {
            while (xml.next()) {
                String target = xml.attribute("Target");
                targets.put(xml.attribute("Id"), target.startsWith("/") ? target : folder + target);
            }
        }
        try (Xml xml = open(main)) {
            while (xml.next()) {
                if (xml.is("sheet")) {
                    sheets.add(new Sheet(
                            xml.attribute("name"),
                            !xml.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden"),
                            targets.getOrDefault(xml.attribute("id"), "")));
                }
                from1904 |= xml.is("workbookPr") && xml.flag("date1904");
                awaitsComputing |= xml.is("calcPr") && xml.flag("fullCalcOnLoad");
            }
        }
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        try (Xml xml = open(part)) {
            while (xml.next()) {
                if (xml.is("si")) {
                    strings.add(xml.richText("si"));
                }
            }
        }
    }

    private void readFormats(String part) throws IOException, XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        try (Xml xml = open(part)) {
            while (xml.next() && !xml.is("cellXfs")) {
                if (xml.is("numFmt")) {
                    codes.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
                }
            }
            while (xml.nextIn("cellXfs")) {
                if (xml.is("xf")) {
                    String id = xml.attribute("numFmtId");
                    String code = codes.getOrDefault(id, "");
                    formats.add(new Format(Style.of(id.isEmpty() ? 0 : Integer.parseInt(id), code), code));
                }
            }
        }
    }
}

package org.drobench.generators.input.xlsx;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks the elements of one part of a workbook. Prefixes are ignored, since writers and dialects differ in them. */
final class Xml implements AutoCloseable {
    private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

    private final InputStream in;
    private final XMLStreamReader reader;

    Xml(InputStream part) throws IOException, XMLStreamException {
        in = new BufferedInputStream(part);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Without a DTD no entity can grow, and recent Java counts every &amp; against these limits.
        factory.setProperty(LIMITS + "totalEntitySizeLimit", 0);
        factory.setProperty(LIMITS + "maxGeneralEntitySizeLimit", 0);
        // The parser would print its own message about bytes that it cannot decode.
        reader = factory.createXMLStreamReader(
                new InputStreamReader(in, charset().newDecoder()));
    }

    /** Moves to the start of the next element. False at the end of the one called {@code parent}, or of the part. */
    boolean nextIn(String parent) throws XMLStreamException {
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
                return false;
            }
        }
        return false;
    }

    boolean next() throws XMLStreamException {
        return nextIn("");
    }

    boolean is(String name) {
        return local(reader.getLocalName()).equals(name);
    }

    /** Empty if the element lacks it. */
    String attribute(String name) {
        for (int index = 0; index < reader.getAttributeCount(); index++) {
            if (local(reader.getAttributeLocalName(index)).equals(name)) {
                return reader.getAttributeValue(index);
            }
        }
        return "";
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    String text() throws XMLStreamException {
        return reader.getElementText();
    }

    /** The runs of a text with formats, without their phonetic guides. */
    String richText(String parent) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (nextIn(parent)) {
            if (is("t")) {
                text.append(text());
            } else if (is("rPh")) {
                richText("rPh");
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    /** Moves past a byte-order mark of UTF-8. */
    private Charset charset() throws IOException {
        in.mark(1);
        int first = in.read();
        in.reset();
        if (first == 0xEF) {
            in.skipNBytes(3);
        }
        return first == 0xFF || first == 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    }
}

package org.hopsbench.format.xml;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.AttributedGraph;
import org.hopsbench.internal.io.TextLines;

/** A cursor over the elements of an XML file. It reads no DTD and no entity, so it opens nothing but that file. */
final class XmlElements {
    private final TextLines lines;
    private final XMLStreamReader xml;
    private final long linesAbove;
    private int depth;

    XmlElements(TextLines lines) throws IOException {
        this.lines = lines;
        // The parser would refuse even a blank line above the declaration.
        String first = Objects.requireNonNullElse(lines.nextContent(), "");
        linesAbove = lines.number() - 1;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // The JDK's own limits differ between releases, and count each &amp; as an entity.
        for (String limit : List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        try {
            xml = factory.createXMLStreamReader(new Text(lines, first));
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** Moves to the current element's next child, once the one before has been read to its end. False if there is none. */
    boolean nextChild() throws IOException {
        int event = next();
        while (event != XMLStreamConstants.START_ELEMENT
                && event != XMLStreamConstants.END_ELEMENT
                && event != XMLStreamConstants.END_DOCUMENT) {
            event = next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** Without a prefix. */
    String name() {
        return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
    }

    /** Empty if it is absent. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").strip();
    }

    /** Reads the element to its end. Returns its own text or, if it has children, the text of the first with this name. */
    String text(String inner) throws IOException {
        StringBuilder text = new StringBuilder();
        int own = depth;
        int wanted = own;
        boolean found = false;
        while (depth >= own) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT && !found) {
                text.setLength(0);
                found = name().equals(inner);
                wanted = found ? depth : -1;
            } else if (depth < wanted) {
                wanted = -1;
            } else if (depth == wanted
                    && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    void skip() throws IOException {
        for (int own = depth; depth >= own; ) {
            next();
        }
    }

    long line() {
        return linesAbove + Math.max(1, xml.getLocation().getLineNumber());
    }

    InputException error(String message) {
        return InputException.at(lines.name(), line(), message);
    }

    private int next() throws IOException {
        int event;
        try {
            event = xml.next();
        } catch (XMLStreamException e) {
            throw malformed(e);
        } catch (MissingResourceException e) {
            // The JDK lacks the text for one of its complaints about a DOCTYPE.
            throw new InputException(lines.name() + ": the DOCTYPE is malformed; remove it", e);
        }
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > AttributedGraph.DEEPEST) {
            throw error("elements are nested more than " + AttributedGraph.DEEPEST + " deep; close them");
        }

        return event;
    }

    private InputException malformed(XMLStreamException fault) throws IOException {
        if (fault.getNestedException() instanceof IOException unreadable) {
            throw unreadable;
        }
        String reason = String.valueOf(fault.getMessage())
                .replaceFirst("(?s)^.*?Message: ", "")
                .replaceFirst("\\.?\\s*$", "");
        long line = fault.getLocation() == null
                ? 1
                : Math.max(1, fault.getLocation().getLineNumber());
        return InputException.at(
                lines.name(),
                Math.min(linesAbove + line, lines.number()),
                "this is not well-formed XML (" + reason + "); get the whole file or correct the line");
    }

    /** The decoded lines, so that a file whose declaration no longer fits its encoding reads too. */
    private static final class Text extends Reader {
        private static final Pattern ENTITY = Pattern.compile("<!ENTITY|&(?!(amp|lt|gt|quot|apos);)\\p{L}[\\w.-]*+;");

        private final TextLines lines;
        private String line;
        private int at;
        private boolean hasDoctype;

        Text(TextLines lines, String first) {
            this.lines = lines;
            line = withoutEntities(first) + "\n";
        }

        /** Below a DOCTYPE, the parser would drop an unknown entity from an attribute without a word. */
        private String withoutEntities(String text) {
            hasDoctype |= text.contains("<!DOCTYPE");
            if (hasDoctype && ENTITY.matcher(text).find()) {
                throw lines.error(
                        "this line has an entity of a DTD, which hops does not read; write its text in its place");
            }
            return text;
        }

        @Override
        public int read(char[] target, int from, int length) throws IOException {
            int filled = 0;
            while (filled < length) {
                if (at == line.length()) {
                    String next = lines.next();
                    if (next == null) {
                        return filled == 0 ? -1 : filled;
                    }
                    line = withoutEntities(lines.checked(next)) + "\n";
                    at = 0;
                }
                int count = Math.min(length - filled, line.length() - at);
                line.getChars(at, at + count, target, from + filled);
                at += count;
                filled += count;
            }
            return filled;
        }

        @Override
        public void close() {
            // The stream is the caller's.
        }
    }
}

package io.github.formdiva.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Elements;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Reads markup as a parser does, so that tests compare trees and not quotes or the order of attributes. */
public final class Markup {

    private Markup() {}

    public static Element parse(Object markup) {
        return Jsoup.parseBodyFragment(markup.toString()).body();
    }

    public static Elements select(Object markup, String selector) {
        return parse(markup).select(selector);
    }

    /** Fails unless the markup is well-formed. */
    public static Document parseXml(Object markup) {
        try {
            var factory = DocumentBuilderFactory.newInstance();
            factory.setNamespaceAware(true);
            return factory.newDocumentBuilder().parse(new InputSource(new StringReader("<form>" + markup + "</form>")));
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new AssertionError("Not XML: " + markup, e);
        }
    }

    /** The expected markup may be broken into indented lines. */
    public static void assertTree(String actual, String expected) {
        assertTree(parse(actual), parse(expected.replaceAll(">\\s*\\n\\s*", ">")));
    }

    public static void assertTree(Element actual, Element expected) {
        assertThat(outline(actual, "")).isEqualTo(outline(expected, ""));
    }

    private static String outline(Element element, String indent) {
        var attributes = new TreeMap<String, String>();
        element.attributes().forEach(attribute -> attributes.put(attribute.getKey(), attribute.getValue()));
        var outline = new StringBuilder(indent + element.tagName() + " " + attributes + "\n");
        for (var child : element.childNodes()) {
            outline.append(
                    child instanceof Element inner
                            ? outline(inner, indent + "  ")
                            : indent + "  " + (child instanceof TextNode text ? text.getWholeText() : child) + "\n");
        }
        return outline.toString();
    }
}

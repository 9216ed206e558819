package io.github.formdiva.widget.content;

import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Writes CommonMark's tree with Diva's tag builder, so that it is escaped like all other text and holds only the
 * elements named here. No other class refers to the library.
 *
 * @param headingLevel what {@code #} becomes
 * @param urls from a destination to the attribute's value, or to null when it must not be linked
 */
record MarkdownWriter(Html html, int headingLevel, Function<String, @Nullable String> urls) {

    private static final Parser PARSER = Parser.builder().build();
    private static final int MAX_DEPTH = 100;
    private static final Map<Class<?>, String> ELEMENTS = Map.of(
            Paragraph.class, "p",
            HtmlBlock.class, "p",
            BlockQuote.class, "blockquote",
            BulletList.class, "ul",
            ListItem.class, "li",
            Emphasis.class, "em",
            StrongEmphasis.class, "strong",
            Code.class, "code",
            ThematicBreak.class, "hr",
            HardLineBreak.class, "br");

    String write(String text) {
        Node document = PARSER.parse(text);
        return isTooDeep(document, MAX_DEPTH) ? html.element("p").text(text).toString() : content(document);
    }

    /** A line of nothing but {@code >} would otherwise overflow the stack. */
    private static boolean isTooDeep(Node node, int allowed) {
        return allowed == 0 || children(node).anyMatch(child -> isTooDeep(child, allowed - 1));
    }

    private static Stream<Node> children(Node node) {
        return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    private String content(Node node) {
        return html.escapeText(literal(node)) + children(node).map(this::markup).collect(Collectors.joining());
    }

    private String markup(Node node) {
        if (node instanceof Image image) {
            return image(image);
        } else if (node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock) {
            Element code = html.element("code").text(literal(node));
            return html.element("pre").child(code).toString();
        }
        Element element = element(node);
        return element == null ? content(node) : element.markup(content(node)).toString();
    }

    /** Null for a node that is only its content. */
    private @Nullable Element element(Node node) {
        if (node instanceof Heading heading) {
            return html.element("h" + Math.min(6, heading.getLevel() + headingLevel - 1));
        } else if (node instanceof OrderedList list) {
            Integer start = list.getMarkerStartNumber();
            return html.element("ol").attr("start", start == null || start == 1 ? null : start.toString());
        } else if (node instanceof Link link) {
            String url = urls.apply(link.getDestination());
            return url == null || isInsideLink(link)
                    ? null
                    : html.element("a").attr("href", url).attr("title", link.getTitle());
        } else if (node instanceof Paragraph && isInTightList(node)) {
            return null;
        }
        String name = ELEMENTS.get(node.getClass());
        return name == null ? null : html.element(name);
    }

    private String image(Image image) {
        String url = urls.apply(image.getDestination());
        String alt = plainText(image);
        if (url == null) {
            return html.escapeText(alt);
        }
        Element element = html.element("img").attr("src", url).attr("alt", alt);
        return element.attr("title", image.getTitle()).toString();
    }

    private static boolean isInsideLink(Node node) {
        return Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                .anyMatch(Link.class::isInstance);
    }

    private static boolean isInTightList(Node paragraph) {
        Node list = paragraph.getParent().getParent();
        return list instanceof ListBlock block && block.isTight();
    }

    private static String plainText(Node node) {
        return literal(node) + children(node).map(MarkdownWriter::plainText).collect(Collectors.joining());
    }

    private static String literal(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        } else if (node instanceof Code code) {
            return code.getLiteral();
        } else if (node instanceof FencedCodeBlock block) {
            return block.getLiteral();
        } else if (node instanceof IndentedCodeBlock block) {
            return block.getLiteral();
        } else if (node instanceof HtmlInline raw) {
            return raw.getLiteral();
        } else if (node instanceof HtmlBlock raw) {
            return raw.getLiteral();
        }
        return node instanceof SoftLineBreak ? "\n" : "";
    }
}

package io.github.formdiva.test.browser;

import io.github.formdiva.model.Ids;
import io.github.formdiva.model.WireNames;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.springframework.web.util.UriUtils;

/** Reads errors by ids and ARIA attributes, which are the same in every theme and layout. */
final class ShownErrors {

    private ShownErrors() {}

    static boolean hasAny(HtmlForm form) {
        return form.tag().selectFirst("[aria-invalid=true], [data-diva-summary]") != null;
    }

    static boolean hasField(HtmlForm form, String name) {
        return parts(form, name).findAny().isPresent();
    }

    static List<String> ofForm(Element page) {
        return page.select("[data-diva-summary] li:not(:has(a))").stream()
                .map(Element::wholeText)
                .toList();
    }

    /** The errors beside the field or, for one that is printed without them, those in the summary. */
    static List<String> ofField(HtmlForm form, String name) {
        List<Element> around = parts(form, name)
                .flatMap(ShownErrors::withContainers)
                .distinct()
                .toList();
        List<String> boxIds = around.stream()
                .flatMap(element -> Pattern.compile("\\s+").splitAsStream(element.attr("aria-describedby")))
                .filter(id -> id.endsWith(Ids.ERRORS))
                .toList();
        Element page = form.tag().root();
        for (String id : boxIds) {
            Element box = form.tag().getElementById(id);
            box = box != null ? box : page.getElementById(id);
            if (box != null) {
                return box.children().isEmpty()
                        ? List.of(box.text())
                        : box.children().stream()
                                .map(ShownErrors::withoutPrefix)
                                .toList();
            }
        }
        List<String> links = around.stream()
                .map(element -> "#" + UriUtils.encodeFragment(element.id(), StandardCharsets.UTF_8))
                .toList();
        List<String> listed = page.select("[data-diva-summary] a").stream()
                .filter(link -> links.contains(link.attr("href")))
                .map(Element::wholeText)
                .toList();
        if (listed.isEmpty() && !boxIds.isEmpty()) {
            throw new AssertionError("'" + name + "' is invalid, but the page has neither an element with the id '"
                    + boxIds.get(0) + "' nor the summary. Print the field's errorsHtml.");
        }
        return listed;
    }

    /** Rows, and a group without options, have no control of their name, only a marker. */
    private static Stream<Element> parts(HtmlForm form, String name) {
        Stream<Element> controls = Stream.of(name, WireNames.marker(name), WireNames.part(name, WireNames.SHOWN))
                .flatMap(wireName -> form.named(wireName).stream());
        return Stream.concat(
                controls,
                form.tag().select("[data-diva-field]").stream()
                        .filter(box -> box.attr("data-diva-field").equals(name)));
    }

    /** A group holds its controls' errors. Beyond a row, they would be those of the whole list. */
    private static Stream<Element> withContainers(Element part) {
        return Stream.concat(
                Stream.of(part), part.parents().stream().takeWhile(outer -> !outer.hasAttr("data-diva-row")));
    }

    /** Diva starts each error with a span that says "Error:". */
    private static String withoutPrefix(Element error) {
        return error.ownText().isEmpty() || error.selectFirst("div > span:first-child") == null
                ? error.text()
                : error.wholeOwnText();
    }
}

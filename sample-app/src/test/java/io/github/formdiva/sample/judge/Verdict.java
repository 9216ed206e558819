package io.github.formdiva.sample.judge;

import java.util.List;
import org.jsoup.nodes.Element;

/**
 * What both sides say to one text.
 *
 * @param field the definition, with what is stored
 * @param isWhole false if the control cut or dropped the text, and the server got it all the same
 * @param errors the server's codes
 */
record Verdict(
        String field, Element control, String text, boolean isWhole, boolean browserAccepts, List<String> errors) {

    boolean agrees() {
        return browserAccepts == errors.isEmpty();
    }

    /** The text as far as {@code maxlength} lets it in. */
    String kept() {
        String most = control.attr("maxlength");
        return isWhole && !most.isEmpty() ? text.substring(0, Math.min(text.length(), Integer.parseInt(most))) : text;
    }

    boolean isType(String types) {
        return control.attr("type").matches(types);
    }

    boolean serverSays(String codes) {
        return !errors.isEmpty() && errors.stream().allMatch(code -> code.matches(codes));
    }

    @Override
    public String toString() {
        return "%s, '%s': Chromium %s, the server %s"
                .formatted(field, text, browserAccepts ? "accepts" : "refuses", errors.isEmpty() ? "accepts" : errors);
    }
}

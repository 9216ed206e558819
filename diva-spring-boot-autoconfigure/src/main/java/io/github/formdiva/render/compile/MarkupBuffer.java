package io.github.formdiva.render.compile;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Html;
import java.io.IOException;
import java.util.Arrays;

/** Collects markup by reference. Joining it copies each byte once, where a StringBuilder would copy it twice. */
public final class MarkupBuffer implements Widget.Output {

    private final Html html;
    private String[] pieces;
    private int count;

    MarkupBuffer(Html html, int expected) {
        this.html = html;
        this.pieces = new String[Math.max(expected, 4)];
    }

    @Override
    public MarkupBuffer markup(String markup) {
        if (!markup.isEmpty()) {
            if (count == pieces.length) {
                pieces = Arrays.copyOf(pieces, count * 2);
            }
            pieces[count++] = markup;
        }
        return this;
    }

    @Override
    public MarkupBuffer text(String text) {
        return markup(html.escapeText(text));
    }

    int count() {
        return count;
    }

    public void drainTo(Appendable out) throws IOException {
        for (int i = 0; i < count; i++) {
            out.append(pieces[i]);
        }
        count = 0;
    }

    public String join() {
        if (count == 1) {
            return pieces[0];
        }
        return String.join("", count == pieces.length ? pieces : Arrays.copyOf(pieces, count));
    }
}

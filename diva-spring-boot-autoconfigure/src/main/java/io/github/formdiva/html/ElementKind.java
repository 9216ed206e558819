package io.github.formdiva.html;

import io.github.formdiva.error.UsageException;
import java.util.Set;

/** The elements of today's HTML and of HTML 4.01, grouped by how a parser reads their content. */
enum ElementKind {
    /** No content and no end tag. */
    VOID("area base basefont br col embed frame hr img input link meta param source track wbr"),

    /** Text in which HTML decodes no character reference. */
    RAW_TEXT("iframe noframes script style"),

    /** Text, with character references but without elements. */
    TEXT("textarea title"),

    NORMAL("""
            a abbr acronym address applet article aside audio b bdi bdo big blockquote body button canvas caption
            center cite code colgroup data datalist dd del details dfn dialog dir div dl dt em fieldset figcaption
            figure font footer form frameset h1 h2 h3 h4 h5 h6 head header hgroup html i ins kbd label legend li main
            map mark math menu meter nav noscript object ol optgroup option output p picture pre progress q rp rt ruby
            s samp search section select selectedcontent slot small span strike strong sub summary sup svg table tbody
            td template tfoot th thead time tr tt u ul var video""");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<String> names;

    ElementKind(String names) {
        this.names = Set.of(names.split("\\s+"));
    }

    static ElementKind of(String name) {
        for (ElementKind kind : values()) {
            if (kind.names.contains(name)) {
                return kind;
            }
        }
        throw new UsageException("html.unknown-element", "[_1] is not an HTML element.", name);
    }
}

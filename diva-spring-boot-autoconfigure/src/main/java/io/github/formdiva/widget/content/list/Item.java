package io.github.formdiva.widget.content.list;

import io.github.formdiva.widget.Url;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a list, a menu, a cloud or paragraphs. Texts that are not set are empty.
 *
 * @param count the weight in a cloud
 * @param current whether it is a menu's link to this page
 * @param items the nested entries
 */
record Item(
        String text,
        @Nullable Url url,
        String heading,
        String cssClass,
        @Nullable BigDecimal count,
        boolean current,
        List<Item> items) {

    static Item of(String text, @Nullable Url url) {
        return new Item(text, url, "", "", null, false, List.of());
    }

    /** Null for a text that is not a number. */
    static @Nullable BigDecimal count(String text) {
        return text.strip().matches("-?\\d{1,30}(\\.\\d{1,30})?(E-?\\d{1,2})?") ? new BigDecimal(text.strip()) : null;
    }
}

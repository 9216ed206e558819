package io.github.formdiva.widget.content.list;

import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.widget.Url;
import io.github.formdiva.widget.content.ContentShapes;
import io.github.formdiva.widget.content.ContentWidget;
import io.github.formdiva.widget.content.Definitions;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A tag cloud: links whose size shows their count. */
public final class CloudWidget extends ContentWidget {

    private static final int SIZES = 5;

    public CloudWidget() {
        super("cloud", "data", "href", "properties");
    }

    @Override
    public void compile(Field field, Plan plan) {
        Html html = plan.html();
        Locale locale = plan.locale();
        Element list = plan.control("ul").addClass("diva-cloud");
        Items items = new Items(field, "text", "href", "class", "count");
        List<Item> declared = items.declared(field, plan, expandCounts(Definitions.data(field), field.get("data")));
        BiFunction<Object, State, List<Item>> reader =
                (value, state) -> items.read(expandCounts(ContentShapes.entries(value), value), state);
        plan.markup(list.startTag());
        addContent(plan, declared, reader, (entries, contextPath) -> entries(html, locale, entries, contextPath));
        plan.markup(list.endTag());
    }

    /** A map from words to counts gives an entry for each word. */
    private static List<?> expandCounts(List<?> entries, @Nullable Object value) {
        if (!(value instanceof Map<?, ?> counts)
                || !counts.values().stream().allMatch(count -> Item.count(String.valueOf(count)) != null)) {
            return entries;
        }
        return counts.entrySet().stream()
                .filter(word -> word.getKey() != null)
                .map(word -> Map.of("text", word.getKey(), "count", word.getValue()))
                .toList();
    }

    private static String entries(Html html, Locale locale, List<Item> items, String contextPath) {
        DoubleSummaryStatistics weights =
                items.stream().mapToDouble(CloudWidget::weight).summaryStatistics();
        double range = weights.getMax() - weights.getMin();
        NumberFormat numbers = NumberFormat.getNumberInstance(locale);
        StringBuilder markup = new StringBuilder();
        for (Item item : items) {
            long size = 1 + (range == 0 ? 0 : Math.round((SIZES - 1) * (weight(item) - weights.getMin()) / range));
            Element entry = html.element("li")
                    .addClass("diva-cloud-" + size)
                    .addClass(item.cssClass())
                    .markup(Url.link(html, item.url(), item.text(), contextPath));
            if (item.count() != null) {
                // Size alone tells a screen reader nothing.
                Element count = html.element("span").addClass("diva-cloud-count");
                entry.text(" ").child(count.text("(" + numbers.format(item.count()) + ")"));
            }
            markup.append(entry);
        }
        return markup.toString();
    }

    /** Logarithmic, so that one very common word does not make all others the smallest. */
    private static double weight(Item item) {
        BigDecimal count = item.count();
        return count == null ? 0 : Math.log1p(Math.max(0, count.doubleValue()));
    }
}

package io.github.formdiva.bind;

import io.github.formdiva.Widget;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.OptionFinder;
import io.github.formdiva.field.Options;
import io.github.formdiva.field.Rules;
import io.github.formdiva.value.Refusal;
import io.github.formdiva.value.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Reads a field with options, of which only the offered and the stored ones may be posted. */
final class ChosenOptions {

    private static final String SHOWN = "shown";

    private final FieldPost post;
    private final BoundField bound;
    private final FormField field;
    private final OptionFinder finder;
    private List<String> storedTexts;

    /** Whether a field that the options depend on has changed. */
    private final boolean moved;

    ChosenOptions(FieldPost post) {
        this.post = post;
        this.bound = post.bound();
        this.field = bound.field();
        this.finder = new OptionFinder(field, bound.scope().state());
        this.storedTexts = withoutEmpty(bound.state().storedTexts());
        boolean anyChanged = false;
        for (int i = 0; i < field.dependsOn().size(); i++) {
            anyChanged |= bound.scope().field(field.dependsOn().get(i)).isChanged();
        }
        this.moved = anyChanged;
    }

    void read(@Nullable List<String> posted) {
        if (bound.type().isEntity() && !finder.hasAny()) {
            throw field.faults().lacksOptions();
        }
        List<String> texts = posted == null ? storedTexts : withoutEmpty(posted);
        bound.filled(posted != null && !texts.isEmpty());
        boolean mustWrite = posted != null && (bound.isFresh() || bound.refusesStoredNull());
        if (!moved && !mustWrite && texts.equals(storedTexts)) {
            bound.report(Problem.ofCount(field, texts.size()));
            return;
        }
        try {
            Options offered = offered(texts);
            texts = posted == null ? storedTexts : texts;
            if (storedTexts.isEmpty() && takeIfAllOffered(texts, offered)) {
                return;
            }
            Map<String, Object> chosen = choose(texts, offered, dropsMisfits(posted == null));
            if (chosen.size() > 1 && !field.isMultiple() && !field.isHidden()) {
                throw new Refusal("single");
            }
            bound.report(Problem.ofCount(field, chosen.size()));
            boolean differs =
                    chosen.size() != storedTexts.size() || !chosen.keySet().containsAll(storedTexts);
            if (differs || mustWrite) {
                texts = List.copyOf(chosen.keySet());
                bound.state().show(texts);
                bound.take(Values.assemble(bound, new ArrayList<>(chosen.values())), true);
            }
        } catch (Refusal refusal) {
            bound.state().show(texts);
            bound.refuse(Problem.of(refusal));
        }
    }

    /** The usual post for a new object, which needs none of the care for stored options. */
    private boolean takeIfAllOffered(List<String> texts, Options offered) {
        if (texts.isEmpty() || (texts.size() > 1 && !field.isMultiple())) {
            return false;
        }
        List<Object> values = new ArrayList<>(texts.size());
        for (int i = 0; i < texts.size(); i++) {
            int position = offered.position(texts.get(i));
            if (position < 0 || offered.get(position).disabled()) {
                return false;
            }
            values.add(valueOf(texts.get(i), offered.value(position)));
        }
        bound.report(Problem.ofCount(field, values.size()));
        bound.state().show(texts);
        bound.take(Values.assemble(bound, values), true);
        return true;
    }

    /** A refresh is how the user gets the new options, and a radio group posts nothing once its old one is gone. */
    private boolean dropsMisfits(boolean absent) {
        Request request = post.request();
        return !field.dependsOn().isEmpty()
                && ((!request.isSave() && !request.isLiveCheck()) || (absent && post.values(SHOWN) != null));
    }

    private static List<String> withoutEmpty(List<String> texts) {
        if (texts.size() <= 1) {
            return texts.contains("") ? List.of() : texts;
        }
        Set<String> distinct = new LinkedHashSet<>(texts);
        distinct.remove("");
        return distinct.size() == texts.size() ? texts : List.copyOf(distinct);
    }

    /** The chosen values by their texts. */
    private Map<String, Object> choose(List<String> texts, Options offered, boolean dropsMisfits) {
        Map<String, Object> stored = storedItems();
        Map<String, Object> chosen = new LinkedHashMap<>();
        Map<String, String> respelled = null;
        for (String posted : texts) {
            String text = posted;
            if (offered.position(text) < 0 && !stored.containsKey(text)) {
                respelled = respelled != null ? respelled : asBrowsersPost(offered);
                text = respelled.getOrDefault(Untouched.asCarried(text), text.strip());
            }
            int position = offered.position(text);
            Object kept = stored.get(text);
            if (kept != null && (position >= 0 || !moved)) {
                chosen.put(text, kept);
            } else if (position >= 0 && !offered.get(position).disabled()) {
                chosen.put(text, valueOf(text, offered.value(position)));
            } else if (!dropsMisfits && !text.isEmpty()) {
                throw new Refusal("choice");
            }
        }
        if (field.isMultiple()) {
            // Browsers do not post a disabled option, and users cannot untick it.
            stored.forEach((text, item) -> {
                int position = offered.position(text);
                if (position >= 0 && offered.get(position).disabled()) {
                    chosen.putIfAbsent(text, item);
                }
            });
        }
        return chosen;
    }

    private Options offered(List<String> texts) {
        if (field.is(Widget.Trait.SEARCH) || !field.hasOptions()) {
            int most = field.isMultiple() || field.isHidden() ? Rules.MAX_ITEMS + storedTexts.size() : 1;
            if (texts.size() > most) {
                throw most == 1 ? new Refusal("single") : new Refusal("max.items", most);
            }
            Options some = finder.only(
                    Stream.concat(texts.stream(), field.isMultiple() ? storedTexts.stream() : Stream.empty())
                            .filter(text -> text.indexOf('\0') < 0 && text.length() <= Rules.MAX_LENGTH)
                            .distinct()
                            .toList());
            followSpelling();
            return some;
        }
        Options all = finder.all();
        followSpelling();
        bound.state().options(moved ? all : finder.withStored(all, bound.stored(), storedTexts));
        return all;
    }

    /** Finding the options may have changed how the stored value is spelt. */
    private void followSpelling() {
        storedTexts = withoutEmpty(bound.state().storedTexts());
    }

    private Map<String, Object> storedItems() {
        if (storedTexts.isEmpty()) {
            return Map.of();
        }
        Map<String, Object> stored = new LinkedHashMap<>();
        List<Object> items = Shapes.items(bound.stored());
        for (int i = 0; i < items.size(); i++) {
            stored.put(bound.state().storedTexts().get(i), items.get(i));
        }
        stored.remove("");
        return stored;
    }

    /** The texts that a browser changes on their way back, by what it makes of them. */
    private Map<String, String> asBrowsersPost(Options offered) {
        Map<String, String> respelled = new HashMap<>();
        Stream.concat(storedTexts.stream(), offered.stream().map(Widget.Option::text))
                .forEach(text -> respelled.putIfAbsent(Untouched.asCarried(text), text));
        return respelled;
    }

    private Object valueOf(String text, Object option) {
        ValueType type = bound.type();
        if (ClassUtils.isAssignableValue(type.item(), option)) {
            return option;
        }
        try {
            return Values.parse(bound, text);
        } catch (Refusal refusal) {
            if (type.isDeclared() || type.isEntity()) {
                throw refusal;
            }
            // The class was only taken from the stored value, and must not rule out an offered option.
            return option;
        }
    }
}

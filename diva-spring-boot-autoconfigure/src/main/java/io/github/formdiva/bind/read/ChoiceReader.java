package io.github.formdiva.bind.read;

import io.github.formdiva.Widget;
import io.github.formdiva.bind.input.Intent;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.kind.Entered;
import io.github.formdiva.model.rule.BrowserText;
import io.github.formdiva.model.rule.ItemCount;
import io.github.formdiva.model.rule.TextRules;
import io.github.formdiva.options.OptionFinder;
import io.github.formdiva.options.OptionSet;
import io.github.formdiva.value.InvalidInputException;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.PropertyMetadata;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** Reads a field with options, of which only the offered and the stored ones may be posted. */
final class ChoiceReader extends FieldReader {

    /** So many texts are compared faster than they are hashed. */
    private static final int FEW = 8;

    private final List<String> chosenTexts = new ArrayList<>(2);
    private final List<Object> chosenValues = new ArrayList<>(2);

    ChoiceReader(FieldPost post) {
        super(post);
    }

    @Override
    void readEditable() {
        List<String> posted = post.texts();
        if (posted == null) {
            keepInitial();
        }
        OptionFinder finder = context().optionFinder(field, state, post.formReader::stateOf);
        if (!finder.hasAny() && post.needsOptions()) {
            throw field.exceptions().lacksOptions();
        }
        List<String> before = storedTexts();
        List<String> texts = posted == null ? before : withoutEmpty(posted);
        set(BoundField.Status.FILLED, posted != null && !texts.isEmpty());
        boolean mustWrite = posted != null && (hasNothingStored() || mustReplaceNull());
        if (!optionsHaveChanged() && !mustWrite && texts.size() == before.size() && texts.equals(before)) {
            entered = Entered.count(texts.size());
            return;
        }
        try {
            if (type.isEntity() && post.name != null && post.name.indexOf('[') >= 0) {
                post.formReader.postReader.expectChoices(context(), field, post.name);
            }
            OptionSet offered = offered(finder, texts);
            texts = posted == null ? storedTexts() : texts;
            choose(finder, texts, offered, dropsUnknown(posted == null));
            if (chosenTexts.size() > 1 && !field.isMultiple() && !field.isHidden()) {
                throw new InvalidInputException("single");
            }
            entered = Entered.count(chosenTexts.size());
            if (mustWrite
                    || chosenTexts.size() != storedTexts().size()
                    || !Set.copyOf(chosenTexts).containsAll(storedTexts())) {
                texts = List.copyOf(chosenTexts);
                shownTexts = texts;
                accept(assemble(chosenValues), true);
                prefetchOwningSide();
            }
        } catch (InvalidInputException e) {
            shownTexts = texts;
            fail(e.error());
        }
    }

    /** Writing a {@code mappedBy} side changes a collection in each entity that is added or removed. */
    private void prefetchOwningSide() {
        PropertyPath.Destination end = type.destination();
        PropertyMetadata.Inverse side = end == null ? null : end.metadata().inverse();
        if (side != null) {
            Stream<Object> added = IntStream.range(0, chosenTexts.size())
                    .filter(i -> !state.storedTexts().contains(chosenTexts.get(i)))
                    .mapToObj(chosenValues::get);
            Map<String, Object> lost = new HashMap<>(storedItems());
            chosenTexts.forEach(lost::remove);
            BeanIntrospector beans = context().environment().beans();
            Map<Class<?>, List<Object>> byClass = Stream.concat(added, lost.values().stream())
                    .map(beans.persistence()::unwrap)
                    .collect(Collectors.groupingBy(Object::getClass));
            byClass.forEach((owner, entities) -> Stream.ofNullable(beans.find(owner, side.mappedBy()))
                    .filter(back -> MultiValues.isSeveral(back.type()))
                    .forEach(back -> beans.persistence().fetch(entities, back)));
        }
    }

    private List<String> storedTexts() {
        return withoutEmpty(state.storedTexts());
    }

    private static List<String> withoutEmpty(List<String> texts) {
        if (texts.size() <= 1) {
            return texts.isEmpty() || !texts.get(0).isEmpty() ? texts : List.of();
        }
        boolean isClean = texts.size() <= FEW;
        for (int i = 0; isClean && i < texts.size(); i++) {
            isClean = !texts.get(i).isEmpty() && texts.indexOf(texts.get(i)) == i;
        }
        if (isClean) {
            return texts;
        }
        Set<String> distinct = new LinkedHashSet<>(texts);
        distinct.remove("");
        return distinct.size() == texts.size() ? texts : List.copyOf(distinct);
    }

    /** Whether a field in {@code depends_on} has changed. */
    private boolean optionsHaveChanged() {
        return !field.dependsOn().isEmpty()
                && field.dependsOn().stream()
                        .anyMatch(other -> post.formReader.field(other).isChanged());
    }

    /** Whether a choice that the new options lack is dropped, not refused: on a refresh, or if no radio is left. */
    private boolean dropsUnknown(boolean absent) {
        return !field.dependsOn().isEmpty()
                && (post.input().intent() == Intent.ACTION || (absent && post.values(WireNames.SHOWN) != null));
    }

    /** The options to choose from. Where they are searched or not shown, only those in question are looked up. */
    private OptionSet offered(OptionFinder finder, List<String> texts) {
        if (field.kind().hasOptions() && !field.kind().searchesOptions()) {
            OptionSet all = finder.all();
            state = state.spelledBy(finder);
            if (!context().usesDeclaredOptions(field) || !all.holdsAll(state.storedTexts())) {
                state = state.withOptions(optionsHaveChanged() ? all : finder.withStored(all, stored, storedTexts()));
            }
            return all;
        }
        boolean takesSeveral = field.isMultiple() || field.isHidden();
        int most = takesSeveral ? ItemCount.MAX + storedTexts().size() : 1;
        if (texts.size() > most) {
            throw most == 1 ? new InvalidInputException("single") : new InvalidInputException("max.items", most);
        }
        Stream<String> kept = field.isMultiple() ? storedTexts().stream() : Stream.empty();
        OptionSet some = finder.only(Stream.concat(texts.stream(), kept)
                .filter(text -> text.indexOf('\0') < 0 && text.length() <= TextRules.MAX_LENGTH)
                .distinct()
                .toList());
        state = state.spelledBy(finder);
        return some;
    }

    private void choose(OptionFinder finder, List<String> posted, OptionSet offered, boolean dropsUnknown) {
        Map<String, Object> storedItems = storedItems();
        List<String> texts = offered.holdsAll(posted) ? posted : asKnown(posted, offered, storedItems.keySet());
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i);
            int position = offered.position(text);
            Object kept = storedItems.get(text);
            if (kept != null && (position >= 0 || !optionsHaveChanged())) {
                add(text, kept);
            } else if (position >= 0 && !offered.get(position).disabled()) {
                add(text, valueOf(finder, text, offered.value(position)));
            } else if (!dropsUnknown && !text.isEmpty()) {
                throw new InvalidInputException("choice");
            }
        }
        if (field.isMultiple() && !storedItems.isEmpty()) {
            // Browsers do not post a disabled option, and users cannot untick it.
            chosenTexts.forEach(storedItems::remove);
            storedItems.forEach((text, item) -> {
                int position = offered.position(text);
                if (position >= 0 && offered.get(position).disabled()) {
                    add(text, item);
                }
            });
        }
    }

    private void add(String text, Object item) {
        chosenTexts.add(text);
        chosenValues.add(item);
    }

    private Map<String, Object> storedItems() {
        if (storedTexts().isEmpty()) {
            return Map.of();
        }
        Map<String, Object> storedItems = new LinkedHashMap<>();
        List<Object> items = MultiValues.items(stored);
        for (int i = 0; i < items.size(); i++) {
            storedItems.put(state.storedTexts().get(i), items.get(i));
        }
        storedItems.remove("");
        return storedItems;
    }

    /** The posted texts, with each that the browser or a client has changed as the option has it. */
    private List<String> asKnown(List<String> posted, OptionSet offered, Set<String> storedItems) {
        Map<String, String> bySanitized = new HashMap<>();
        Stream.concat(storedItems.stream(), offered.stream().map(Widget.Option::text))
                .forEach(text -> bySanitized.putIfAbsent(BrowserText.sanitized(text), text));
        return posted.stream()
                .map(text -> offered.position(text) >= 0 || storedItems.contains(text)
                        ? text
                        : bySanitized.getOrDefault(BrowserText.sanitized(text), text.strip()))
                .distinct()
                .toList();
    }

    private Object valueOf(OptionFinder finder, String text, Object option) {
        if (ClassUtils.isAssignableValue(type.item(), option)) {
            return option;
        }
        FormEnvironment environment = context().environment();
        if (environment.parser().isPlainReference(type.item())) {
            // The option's text need not be its id.
            Object id = environment.persistence().aggregates().idIn(option);
            return convert(environment.format().text(id, Syntax.TEXT, context().request()));
        }
        try {
            Object entity = type.isEntity() ? finder.batched(type.item(), text) : null;
            if (entity == null && type.isEntity() && field.options().value() != null) {
                throw new InvalidInputException("choice");
            }
            return entity != null ? entity : convert(text);
        } catch (InvalidInputException e) {
            if (type.isDeclared() || type.isEntity()) {
                throw e;
            }
            // The class was only taken from the stored value, and must not rule out an offered option.
            return option;
        }
    }
}

package io.github.formdiva.options;

import io.github.formdiva.Choice;
import io.github.formdiva.ChoiceSource;
import io.github.formdiva.error.DataException;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.model.AllEntities;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.RequestContext;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.SearchWords;
import io.github.formdiva.value.bean.MissingPropertyException;
import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;

/** Finds one field's options for one request: from the call, a {@link ChoiceSource}, the database or the definition. */
public final class OptionFinder implements ChoiceSource.Context {

    private static final int MAX_SEARCH_LENGTH = 200;

    private final FormField field;
    private final DeclaredOptions declared;
    private final OptionCache cache;
    private final RequestContext request;
    private final @Nullable Object given;
    private final @Nullable Object value;
    private final Function<FormField, @Nullable Object> otherValues;

    /** The whole list from the call or the source, once it has been needed. */
    private @Nullable OptionSet loaded;

    /** {@code given} are the options that the call passes; {@code otherValues} reads the {@code depends_on} fields. */
    public OptionFinder(
            FormField field,
            DeclaredOptions declared,
            OptionCache cache,
            RequestContext request,
            @Nullable Object given,
            @Nullable Object value,
            Function<FormField, @Nullable Object> otherValues) {
        this.field = field;
        this.declared = declared;
        this.cache = cache;
        this.request = request;
        this.given = given;
        this.value = value;
        this.otherValues = otherValues;
    }

    /** Whether the options come from anywhere at all. */
    public boolean hasAny() {
        return given != null || field.options().isDeclared();
    }

    /** Every option. */
    public OptionSet all() {
        loaded = loaded != null ? loaded : load();
        if (loaded != null) {
            return loaded;
        } else if (!hasAny() && (field.options().isAssociation() || holdsEntity())) {
            throw field.exceptions().lacksOptions();
        }
        return declared.of(field);
    }

    private @Nullable OptionSet load() {
        try {
            if (given != null) {
                return cache.answer(List.of(field), () -> reader().readCall(given));
            }
            ChoiceSource source = source();
            return source == null ? null : ask(source, () -> source.choices(this), "all");
        } catch (DataException | MissingPropertyException e) {
            throw field.exceptions().cannotRead(e);
        }
    }

    /** Asks the source once for each distinct context. Fields that list the same entities share the answer. */
    private OptionSet ask(ChoiceSource source, Supplier<Iterable<?>> call, Object... arguments) {
        List<Object> question = new ArrayList<>(List.of(arguments));
        if (source instanceof AllEntities && field.options().value() == null) {
            question.add(source);
        } else {
            question.add(field);
            field.dependsOn().forEach(other -> question.add(comparable(otherValues.apply(other))));
        }
        return cache.answer(question, () -> reader().read(call.get()));
    }

    /** An entity's equals may load it, or be missing. */
    private List<Object> comparable(@Nullable Object other) {
        List<Object> items = MultiValues.items(other);
        items.replaceAll(item -> persistence().isEntity(item.getClass())
                ? Objects.requireNonNullElse(persistence().idOf(item), item)
                : item);
        return items;
    }

    private @Nullable ChoiceSource source() {
        Supplier<ChoiceSource> bean = field.options().bean();
        return given != null || bean == null ? null : bean.get();
    }

    private boolean holdsEntity() {
        return MultiValues.items(value).stream().anyMatch(item -> persistence().isEntity(item.getClass()));
    }

    /** The stored value's texts, spelt as the options that have been loaded spell them. */
    public List<String> spell(List<String> storedTexts) {
        OptionSet options = loaded;
        Object sample = options == null ? null : OptionMatch.sample(value);
        return options == null || sample == null
                ? storedTexts
                : storedTexts.stream()
                        .map(text -> OptionMatch.among(options, sample, text))
                        .toList();
    }

    /** Options whose label holds every word of the text. */
    OptionSet search(String text, int offset, int limit) {
        String typed = text.strip().replace("\0", "");
        String wanted = SearchWords.composed(typed.substring(0, Math.min(typed.length(), MAX_SEARCH_LENGTH)));
        if (source() instanceof ChoiceSource.Searchable source) {
            return ask(source, () -> source.search(this, wanted, offset, limit), wanted, offset, limit);
        }
        List<String> words = SearchWords.of(wanted.toLowerCase(Locale.ROOT));
        OptionSet all = all();
        IntPredicate matches = i ->
                words.stream().allMatch(SearchWords.composed(all.get(i).label()).toLowerCase(Locale.ROOT)::contains);
        return all.pick(
                IntStream.range(0, all.size()).filter(matches).skip(offset).limit(limit));
    }

    /** The options with these texts, without loading the others where the source can do that. */
    public OptionSet only(List<String> texts) {
        if (source() instanceof AllEntities all) {
            return reader().read(cache.entities(field, all.type(), texts, declared.environment));
        } else if (source() instanceof ChoiceSource.Searchable source) {
            return OptionSet.concat(texts.stream()
                    .map(text -> ask(source, () -> Collections.singleton(source.find(this, text)), "find", text))
                    .toList());
        }
        OptionSet all = all();
        Object sample = OptionMatch.sample(value);
        IntStream positions = texts.stream().mapToInt(text -> all.position(OptionMatch.among(all, sample, text)));
        return all.pick(positions.filter(position -> position >= 0));
    }

    /** Loads an entity together with those of the field's other rows. Null for an id outside rows, or if no query lists it. */
    public @Nullable Object batched(Class<?> type, String id) {
        boolean isInBatch = (cache.hasRows(field) || field.options().value() != null)
                && persistence().manages(type);
        return isInBatch
                ? CollectionUtils.firstElement(cache.entities(field, type, List.of(id), declared.environment))
                : null;
    }

    /** The offered options, then the stored values that are no longer among them. */
    public OptionSet withStored(OptionSet offered, @Nullable Object stored, List<String> storedTexts) {
        if (offered.holdsAll(storedTexts)) {
            return offered;
        }
        boolean usesDeclared = given == null && field.options().isFixed();
        List<Object> retired = new ArrayList<>();
        for (Object item : MultiValues.items(stored)) {
            String text = declared.text(field, item, usesDeclared, request);
            if (!text.isEmpty() && offered.position(OptionMatch.among(offered, item, text)) < 0) {
                if (!persistence().isLoaded(item)) {
                    // Its label would otherwise take a query in each row.
                    batched(persistence().classBehind(item), text);
                }
                retired.add(hasReadableLabel(item) ? item : Choice.of(item, text));
            }
        }
        return offered.and(reader().read(retired));
    }

    /** A detached proxy has only its id. Showing that is better than losing the value. */
    private boolean hasReadableLabel(Object item) {
        PropertyPath label = field.options().label();
        if (label == null || persistence().isLoaded(item)) {
            return label != null || !persistence().isEntity(item.getClass());
        }
        try {
            label.read(item);
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }

    private OptionReader reader() {
        return new OptionReader(field, declared, request);
    }

    private Persistence persistence() {
        return declared.environment.persistence();
    }

    @Override
    public String field() {
        return field.name();
    }

    @Override
    public Locale locale() {
        return declared.texts.locale();
    }

    @Override
    public @Nullable Object dependsOn() {
        List<FormField> others = field.dependsOn();
        return others.isEmpty() ? null : otherValues.apply(others.get(0));
    }

    @Override
    public @Nullable Object dependsOn(String name) {
        return otherValues.apply(field.dependsOn().stream()
                .filter(other -> other.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        "field.undeclared", "The field [_1] does not list [_2] in 'depends_on'", field.name(), name)));
    }
}

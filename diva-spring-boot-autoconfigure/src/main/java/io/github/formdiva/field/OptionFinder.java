package io.github.formdiva.field;

import io.github.formdiva.Choice;
import io.github.formdiva.ChoiceSource;
import io.github.formdiva.error.DataException;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.value.MissingPropertyException;
import io.github.formdiva.value.PropertyPath;
import io.github.formdiva.value.Refusal;
import io.github.formdiva.value.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds one field's options for one request: from the call, a {@link ChoiceSource}, the database or the definition. */
public final class OptionFinder implements ChoiceSource.Context {

    private static final int MAX_SEARCH_LENGTH = 200;

    private final FormField field;
    private final ScopeState scope;
    private final Setup setup;
    private final @Nullable Object given;

    public OptionFinder(FormField field, ScopeState scope) {
        this.field = field;
        this.scope = scope;
        this.setup = scope.call().form().setup();
        this.given = scope.call().values().get(field.messageName());
    }

    /** Every option. */
    public Options all() {
        try {
            if (given != null) {
                return spelling(reader().readCall(given));
            }
            ChoiceSource source = field.source();
            if (source != null) {
                return spelling(reader().read(source.choices(this)));
            }
        } catch (RuntimeException e) {
            throw e instanceof DataException || e instanceof MissingPropertyException
                    ? field.faults().cannotRead(e)
                    : e;
        }
        if (field.isAssociationWithoutOptions() || (!field.declaresOptions() && holdsEntity())) {
            throw field.faults().lacksOptions();
        }
        return scope.call().texts().options(field);
    }

    private Options spelling(Options offered) {
        OptionMatch.respell(scope.state(field), offered);
        return offered;
    }

    private boolean holdsEntity() {
        return Shapes.items(scope.state(field).value()).stream()
                .anyMatch(item -> setup.persistence().isEntity(item.getClass()));
    }

    /** Whether the options come from anywhere at all. */
    public boolean hasAny() {
        return given != null || field.declaresOptions();
    }

    /** Options whose label holds the text. */
    public Options search(String text, int offset, int limit) {
        String wanted = text.strip().replace("\0", "");
        wanted = wanted.substring(0, Math.min(wanted.length(), MAX_SEARCH_LENGTH));
        if (given == null && field.source() instanceof ChoiceSource.Searchable source) {
            return reader().read(source.search(this, wanted, offset, limit));
        }
        String lower = wanted.toLowerCase(Locale.ROOT);
        Options all = all();
        return pick(
                all,
                IntStream.range(0, all.size())
                        .filter(i -> all.get(i).label().toLowerCase(Locale.ROOT).contains(lower))
                        .skip(offset)
                        .limit(limit));
    }

    /** The options with these texts, without loading the others where the source can do that. */
    public Options only(List<String> texts) {
        if (given == null && field.source() instanceof ChoiceSource.Searchable source) {
            return reader().read(
                            texts.stream().map(text -> source.find(this, text)).toList());
        }
        Options all = all();
        Object sample = OptionMatch.sample(scope.state(field));
        return pick(
                all,
                texts.stream()
                        .mapToInt(text -> all.position(OptionMatch.among(all, sample, text)))
                        .filter(position -> position >= 0));
    }

    private static Options pick(Options all, IntStream positions) {
        List<Integer> picked = positions.boxed().toList();
        return new Options(
                picked.stream().map(all::get).toList(),
                picked.stream().map(all::value).toList());
    }

    /** The offered options, then the stored values that are no longer among them. */
    public Options withStored(Options offered, @Nullable Object stored, List<String> storedTexts) {
        return offered.holdsAll(storedTexts) ? offered : offered.and(retired(offered, stored));
    }

    private Options retired(Options offered, @Nullable Object stored) {
        List<Object> items = new ArrayList<>();
        for (Object item : Shapes.items(stored)) {
            String text = StoredValues.text(field, item, scope.call());
            if (!text.isEmpty() && offered.position(OptionMatch.among(offered, item, text)) < 0) {
                items.add(hasReadableLabel(item) ? item : Choice.of(item, text));
            }
        }
        return reader().read(items);
    }

    /** A detached proxy has only its id. Showing that is better than losing the value. */
    private boolean hasReadableLabel(Object item) {
        PropertyPath label = field.choiceLabel();
        if (label == null || setup.persistence().isLoaded(item)) {
            return label != null || !setup.persistence().isEntity(item.getClass());
        }
        try {
            label.read(item);
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }

    private OptionReader reader() {
        return new OptionReader(field, setup, scope.call().texts(), scope.call().visit());
    }

    @Override
    public String field() {
        return field.name();
    }

    @Override
    public Locale locale() {
        return scope.call().texts().locale();
    }

    @Override
    public @Nullable Object dependsOn() {
        return field.dependsOn().isEmpty() ? null : valueOf(field.dependsOn().get(0));
    }

    @Override
    public @Nullable Object dependsOn(String name) {
        return valueOf(field.dependsOn().stream()
                .filter(other -> other.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        "field.undeclared", "The field [_1] does not list [_2] in 'depends_on'", field.name(), name)));
    }

    private @Nullable Object valueOf(FormField other) {
        FieldState state = scope.state(other);
        if (state.value() != null || !state.showsDefault()) {
            return state.value();
        }
        List<Object> defaults = new ArrayList<>();
        for (String text : state.texts()) {
            try {
                defaults.add(setup.parser()
                        .parse(
                                text,
                                other.inputType(),
                                other.modelItemType(),
                                scope.call().zone()));
            } catch (Refusal e) {
                return null;
            }
        }
        return other.isMultiple() ? defaults : defaults.get(0);
    }
}

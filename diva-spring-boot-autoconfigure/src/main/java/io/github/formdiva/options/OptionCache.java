package io.github.formdiva.options;

import io.github.formdiva.model.AllEntities;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.RequestContext;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one call has looked up, so that many rows cost no more queries than one. */
public final class OptionCache {

    private @Nullable Map<List<?>, OptionSet> answers;
    private @Nullable Map<FormField, Set<String>> expected;
    private @Nullable Map<List<?>, Map<String, Optional<Object>>> entities;

    OptionSet answer(List<?> question, Supplier<OptionSet> source) {
        Map<List<?>, OptionSet> all = answers != null ? answers : new HashMap<>(4);
        answers = all;
        OptionSet known = all.get(question);
        if (known == null) {
            known = source.get();
            all.put(question, known);
        }
        return known;
    }

    /** Notes ids that other rows hold, for the field's next look-up to fetch as well. */
    public void expect(FormField field, Collection<String> ids) {
        expected = expected != null ? expected : new HashMap<>();
        expected.computeIfAbsent(field, key -> new LinkedHashSet<>()).addAll(ids);
    }

    boolean hasRows(FormField field) {
        return expected != null && expected.containsKey(field);
    }

    /** The entities with these ids, as far as a query lists them. */
    List<Object> entities(FormField field, Class<?> type, List<String> ids, FormEnvironment environment) {
        PropertyPath property = field.options().value();
        entities = entities != null ? entities : new HashMap<>();
        Map<String, Optional<Object>> known =
                entities.computeIfAbsent(Arrays.asList(type, property), key -> new HashMap<>());
        if (!known.keySet().containsAll(ids)) {
            Set<String> wanted = new LinkedHashSet<>(ids);
            Set<String> others = expected == null ? null : expected.replace(field, new LinkedHashSet<>());
            wanted.addAll(others == null ? Set.of() : others);
            wanted.removeAll(known.keySet());
            List<?> found = AllEntities.findAll(type, property, wanted, environment.parser());
            OptionReader.prefetchLabels(field, List.copyOf(found), environment);
            wanted.forEach(id -> known.put(id, Optional.empty()));
            for (Object entity : found) {
                String text =
                        environment.format().text(field.options().wireValue(entity), Syntax.TEXT, RequestContext.NONE);
                if (known.getOrDefault(text, Optional.empty())
                        .filter(other -> property != null && !other.equals(entity) && wanted.contains(text))
                        .isPresent()) {
                    throw field.exceptions().cannotRead(OptionReader.notDistinct(text));
                }
                known.put(text, Optional.of(entity));
            }
        }
        return ids.stream()
                .flatMap(id -> known.getOrDefault(id, Optional.empty()).stream())
                .toList();
    }
}

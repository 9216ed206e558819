package io.github.formdiva.model;

import io.github.formdiva.ChoiceSource;
import io.github.formdiva.value.InvalidInputException;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The source behind {@code choices: all}. */
public record AllEntities(Class<?> type, String labelPath, WireParser parser) implements ChoiceSource.Searchable {

    @Override
    public List<?> search(Context context, String text, int offset, int limit) {
        return parser.persistence().search(type, labelPath, text, offset, limit);
    }

    @Override
    public @Nullable Object find(Context context, String value) {
        return findAll(type, null, List.of(value), parser).stream().findFirst().orElse(null);
    }

    /** The entities whose id, or else the given property, is among these texts, as far as a query would list them. */
    public static List<?> findAll(
            Class<?> type, @Nullable PropertyPath property, Collection<String> texts, WireParser parser) {
        Class<?> idType = property == null
                ? parser.persistence().idType(type)
                : property.resolve(type).itemType();
        List<Object> ids = new ArrayList<>();
        for (String text : texts) {
            try {
                // PostgreSQL rejects a NUL in a parameter, and no id holds one.
                if (!text.isEmpty() && text.indexOf('\0') < 0) {
                    ids.add(parser.parse(text, Syntax.TEXT, idType, RequestContext.NONE));
                }
            } catch (InvalidInputException ignored) {
                // No entity has this id.
            }
        }
        if (ids.isEmpty()) {
            return List.of();
        }
        return property == null
                ? parser.persistence().findAll(type, ids)
                : parser.persistence().findAllBy(type, property.text(), ids);
    }
}

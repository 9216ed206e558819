package io.github.formdiva;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A bean that gives a field its options, for rendering and for binding. The field names it in {@code choices}. */
@FunctionalInterface
public interface ChoiceSource {

    /** The options: {@link Choice}s, strings, numbers, enum constants or entities. */
    Iterable<?> choices(Context context);

    /** Who is asking for options. */
    interface Context {

        /** The name of the field that gets the options. */
        String field();

        /** The request's locale. */
        Locale locale();

        /** The value of the field's first {@code depends_on} field; null when it is empty or there is none. */
        @Nullable
        Object dependsOn();

        /** The value of one of the field's {@code depends_on} fields. */
        @Nullable
        Object dependsOn(String field);
    }

    /** A source that is too long to load. A {@code chooser} asks it for one page, and for one option. */
    interface Searchable extends ChoiceSource {

        /** At most {@code limit} options that match the text, in a stable order, after the first {@code offset}. */
        List<?> search(Context context, String text, int offset, int limit);

        /** The option with this value, or null. The value may be any text that a client posts. */
        @Nullable
        Object find(Context context, String value);

        @Override
        default Iterable<?> choices(Context context) {
            return search(context, "", 0, Integer.MAX_VALUE);
        }
    }
}

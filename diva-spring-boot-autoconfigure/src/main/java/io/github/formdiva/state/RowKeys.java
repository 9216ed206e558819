package io.github.formdiva.state;

import io.github.formdiva.error.DataException;
import io.github.formdiva.model.FieldSet;
import io.github.formdiva.model.FormField;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.WireText;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.Property;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.CollectionUtils;
import org.springframework.util.DigestUtils;
import org.springframework.util.ReflectionUtils;

/**
 * The keys by which a post names the stored rows of one list. An entity goes by its id. Any other row goes by its
 * content, in a {@link RowKey}, since a position means another element once the list has changed. For a part of a Spring
 * Data aggregate, an id is all the content that counts.
 */
public final class RowKeys {

    private static final int HASH_DIGITS = 12;
    private static final int MAX_DEPTH = 3;

    /** Keeps the hash of unshown values from confirming a guess. Another process's hashes are simply not known. */
    private static final String SALT = UUID.randomUUID().toString();

    private final FormContext context;
    private final Set<String> written = new HashSet<>();
    private final Set<String> ids = new HashSet<>();

    RowKeys(FormContext context, FieldSet fields) {
        this.context = context;
        fields.all().stream()
                .filter(field -> field.isMapped() && field.isEditable())
                .forEach(field -> written.add(field.name()));
    }

    String of(FormState row, Object data, int position) {
        String id = context.environment().persistence().isEntity(data.getClass()) ? idText(data) : "";
        if (!id.isEmpty() && ids.add(id)) {
            return id;
        }
        Object partId = context.environment().persistence().aggregates().idOf(data);
        String partText = partId == null ? "" : text(partId);
        if (!partText.isEmpty() && ids.add(partText)) {
            return new RowKey("@" + position, md5(partText).substring(0, HASH_DIGITS), "").toString();
        }

        String unshown = describe(data, "", 0);
        return new RowKey(
                        "@" + position,
                        shown(row),
                        unshown.isEmpty() ? "" : md5(SALT + unshown).substring(0, HASH_DIGITS))
                .toString();
    }

    /** The hash of the values that the user can edit, stored or posted. */
    public static String shown(FormState row) {
        return digest(row).substring(0, HASH_DIGITS);
    }

    /** A page that shows a post may be sent again before or after that post is saved, so its rows answer to both. */
    public static FormState keyedForBoth(FormState posted) {
        String stored = Objects.requireNonNullElse(posted.rowKey(), "");
        RowKey key = posted.data() == null ? null : CollectionUtils.firstElement(RowKey.parse(stored));
        String shown = key == null || key.shown().isEmpty() ? "" : shown(posted);
        return key == null || key.shown().equals(shown)
                ? posted
                : posted.withRowKey(stored + RowKey.OR + new RowKey(key.position(), shown, key.unshown()));
    }

    private String idText(Object entity) {
        return text(context.environment().persistence().idOf(entity));
    }

    private String text(@Nullable Object id) {
        try {
            return id == null ? "" : context.environment().format().text(id, Syntax.TEXT, context.request());
        } catch (DataException composite) {
            // It only has to be recognised, and so needs no converter.
            return "#" + md5(describe(Objects.requireNonNull(id), "#", 0));
        }
    }

    /** The plain values and ids in an object, apart from those that the form writes. Collections may be lazy. */
    private String describe(Object object, String path, int depth) {
        BeanIntrospector beans = context.environment().beans();
        Map<String, @Nullable Object> parts = new TreeMap<>();
        if (object instanceof Map<?, ?> map && depth == 0) {
            map.forEach((key, value) -> parts.put(String.valueOf(key), value));
        } else if (depth < MAX_DEPTH
                && beans.metadata(object.getClass()).isCopyable()
                && !beans.metadata(object.getClass()).isService()) {
            for (Field field : beans.metadata(object.getClass()).fields()) {
                if (!Modifier.isTransient(field.getModifiers())) {
                    parts.put(field.getName(), Property.present(ReflectionUtils.getField(field, object)));
                }
            }
        }
        StringBuilder text = new StringBuilder();
        parts.forEach((name, value) -> {
            if (value == null
                    || written.contains(path + name)
                    || value instanceof Collection<?>
                    || value instanceof Map<?, ?>) {
                return;
            } else if (beans.persistence().isEntity(value.getClass())) {
                text.append(name)
                        .append('=')
                        .append(depth < MAX_DEPTH ? idText(value) : "")
                        .append('\0');
            } else if (BeanUtils.isSimpleValueType(value.getClass())) {
                text.append(name)
                        .append('=')
                        .append(value instanceof Number ? plain(value.toString()) : value)
                        .append('\0');
            } else {
                text.append(describe(value, path + name + ".", depth + 1));
            }
        });
        return text.toString();
    }

    /** A digest of the values that this user can change. It is the same after a way through the database. */
    static String digest(FormState row) {
        // Not the shown texts, which a format annotation may have rounded, or written for this user's locale.
        FormContext context = row.context();
        // A draft's keys and digests must outlast a change of the time zone.
        StateLoader plainTexts = new StateLoader(context.form().steps() == null ? context : context.inUtc(), false);
        StringBuilder all = new StringBuilder();
        for (FormField field : row.fields().all()) {
            FieldState state = row.state(field);
            if (field.isMapped() && field.isEditable() && field.kind().hasOwnValue() && !state.isDenied()) {
                Stream<String> texts = plainTexts.stateOf(field, state.value()).storedTexts().stream();
                boolean isNumber = MultiValues.items(state.value()).stream().anyMatch(Number.class::isInstance);
                texts = isNumber ? texts.map(RowKeys::plain) : texts.map(String::stripTrailing);
                (field.isMultiple() ? texts.sorted() : texts)
                        .forEach(text -> all.append(text).append('\0'));
                all.append('\1');
            }
        }
        return md5(all.toString());
    }

    /** A column gives 1.5 back as 1.50. */
    private static String plain(String number) {
        BigDecimal parsed = WireText.number(number);
        return parsed == null ? number : parsed.stripTrailingZeros().toPlainString();
    }

    private static String md5(String text) {
        return DigestUtils.md5DigestAsHex(text.getBytes(StandardCharsets.UTF_8));
    }
}

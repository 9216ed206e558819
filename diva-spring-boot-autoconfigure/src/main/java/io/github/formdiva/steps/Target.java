package io.github.formdiva.steps;

import io.github.formdiva.model.WireNames;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.store.Visitor;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.Persistence;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * What a run creates or edits.
 *
 * @param entity the class and id of a stored entity, or empty
 * @param type the name of the class that its posts are bound to, or empty
 * @param address where the form is shown
 * @param postAddress where it is posted to
 */
record Target(String entity, String type, String address, String postAddress) {

    /** A link that changes the language leads to the same target. */
    private static final Pattern LANGUAGE = Pattern.compile("&(lang|language|locale)=[^&]*");

    static Target of(Visitor visitor, FormContext context, @Nullable Object target) {
        String shownAt = visitor.input().isSafeMethod() ? null : visitor.input().first(WireNames.ADDRESS);
        String address = shownAt != null && visitor.isWithinApplication(shownAt) ? shownAt : visitor.address();
        if (target == null) {
            return new Target("", "", address, visitor.address());
        }
        BeanIntrospector beans = context.environment().beans();
        Class<?> type = target instanceof Class<?> given
                ? given
                : beans.persistence().unwrap(target).getClass();
        return new Target(entityKey(beans, target), type.getName(), address, visitor.address());
    }

    /** For a page without data. It must read the answers as the posts do, or the two would find different paths. */
    Class<?> boundClass(FormContext context) {
        ClassLoader loader = context.environment().classLoader();
        return !type.isEmpty() && ClassUtils.isPresent(type, loader)
                ? ClassUtils.resolveClassName(type, loader)
                : Objects.requireNonNullElse(context.form().model(), Map.class);
    }

    private static String entityKey(BeanIntrospector beans, Object target) {
        Persistence persistence = beans.persistence();
        Object id = persistence.isEntity(target.getClass()) ? persistence.idOf(target) : null;
        if (id == null) {
            return "";
        }
        Class<?> type = persistence.unwrap(target).getClass();
        // A new entity may have an id too, and another in each request.
        return persistence.manages(type) && persistence.find(type, id) != null
                ? type.getName() + " " + text(beans, id)
                : "";
    }

    /** The same on every node, which a composite id's hash code and {@code toString} need not be. */
    private static String text(BeanIntrospector beans, @Nullable Object id) {
        if (id == null
                || id instanceof byte[]
                || id.getClass().getName().startsWith("java.")
                || id instanceof Enum<?>) {
            return id instanceof byte[] bytes ? Arrays.toString(bytes) : String.valueOf(id);
        } else if (beans.persistence().isEntity(id.getClass())) {
            return text(beans, beans.persistence().idOf(id));
        }
        return beans.metadata(id.getClass()).fields().stream()
                .map(part -> part.getName() + "=" + text(beans, ReflectionUtils.getField(part, id)))
                .sorted()
                .toList()
                .toString();
    }

    /** A page's data need not be the very object that its posts are bound to. */
    boolean isShownBy(Target request) {
        return (entity.isEmpty() || request.entity.isEmpty())
                ? isSame(address, request.address)
                : entity.equals(request.entity);
    }

    boolean isPostedBy(Target request) {
        return entity.equals(request.entity) && (!entity.isEmpty() || isSame(postAddress, request.postAddress));
    }

    /** With the request's language in its address, so that the next redirect does not change it back. */
    Target inLanguageOf(Target request) {
        return isSame(address, request.address) ? new Target(entity, type, request.address, postAddress) : this;
    }

    private static boolean isSame(String one, String other) {
        return withoutLanguage(one).equals(withoutLanguage(other));
    }

    private static String withoutLanguage(String address) {
        return LANGUAGE.matcher(address.contains("?") ? address.replaceFirst("\\?", "?&") : address + "?")
                .replaceAll("");
    }
}

package io.github.formdiva.zoo;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.context.support.GenericApplicationContext;

/**
 * One form on one stored entity, and what can be done to it. The entities are the classes nested beside the target's.
 * Edits are combined in any order, so each has a field or a stored row to itself. Stored ids are below 900.
 */
public final class Model<T> {

    /** An edit with a generated value, in plain code. */
    public interface Code<T, V> {
        void run(T target, V value, EntityManager manager);
    }

    record Refusal(String name, String code, Consumer<User> onPage) {}

    record Options(String field, String table, String query) {}

    final Class<T> type;
    final List<Function<Random, Edit<T>>> edits = new ArrayList<>();
    final List<Function<Random, Edit<T>>> creations = new ArrayList<>();
    final List<Function<Random, Edit<T>>> unguarded = new ArrayList<>();
    final List<Refusal> refusals = new ArrayList<>();
    final List<Options> options = new ArrayList<>();
    final Map<String, Object> properties = new HashMap<>();
    Function<EntityManager, T> loader;
    String form;
    String rows;
    String script;
    Consumer<EntityManager> moreRows = manager -> {};
    Consumer<EntityManager> onOpen = manager -> {};
    BiConsumer<GenericApplicationContext, EntityManager> beans = (context, manager) -> {};
    Function<T, List<?>> fetched = target -> List.of();

    private Model(Class<T> type, Object id) {
        this.type = type;
        this.loader = manager -> manager.find(type, id);
    }

    public static <T> Model<T> of(Class<T> type, Object id) {
        return new Model<>(type, id);
    }

    /** The form's keys, apart from {@code model}. */
    public Model<T> form(String yaml) {
        form = "model: " + type.getName() + "\n" + yaml;
        return this;
    }

    /** The stored rows, as SQL. An option that the user may not see has "Secret" in its label. */
    public Model<T> rows(String sql) {
        rows = sql;
        return this;
    }

    /** Stores what the two databases have no common SQL for. */
    public Model<T> rows(Consumer<EntityManager> code) {
        moreRows = code;
        return this;
    }

    /** Takes the schema from this PostgreSQL script, and not from the annotations. */
    public Model<T> script(String resource) {
        script = resource;
        return this;
    }

    public Model<T> property(String name, String value) {
        properties.put(name, value);
        return this;
    }

    public Model<T> loadedBy(Function<EntityManager, T> query) {
        loader = query;
        return this;
    }

    /** What a handler without a transaction fetches with the target. */
    public Model<T> fetching(Function<T, List<?>> associations) {
        fetched = associations;
        return this;
    }

    public Model<T> onOpen(Consumer<EntityManager> initializer) {
        onOpen = initializer;
        return this;
    }

    public Model<T> beans(BiConsumer<GenericApplicationContext, EntityManager> registrar) {
        beans = registrar;
        return this;
    }

    public Model<T> edit(String name, Consumer<User> onPage, BiConsumer<T, EntityManager> inCode) {
        edits.add(random -> new Edit<>(name, onPage, inCode, false));
        return this;
    }

    public <V> Model<T> edit(String name, Function<Random, V> values, BiConsumer<User, V> onPage, Code<T, V> inCode) {
        edits.add(generated(name, values, onPage, inCode));
        return this;
    }

    public <V> Model<T> types(String field, Function<Random, V> values, BiConsumer<T, V> setter) {
        return edit(
                "type " + field,
                values,
                (user, value) -> user.type(field, value),
                (target, value, manager) -> setter.accept(target, value));
    }

    public <E> Model<T> chooses(String field, Class<E> entity, Function<Random, ?> ids, BiConsumer<T, E> setter) {
        return edit(
                "choose " + field,
                ids,
                (user, id) -> user.choose(field, id),
                (target, id, manager) -> setter.accept(target, id == null ? null : manager.find(entity, id)));
    }

    /** Ticks or unticks one option among several. */
    public <E> Model<T> ticks(String field, boolean on, Class<E> entity, Object id, BiConsumer<T, E> inCode) {
        return edit(
                (on ? "tick " : "untick ") + field + " " + id,
                user -> user.tick(field, id, on),
                (target, manager) -> inCode.accept(target, manager.find(entity, id)));
    }

    /** The last edit is on a {@code mappedBy} side that does not cascade a merge. */
    public Model<T> changingOptions() {
        var last = edits.remove(edits.size() - 1);
        edits.add(last.andThen(edit -> new Edit<>(edit.name(), edit.onPage(), edit.inCode(), true)));
        return this;
    }

    /** No version or digest guards the last edit: it is to a child outside rows, or to a {@code mappedBy} order. */
    public Model<T> unguarded() {
        unguarded.add(edits.get(edits.size() - 1));
        return this;
    }

    /** Fills in the blank form; the code gets a new object. */
    public <V> Model<T> creates(Function<Random, V> values, BiConsumer<User, V> onPage, Code<T, V> inCode) {
        creations.add(generated("create", values, onPage, inCode));
        return this;
    }

    /** An edit that must give this error, such as one that the database would refuse or store as something else. */
    public Model<T> refuses(String name, String code, Consumer<User> onPage) {
        refusals.add(new Refusal(name, code, onPage));
        return this;
    }

    /** Of the ids in the table, the field may take those that the user's own JPQL query lists. */
    public Model<T> offers(String field, String table, String query) {
        options.add(new Options(field, table, query));
        return this;
    }

    private <V> Function<Random, Edit<T>> generated(
            String name, Function<Random, V> values, BiConsumer<User, V> onPage, Code<T, V> inCode) {
        return random -> {
            V value = values.apply(random);
            return new Edit<>(
                    name + " [" + value + "]",
                    user -> onPage.accept(user, value),
                    (target, manager) -> inCode.run(target, value, manager),
                    false);
        };
    }

    boolean isVersioned() {
        return form.contains("\nhidden: [version]");
    }

    @Override
    public String toString() {
        return type.getEnclosingClass().getSimpleName() + "." + type.getSimpleName();
    }
}

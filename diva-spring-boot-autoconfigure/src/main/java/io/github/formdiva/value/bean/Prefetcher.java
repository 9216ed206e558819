package io.github.formdiva.value.bean;

import io.github.formdiva.value.MultiValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Loads what a path is about to read from many objects, in one query a step. Lazy loading would take one each. */
public final class Prefetcher {

    private Prefetcher() {}

    /** Gives what the path ends in. An entity there is loaded only if asked for, since its id is known anyway. */
    public static List<Object> along(
            BeanIntrospector beans, List<Object> owners, List<String> steps, boolean loadsEnd) {
        List<Object> reached = owners;
        for (int i = 0; i < steps.size() && !reached.isEmpty(); i++) {
            reached = step(beans, reached, steps.get(i));
            if (loadsEnd || i < steps.size() - 1) {
                load(beans.persistence(), reached);
            }
        }
        return reached;
    }

    private static List<Object> step(BeanIntrospector beans, List<Object> owners, String step) {
        Persistence persistence = beans.persistence();
        Map<Class<?>, List<Object>> byClass = new LinkedHashMap<>();
        for (Object owner : owners) {
            if (persistence.isPersistent(owner.getClass())) {
                Object real = persistence.unwrap(owner);
                byClass.computeIfAbsent(real.getClass(), key -> new ArrayList<>())
                        .add(real);
            }
        }
        List<Object> reached = new ArrayList<>();
        byClass.forEach((type, objects) -> {
            Property property = beans.find(type, step);
            boolean isSeveral = property != null && MultiValues.isSeveral(property.type());
            if (property != null
                    && (isSeveral || persistence.isPersistent(property.type().toClass()))) {
                if (isSeveral && persistence.isEntity(type)) {
                    persistence.fetch(objects, property);
                }
                objects.forEach(object -> reached.addAll(MultiValues.items(property.read(object))));
            }
        });
        return reached;
    }

    private static void load(Persistence persistence, List<Object> values) {
        Map<Class<?>, Set<Object>> ids = new LinkedHashMap<>();
        for (Object value : values) {
            if (!persistence.isLoaded(value)
                    && persistence.manages(value.getClass())
                    && !persistence.isDetached(value, null)) {
                ids.computeIfAbsent(persistence.classBehind(value), key -> new LinkedHashSet<>())
                        .add(persistence.idOf(value));
            }
        }
        ids.forEach((type, wanted) -> persistence.findAll(type, List.copyOf(wanted)));
    }
}

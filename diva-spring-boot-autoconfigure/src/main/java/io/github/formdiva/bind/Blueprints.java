package io.github.formdiva.bind;

import io.github.formdiva.value.Beans;
import io.github.formdiva.value.BoundedCache;
import org.springframework.objenesis.SpringObjenesis;

/** The blueprints of the classes that one form has met. */
final class Blueprints {

    private static final int MAX_CLASSES = 1_000;

    private final Beans beans;
    private final SpringObjenesis objenesis = new SpringObjenesis();
    private final BoundedCache<Class<?>, Blueprint> known = new BoundedCache<>(MAX_CLASSES);

    Blueprints(Beans beans) {
        this.beans = beans;
    }

    Beans beans() {
        return beans;
    }

    Blueprint of(Class<?> type) {
        Blueprint blueprint = known.get(type);
        return blueprint != null ? blueprint : known.put(type, new Blueprint(type, beans));
    }

    /** An object whose constructor has not run. */
    Object allocate(Class<?> type) {
        return objenesis.newInstance(type);
    }
}

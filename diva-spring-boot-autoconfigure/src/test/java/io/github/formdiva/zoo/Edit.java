package io.github.formdiva.zoo;

import jakarta.persistence.EntityManager;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * One change, made twice: by a user on the page, and by plain code.
 *
 * @param changesOptions whether it changes an option, which merging the detached target would not save
 */
record Edit<T>(String name, Consumer<User> onPage, BiConsumer<T, EntityManager> inCode, boolean changesOptions) {

    Edit<T> then(Edit<T> next) {
        return new Edit<>(
                name + ", then " + next.name,
                onPage.andThen(next.onPage),
                inCode.andThen(next.inCode),
                changesOptions || next.changesOptions);
    }
}

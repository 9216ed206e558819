package io.github.formdiva.bind.write;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.bean.Adders;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.Property;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.beans.BeanUtils;

/** Writes a collection that has no setter through its adder and remover, which may keep counts or back-references. */
@SuppressWarnings("ReferenceEquality")
record AdderWriter(WriteMode mode, BeanIntrospector beans, Object bean, Property property) {

    void write(Adders adders, List<Object> wanted, BoundField field) {
        List<Object> kept = new ArrayList<>();
        List<Object> added = new ArrayList<>(wanted);
        Method remover = adders.remover();
        for (Object item : content()) {
            if (removeOne(added, item)) {
                kept.add(item);
            } else if (remover != null) {
                Adders.call(remover, bean, item);
            }
        }
        // There may be no remover, and one that goes by equals may have taken another row.
        if (!holdsJust(kept)) {
            refill(kept, field);
        }
        added.forEach(item -> Adders.call(adders.adder(), bean, item));
        List<Object> now = content();
        Collection<Object> own = PropertyWriter.ownCollection(bean, property);
        kept.addAll(added);
        if (now.size() != wanted.size()) {
            mode.refused(field, InputError.INVALID);
        } else if (own instanceof Set<?>) {
            // It must file a changed row under its new hash.
            if (!own.containsAll(now)) {
                ContainerWriter.refill(own, now);
            }
        } else if (!isSameOrder(kept, wanted)) {
            reorder(adders, inOrderOf(wanted, now), field);
        }
    }

    /** An adder may have stored something else than it was given. That takes the given one's place. */
    private List<Object> inOrderOf(List<Object> wanted, List<Object> stored) {
        List<Object> others = new ArrayList<>(stored);
        List<Boolean> isStored =
                wanted.stream().map(item -> removeOne(others, item)).toList();
        return IntStream.range(0, wanted.size())
                .mapToObj(i -> isStored.get(i) ? wanted.get(i) : others.remove(0))
                .toList();
    }

    private void reorder(Adders adders, List<Object> ordered, BoundField field) {
        Collection<Object> own = PropertyWriter.ownCollection(bean, property);
        Method remover = adders.remover();
        if (own != null && ContainerWriter.refill(own, ordered) && isSameOrder(content(), ordered)) {
            return;
        } else if (remover == null) {
            throw PropertyWriter.cannotWrite(bean, field);
        }
        // The getter gives only a view or a copy.
        ordered.forEach(item -> Adders.call(remover, bean, item));
        ordered.forEach(item -> Adders.call(adders.adder(), bean, item));
    }

    private void refill(List<Object> items, BoundField field) {
        Collection<Object> own = PropertyWriter.ownCollection(bean, property);
        if (own == null || !ContainerWriter.refill(own, items) || !holdsJust(items)) {
            throw PropertyWriter.cannotWrite(bean, field);
        }
    }

    private List<Object> content() {
        Collection<Object> own = PropertyWriter.ownCollection(bean, property);
        return MultiValues.items(own != null ? own : property.read(bean));
    }

    private boolean holdsJust(List<Object> items) {
        List<Object> rest = content();
        return items.stream().allMatch(item -> removeOne(rest, item)) && rest.isEmpty();
    }

    private boolean isSameOrder(List<Object> one, List<Object> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> isSame(one.get(i), other.get(i)));
    }

    private boolean removeOne(List<Object> items, Object item) {
        for (int i = 0; i < items.size(); i++) {
            if (isSame(items.get(i), item)) {
                items.remove(i);
                return true;
            }
        }
        return false;
    }

    /** A row that was changed, or two new entities, may be equal without being the same. */
    private boolean isSame(Object one, Object other) {
        return BeanUtils.isSimpleValueType(one.getClass())
                ? one.equals(other)
                : beans.persistence().unwrap(one) == beans.persistence().unwrap(other);
    }
}

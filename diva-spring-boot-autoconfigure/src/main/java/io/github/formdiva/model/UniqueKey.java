package io.github.formdiva.model;

import io.github.formdiva.value.bean.PropertyPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code unique} compares.
 *
 * @param paths the field's own, and then those of {@code with}; none inside rows
 * @param fields those of the parts that are fields of the same form or row
 * @param entity the class to ask the database about; null inside rows, which are compared with each other
 * @param depth after how many steps the paths reach that entity
 */
public record UniqueKey(
        List<PropertyPath> paths,
        List<FormField> fields,
        @Nullable Class<?> entity,
        int depth) {}

package io.github.formdiva.jpa;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.EntityMappingType;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.ModelPartContainer;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.type.CustomType;
import org.jspecify.annotations.Nullable;

/** Which column holds which property, after naming strategies, overrides and converters. */
final class HibernateColumns {

    /** The names are as they stand in SQL, and so may be qualified or quoted. */
    record Column(String table, String name) {}

    private HibernateColumns() {}

    private static EntityMappingType mapping(EntityStore store) {
        return store.factory()
                .unwrap(SessionFactoryImplementor.class)
                .getMappingMetamodel()
                .getEntityDescriptor(store.entity().getJavaType());
    }

    /** The column of a property, or of its elements. Null where the stored value is not the property's own. */
    static @Nullable Column find(EntityStore store, List<String> path) {
        ModelPart part = mapping(store);
        for (String step : path) {
            part = part instanceof ModelPartContainer container ? container.findSubPart(step, null) : null;
            part = part instanceof PluralAttributeMapping plural ? plural.getElementDescriptor() : part;
        }
        if (!(part instanceof BasicValuedModelPart basic) || basic.isFormula()) {
            return null;
        }
        String written = basic.getCustomWriteExpression();
        boolean isConverted = basic.getJdbcMapping().getValueConverter() != null
                || basic.getJdbcMapping() instanceof CustomType<?>
                || (written != null && !written.equals("?"));
        return isConverted ? null : new Column(basic.getContainingTableExpression(), basic.getSelectionExpression());
    }

    /** The path of the property in each column. It is empty for the key of a one-sided list's owner. */
    static Map<Column, String> properties(EntityStore store) {
        EntityMappingType mapping = mapping(store);
        Map<Column, String> found = new LinkedHashMap<>();
        add(
                mapping.getIdentifierMapping(),
                store.idNames().size() == 1 ? store.idNames().get(0) : "",
                found);
        mapping.forEachAttributeMapping(attribute -> {
            String name = attribute.getAttributeName();
            if (!name.startsWith("_")) {
                add(attribute, name, found);
            } else if (name.endsWith("Backref") && !name.endsWith("IndexBackref")) {
                add(attribute, "", found);
            }
        });
        return found;
    }

    private static void add(ModelPart part, String path, Map<Column, String> found) {
        if (part instanceof EmbeddableValuedModelPart embedded) {
            embedded.getEmbeddableTypeDescriptor()
                    .forEachAttributeMapping(
                            inner -> add(inner, (path.isEmpty() ? "" : path + ".") + inner.getAttributeName(), found));
        } else if (!(part instanceof PluralAttributeMapping)) {
            part.forEachSelectable((index, column) -> {
                Column key = new Column(column.getContainingTableExpression(), column.getSelectionExpression());
                // A read-only property may mirror the column.
                if (column.isInsertable() || !found.containsKey(key)) {
                    found.put(key, path);
                }
            });
        }
    }
}

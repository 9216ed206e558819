package io.github.formdiva.field;

import io.github.formdiva.definition.DeclaredField;
import io.github.formdiva.definition.DeclaredFields;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.value.Facts;
import io.github.formdiva.value.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves the fields of a form or row, and checks what holds between them. */
final class FieldSetResolver {

    private final Setup setup;
    private final Keys formKeys;
    private final String idBase;
    private final Mistakes.Reporter report;
    private final List<FormField> all = new ArrayList<>();
    private final Map<String, FormField> byName = new LinkedHashMap<>();
    private final Set<String> placed = new HashSet<>();
    private final Map<String, DeclaredField> holders = new HashMap<>();

    FieldSetResolver(Setup setup, Keys formKeys, String idBase, Mistakes.Reporter report) {
        this.setup = setup;
        this.formKeys = formKeys;
        this.idBase = idBase;
        this.report = report;
    }

    private record Level(
            DeclaredFields declared, @Nullable Class<?> model, String messagePrefix, Inheritance inherited) {}

    FieldSet resolve(DeclaredFields declared, @Nullable Class<?> model, String messagePrefix) {
        return resolve(new Level(declared, model, messagePrefix, Inheritance.of(formKeys, Key.LIVE)));
    }

    private FieldSet resolve(Level level) {
        DeclaredFields declared = level.declared();
        // A field that a derived form lists for itself leaves the layout that held it.
        placed.addAll(declared.visible());
        placed.addAll(declared.hidden());
        holders.putAll(declared.holders());
        List<FormField> visible = resolve(declared.visible(), level, level.inherited(), false, null);
        List<String> hiddenNames = new ArrayList<>(declared.hidden());
        declared.pool().keySet().stream()
                .filter(name -> isVersion(name, level) && placed.add(name))
                .forEach(hiddenNames::add);
        List<FormField> hidden = resolve(hiddenNames, level, level.inherited(), true, null);
        checkIds();
        RowLoad.check(all, report);
        List<FormField> inOrder = new Dependencies(byName, placed, report).link();
        return new FieldSet(List.copyOf(all), visible, hidden, inOrder, byName);
    }

    private List<FormField> resolve(
            List<String> names, Level level, Inheritance inherited, boolean hidden, @Nullable FormField parent) {
        List<FormField> fields = new ArrayList<>();
        for (String name : names) {
            DeclaredField declared = level.declared().get(name);
            String messageName = level.messagePrefix() + name;
            FormField field = new FieldResolver(declared, level.model(), setup, report.field(messageName))
                    .resolve(
                            parent == null ? leavingLayout(name, inherited) : inherited,
                            hidden,
                            messageName,
                            all.size(),
                            parent);
            if (field != null) {
                all.add(field);
                byName.put(name, field);
                fields.add(field);
                resolveInside(field, declared, level);
            }
        }
        return List.copyOf(fields);
    }

    private Inheritance leavingLayout(String name, Inheritance inherited) {
        DeclaredField holder = holders.get(name);
        return holder == null ? inherited : leavingLayout(holder.name(), inherited.leaving(holder));
    }

    private void resolveInside(FormField field, DeclaredField declared, Level level) {
        DeclaredFields rows = declared.rows();
        if (rows == null && declared.children().isEmpty()) {
            return;
        }
        Inheritance inherited = Inheritance.of(field.keys(), Key.LIVE, Key.DISABLED, Key.READONLY);
        if (rows != null) {
            Class<?> item = field.modelItemType();
            Class<?> rowModel = item == Object.class || Map.class.isAssignableFrom(item) ? null : item;
            field.links().rows = new FieldSetResolver(setup, formKeys, idBase, report)
                    .resolve(new Level(rows, rowModel, field.messageName() + ".", inherited));
        } else {
            List<String> children =
                    declared.children().stream().filter(placed::add).toList();
            field.links().children = resolve(children, level, inherited, false, field);
        }
    }

    /** Without its version, a derived form would let one editor overwrite another. */
    private boolean isVersion(String name, Level level) {
        Property property = level.model() == null || placed.contains(name)
                ? null
                : setup.beans().find(level.model(), name);
        return property != null && setup.beans().facts(property).identity() == Facts.Identity.VERSION;
    }

    private void checkIds() {
        Map<String, FormField> owners = new HashMap<>();
        for (FormField field : all) {
            String id = Ids.of(field, idBase, "");
            for (String used : Ids.around(field, id)) {
                FormField owner = owners.putIfAbsent(used, field);
                if (owner != null) {
                    report.field(field.messageName())
                            .add(
                                    field.place(Key.ID),
                                    "The id '" + used + "' is used twice; the field '" + owner.name() + "' has it too.",
                                    "Give one of them another 'id'.");
                    break;
                }
            }
        }
    }
}

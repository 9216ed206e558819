package io.github.formdiva.model.resolve;

import io.github.formdiva.definition.DeclaredField;
import io.github.formdiva.definition.DeclaredFields;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.model.FieldSet;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Ids;
import io.github.formdiva.model.RowBudget;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyMetadata;
import io.github.formdiva.value.bean.PropertyPath;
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

    private final FormEnvironment environment;
    private final Keys formKeys;
    private final String idBase;
    private final Mistakes.Reporter report;
    private final List<FormField> all = new ArrayList<>();
    private final Map<String, FormField> byName = new LinkedHashMap<>();
    private final Set<String> placed = new HashSet<>();
    private final Map<String, DeclaredField> holders = new HashMap<>();
    private final Map<FormField, Level> rowLevels = new LinkedHashMap<>(0);

    FieldSetResolver(FormEnvironment environment, Keys formKeys, String idBase, Mistakes.Reporter report) {
        this.environment = environment;
        this.formKeys = formKeys;
        this.idBase = idBase;
        this.report = report;
    }

    private record Level(
            DeclaredFields declared,
            @Nullable Class<?> model,
            List<Property> holders,
            String messagePrefix,
            Inheritance inherited) {}

    FieldSet resolve(DeclaredFields declared, @Nullable Class<?> model) {
        return resolve(new Level(declared, model, List.of(), "", Inheritance.of(formKeys, Key.LIVE)), null);
    }

    private FieldSet resolve(Level level, @Nullable Scope outer) {
        DeclaredFields declared = level.declared();
        // A field that a derived form lists directly is removed from the layout that contained it.
        placed.addAll(declared.visible());
        placed.addAll(declared.hidden());
        holders.putAll(declared.holders());
        List<FormField> visible = resolve(declared.visible(), level, level.inherited(), false, null);
        List<String> hiddenNames = new ArrayList<>(declared.hidden());
        declared.pool().keySet().stream()
                .filter(name -> isVersion(name, level) && placed.add(name))
                .forEach(hiddenNames::add);
        List<FormField> hidden = resolve(hiddenNames, level, level.inherited(), true, null);
        // Rows come last, since their fields may name any of these.
        Scope scope = new Scope(byName, placed, outer);
        rowLevels.forEach((field, rows) -> field.links().rowFields =
                new FieldSetResolver(environment, formKeys, idBase, report).resolve(rows, scope));
        checkIds();
        RowBudget.check(all, report);
        for (FormField field : all) {
            if (field.keys().has(Key.UNIQUE)) {
                field.links().unique =
                        new UniqueResolver(field, scope, level.model(), environment, field.report()).resolve();
            }
        }
        List<FormField> inOrder = new Dependencies(scope, report).link();
        return new FieldSet(List.copyOf(all), visible, hidden, inOrder, byName);
    }

    private List<FormField> resolve(
            List<String> names, Level level, Inheritance inherited, boolean hidden, @Nullable FormField parent) {
        List<FormField> fields = new ArrayList<>();
        for (String name : names) {
            DeclaredField declared = level.declared().get(name);
            String messageName = level.messagePrefix() + name;
            Inheritance own = parent == null ? leavingLayout(name, inherited) : inherited;
            FormField field = new FieldResolver(
                            declared, level.model(), level.holders(), environment, report.field(messageName))
                    .resolve(own, hidden, messageName, all.size(), parent);
            if (field != null) {
                all.add(field);
                byName.put(name, field);
                fields.add(field);
                resolveInside(field, declared, level);
                resolveFileName(field, level);
            }
        }
        return List.copyOf(fields);
    }

    /** The name is a field of its own, so that its property is checked and written like any other. */
    private void resolveFileName(FormField file, Level level) {
        String name = file.kind().appearance().needsMultipart() ? file.keys().text(Key.FILE_NAME) : null;
        if (name == null) {
            return;
        }
        Mistakes.Reporter own = report.field(file.messageName());
        Place place = file.place(Key.FILE_NAME);
        if (name.isBlank() || level.declared().pool().containsKey(name) || byName.containsKey(name)) {
            own.add(
                    place,
                    "'file_name' needs a property that no other field has, and not '" + name + "'.",
                    "Remove the other field: the file's own shows the name.");
            return;
        }
        Map<Key, String> keys = Map.of(Key.TYPE, file.isMultiple() ? "freelist" : "text", Key.LABEL, file.label());
        FormField field = new FieldResolver(
                        DeclaredField.implied(name, keys, place), level.model(), level.holders(), environment, own)
                .resolve(
                        new Inheritance(Map.of(), file.access()),
                        false,
                        level.messagePrefix() + name,
                        all.size(),
                        null);
        if (field != null) {
            all.add(field);
            byName.put(name, field);
            file.links().fileName = field;
            field.links().namedFile = file;
        }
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
            PropertyPath.Destination model = field.model();
            List<Property> outer = model == null ? List.of() : model.properties();
            rowLevels.put(field, new Level(rows, rowModel, outer, field.messageName() + ".", inherited));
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
                : environment.beans().find(level.model(), name);
        return property != null
                && environment.beans().metadata(property).identity() == PropertyMetadata.Identity.VERSION;
    }

    private void checkIds() {
        Map<String, FormField> owners = new HashMap<>();
        for (FormField field : all) {
            String id = Ids.of(field, idBase, "");
            for (String used : Ids.around(field, id)) {
                FormField owner = owners.putIfAbsent(used, field);
                if (owner != null) {
                    String problem =
                            "The id '" + used + "' is used twice; the field '" + owner.name() + "' has it too.";
                    String fix = "Give one of them another 'id'.";
                    report.field(field.messageName()).add(field.place(Key.ID), problem, fix);
                    break;
                }
            }
        }
    }
}

package io.github.formdiva.definition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Derives a form from its parent by {@code neworder}, {@code newhidden} and {@code override} (Perl's clone). */
final class Derivation {

    private final DeclaredForm parent;
    private final Keys keys;
    private final FormSource source;
    private final Mistakes.Reporter report;
    private final Map<String, DeclaredField> pool;
    private final Set<String> listed = new HashSet<>();

    Derivation(DeclaredForm parent, Keys keys, FormSource source, Mistakes.Reporter report) {
        this.parent = parent;
        this.keys = keys;
        this.source = source;
        this.report = report;
        this.pool = new LinkedHashMap<>(parent.fields().pool());
    }

    DeclaredForm derive() {
        forbid(Key.FIELDS, "Declare the fields in the parent, and choose among them with 'neworder'.");
        forbid(Key.HIDDEN, "Declare the fields in the parent, and choose among them with 'newhidden'.");
        forbid(Key.STEPS, "Declare the steps in the parent, and choose among them with 'neworder'.");
        forbid(Key.ID_BASE, "Remove it; withPrefix() gives a form other ids.");
        keys.entries(Key.OVERRIDE).forEach(this::override);
        List<String> visible = listedNames(Key.NEWORDER);
        List<String> hidden = listedNames(Key.NEWHIDDEN);
        DeclaredFields fields = new DeclaredFields(
                pool,
                visible != null ? visible : withoutListed(parent.fields().visible()),
                hidden != null ? hidden : withoutListed(parent.fields().hidden()));
        Lineage lineage = new Lineage(source.name(), parent.lineage());
        return new DeclaredForm(lineage, parent.keys().overriddenBy(keys), fields, source.place());
    }

    private void forbid(Key key, String fix) {
        if (keys.has(key)) {
            report.add(keys.place(key, source.place()), "A derived form cannot have '" + key.word() + "'.", fix);
        }
    }

    private void override(Node.Entry entry) {
        Mistakes.Reporter fieldReport = report.field(entry.key());
        DeclaredField field = inherited(entry.key(), entry.place());
        if (!(entry.value() instanceof Node.Mapping changes)) {
            String problem = "An override cannot be " + Nodes.describe(entry.value()) + ".";
            fieldReport.add(entry.place(), problem, "Write the keys to change, such as {required: true}.");
            return;
        }
        Keys changed = Keys.parse(changes.entries(), Key.In.FIELD, fieldReport);
        for (Key fixed : List.of(Key.NAME, Key.FIELDS, Key.HIDDEN)) {
            if (changed.has(fixed)) {
                fieldReport.add(
                        changed.place(fixed, entry.place()),
                        "An override cannot change '" + fixed.word() + "'.",
                        "Change it in the parent.");
            }
        }
        if (field != null) {
            pool.put(field.name(), field.overriddenBy(changed));
        }
    }

    private @Nullable DeclaredField inherited(String name, Place place) {
        DeclaredField field = pool.get(name);
        if (field == null) {
            String problem = "The form '" + parent.name() + "' has no field '" + name + "'.";
            report.field(name).add(place, problem, Spelling.suggest(name, pool.keySet()));
        }
        return field;
    }

    private @Nullable List<String> listedNames(Key key) {
        Node list = keys.node(key);
        if (list == null) {
            return null;
        }
        List<String> names = new ArrayList<>();
        for (Node item : Nodes.items(list)) {
            String name = Objects.requireNonNullElse(Nodes.text(item), "");
            if (inherited(name, item.place()) == null) {
                continue;
            }
            if (listed.add(name)) {
                names.add(name);
            } else {
                String problem = "The name '" + name + "' is used twice.";
                report.field(name).add(item.place(), problem, "List it once, in 'neworder' or in 'newhidden'.");
            }
        }
        return names;
    }

    private List<String> withoutListed(List<String> inherited) {
        return inherited.stream().filter(name -> !listed.contains(name)).toList();
    }
}

package io.github.formdiva.definition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Form::Diva's clone: a form made from its parent by {@code neworder}, {@code newhidden} and {@code override}. */
final class Derivation {

    private final DeclaredForm parent;
    private final Keys keys;
    private final FormSource source;
    private final Mistakes.Reporter report;
    private final Map<String, DeclaredField> pool;
    private final Set<String> named = new HashSet<>();

    Derivation(DeclaredForm parent, Keys keys, FormSource source, Mistakes.Reporter report) {
        this.parent = parent;
        this.keys = keys;
        this.source = source;
        this.report = report;
        this.pool = new LinkedHashMap<>(parent.fields().pool());
    }

    DeclaredForm derive() {
        refuse(Key.FIELDS, "Declare the fields in the parent, and choose among them with 'neworder'.");
        refuse(Key.HIDDEN, "Declare the fields in the parent, and choose among them with 'newhidden'.");
        refuse(Key.ID_BASE, "Remove it; withPrefix() gives a form other ids.");
        keys.entries(Key.OVERRIDE).forEach(this::override);
        List<String> visible = chosen(Key.NEWORDER);
        List<String> hidden = chosen(Key.NEWHIDDEN);
        DeclaredFields fields = new DeclaredFields(
                pool,
                visible != null ? visible : withoutNamed(parent.fields().visible()),
                hidden != null ? hidden : withoutNamed(parent.fields().hidden()));
        Lineage lineage = new Lineage(source.name(), parent.lineage());
        return new DeclaredForm(lineage, parent.keys().overriddenBy(keys), fields, source.place());
    }

    private void refuse(Key key, String fix) {
        if (keys.has(key)) {
            report.add(keys.place(key, source.place()), "A derived form cannot have '" + key.word() + "'.", fix);
        }
    }

    private void override(Node.Entry entry) {
        Mistakes.Reporter own = report.field(entry.key());
        DeclaredField field = inherited(entry.key(), entry.place());
        if (!(entry.value() instanceof Node.Mapping changes)) {
            own.add(
                    entry.place(),
                    "An override cannot be " + Nodes.describe(entry.value()) + ".",
                    "Write the keys to change, such as {required: true}.");
            return;
        }
        Keys changed = Keys.parse(changes.entries(), Key.In.FIELD, own);
        for (Key fixed : List.of(Key.NAME, Key.FIELDS, Key.HIDDEN)) {
            if (changed.has(fixed)) {
                own.add(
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
            report.field(name)
                    .add(
                            place,
                            "The form '" + parent.name() + "' has no field '" + name + "'.",
                            Words.suggest(name, pool.keySet()));
        }
        return field;
    }

    private @Nullable List<String> chosen(Key key) {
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
            if (named.add(name)) {
                names.add(name);
            } else {
                report.field(name)
                        .add(
                                item.place(),
                                "The name '" + name + "' is used twice.",
                                "List it once, in 'neworder' or in 'newhidden'.");
            }
        }
        return names;
    }

    private List<String> withoutNamed(List<String> inherited) {
        return inherited.stream().filter(name -> !named.contains(name)).toList();
    }
}

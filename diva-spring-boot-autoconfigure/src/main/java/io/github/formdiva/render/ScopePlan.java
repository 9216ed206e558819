package io.github.formdiva.render;

import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.field.FieldSet;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.ScopeState;
import io.github.formdiva.html.Html;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The plans of a form's fields, or of a row's, under one prefix. */
final class ScopePlan {

    private final Style style;
    private final FieldSet fields;
    private final String prefix;
    private final boolean isConditional;
    private final FieldPlan[] all;
    private final FieldPlan[] visible;
    private final FieldPlan[] hidden;
    private final FieldPlan[] unfinished;
    private volatile @Nullable NavigableMap<String, FieldPlan> byId;
    private volatile @Nullable Summary summary;
    private volatile @Nullable FusedTemplate fused;

    /** How many pieces the last page had, so that the next need not grow its list. A race costs only a copy. */
    int expectedPieces;

    ScopePlan(Style style, FieldSet fields, String prefix, boolean isConditional) {
        this.style = style;
        this.fields = fields;
        this.prefix = prefix;
        this.isConditional = isConditional;
        this.all = new FieldPlan[fields.all().size()];
        Arrays.setAll(all, index -> new FieldPlan(this, fields.all().get(index)));
        this.visible = plans(fields.visible());
        this.hidden = plans(style.isDisplay() ? List.of() : fields.hidden());
        this.unfinished = plans(fields.inOrder().stream()
                .filter(field -> StateFinisher.concerns(field, style.isDisplay()))
                .toList());
    }

    private FieldPlan[] plans(List<FormField> chosen) {
        FieldPlan[] plans = new FieldPlan[chosen.size()];
        Arrays.setAll(plans, index -> plan(chosen.get(index)));
        return plans;
    }

    /** Compiles each field's blank state now, so that a mistake stops startup and no request waits. */
    void compile(Mistakes mistakes) {
        for (FieldPlan plan : all) {
            try {
                plan.compile();
            } catch (DefinitionException e) {
                e.mistakes().forEach(mistakes::add);
            } catch (UsageException e) {
                plan.field()
                        .mistake("extra", String.valueOf(e.getMessage()), "Change the field's keys.")
                        .mistakes()
                        .forEach(mistakes::add);
            }
            RowPlan rows = plan.rows();
            if (rows != null) {
                rows.scope().compile(mistakes);
            }
        }
    }

    Style style() {
        return style;
    }

    Html html() {
        return style.html();
    }

    FieldSet fields() {
        return fields;
    }

    String prefix() {
        return prefix;
    }

    boolean isConditional() {
        return isConditional;
    }

    FieldPlan plan(FormField field) {
        return all[field.index()];
    }

    FieldPlan[] visible() {
        return visible;
    }

    /** The fields that {@link StateFinisher} has work for, each after those that it depends on. */
    FieldPlan[] unfinished() {
        return unfinished;
    }

    /** The fields whose id starts with the text, by id. */
    Map<String, FieldPlan> withIdStarting(String start) {
        NavigableMap<String, FieldPlan> sorted = byId;
        if (sorted == null) {
            sorted = new TreeMap<>();
            for (FieldPlan plan : all) {
                sorted.put(plan.id(), plan);
            }
            byId = sorted;
        }
        return sorted.subMap(start, start + Character.MAX_VALUE);
    }

    Summary summary() {
        Summary known = summary;
        if (known == null) {
            known = new Summary(this);
            summary = known;
        }
        return known;
    }

    void writeVisible(ScopeState scope, Pieces out) {
        if (FusedTemplate.fits(visible, scope)) {
            fused().write(scope, out);
            return;
        }
        for (FieldPlan plan : visible) {
            plan.write(scope.state(plan.field()), out);
        }
    }

    private FusedTemplate fused() {
        FusedTemplate known = fused;
        if (known == null) {
            known = new FusedTemplate(visible);
            fused = known;
        }
        return known;
    }

    void writeHidden(ScopeState scope, Pieces out) {
        for (FieldPlan plan : hidden) {
            plan.write(scope.state(plan.field()), out);
        }
    }
}

package io.github.formdiva.render;

import io.github.formdiva.field.FormField;
import io.github.formdiva.field.ScopeState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The templates of a form's unmarked fields as one, with the end of each joined to the start of the next. Most pages
 * have no marks at all, and a piece costs more than the bytes in it.
 */
final class FusedTemplate {

    private final Template template;

    /** The field of each slot. */
    private final FormField[] owners;

    FusedTemplate(FieldPlan[] fields) {
        Template.Builder builder = new Template.Builder();
        List<FormField> slotOwners = new ArrayList<>();
        for (FieldPlan plan : fields) {
            Template own = plan.whole(0);
            builder.append(own);
            slotOwners.addAll(Collections.nCopies(own.slotCount(), plan.field()));
        }
        this.template = builder.build();
        this.owners = slotOwners.toArray(new FormField[0]);
    }

    static boolean fits(FieldPlan[] fields, ScopeState scope) {
        for (FieldPlan plan : fields) {
            if (!plan.isUnmarked(scope.state(plan.field()))) {
                return false;
            }
        }
        return true;
    }

    void write(ScopeState scope, Pieces out) {
        for (int i = 0; i < owners.length; i++) {
            template.writeUpTo(i, scope.state(owners[i]), out);
        }
        template.writeEnd(out);
    }
}

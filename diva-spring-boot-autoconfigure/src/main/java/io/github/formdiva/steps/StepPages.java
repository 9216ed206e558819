package io.github.formdiva.steps;

import io.github.formdiva.FormStore;
import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.bind.read.PostReader;
import io.github.formdiva.bind.read.ValueTypes;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Steps;
import io.github.formdiva.model.Steps.Step;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.StateLoader;
import io.github.formdiva.state.StepView;
import io.github.formdiva.state.SubmittedForm;
import io.github.formdiva.store.RequestStore;
import io.github.formdiva.store.Uploads;
import io.github.formdiva.value.InputError;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the page of one step, or the review, from a run's answers. */
public final class StepPages {

    private final RequestStore store;
    private final FormContext context;
    private final Run run;

    StepPages(RequestStore store, FormContext context, Run run) {
        this.store = store;
        this.context = context;
        this.run = run;
    }

    /** The page that the request's address asks for, as far as its run has come. */
    public static SubmittedForm current(
            RequestStore store, FormContext context, ValueTypes types, @Nullable Object data, boolean defaults) {
        Run run = Run.shown(store, context, data);
        StepPages pages = new StepPages(store, context, run);
        FormStore.Entry entry = run.entry();
        if (entry == null) {
            FormState blank = new StateLoader(context, defaults).load(data);
            return pages.first(new SubmittedForm(
                    blank, Stream.ofNullable(run.notice()).map(pages::text).toList()));
        }
        Uploads uploads = new Uploads(store, context);
        FormInput answers = run.draft().answers().asInput("", Map.of(), null, uploads);
        Object target = data != null ? data : run.draft().target().boundClass(context);
        BoundForm read = new PostReader(answers, types)
                .read(new StateLoader(context, false).load(data), target)
                .form();
        FormState state =
                uploads.keep(new SubmittedForm(read.toState(), List.of())).state();

        StepPath path = StepPath.of(state);
        FormInput request = store.visitor().input();
        String wanted = request.first(WireNames.STEP);
        Step step = path.reaches(wanted, run.draft().done())
                ? path.all().find(wanted)
                : path.furthest(run.draft().done());
        SubmittedForm form = new SubmittedForm(pages.arriving(step, state, read, run.draft(), defaults), List.of());
        return pages.page(form, path, step, entry.id(), run.draft(), request.first(WireNames.CHANGE) != null);
    }

    /** The page that starts a run. */
    SubmittedForm first(SubmittedForm blank) {
        StepPath path = StepPath.of(blank.state());
        return page(blank, path, path.steps().get(0), "", run.draft(), false);
    }

    String text(String errorCode) {
        return context.texts().error(null, InputError.of(errorCode));
    }

    /** The state for a page that the user comes to: without blank rows on the review, and with defaults on a step. */
    FormState arriving(@Nullable Step step, FormState state, BoundForm read, Draft draft, boolean defaults) {
        if (step == null) {
            return withoutBlankRows(state, read);
        }
        Steps steps = Objects.requireNonNull(context.form().steps());
        Predicate<FormField> answered = draft.answers().answered(context);
        return new StateLoader(context, defaults)
                .reload(state, field -> step.equals(steps.of(field)) && !answered.test(field));
    }

    private static FormState withoutBlankRows(FormState state, BoundForm read) {
        return state.map(field -> {
            List<FormState> shown = state.state(field).rows();
            List<BoundForm> rows = read.field(field).rows();
            return state.state(field)
                    .withRows(IntStream.range(0, rows.size())
                            .filter(i -> !rows.get(i).isIgnored())
                            .mapToObj(i -> withoutBlankRows(shown.get(i), rows.get(i)))
                            .toList());
        });
    }

    /** The id is empty while the run is not stored. */
    SubmittedForm page(
            SubmittedForm form, StepPath path, @Nullable Step step, String id, Draft draft, boolean isChange) {
        Map<String, String> hidden = new LinkedHashMap<>();
        hidden.put(WireNames.FORM, draft.form());
        // Also when it is empty, since the page's address may name a run that has ended.
        hidden.put(WireNames.RUN, id);
        hidden.put(WireNames.STEP, step == null ? Steps.REVIEW : step.name());
        if (id.isEmpty()) {
            hidden.put(WireNames.ADDRESS, draft.target().address());
        }
        if (step == null) {
            hidden.put(WireNames.REVIEWED, draft.answers().digest(context));
        } else if (isChange) {
            hidden.put(WireNames.CHANGE, "on");
        }
        boolean isPosted = !store.visitor().input().isSafeMethod() && !store.isApplied();
        boolean isResumed = run.isResumed() && !isPosted;
        StepView view = new StepView(
                step, path.steps(), path.mayEndAt(step), isResumed, hidden, other -> run.link(id, other.name(), true));
        return new SubmittedForm(form.state(), form.globalErrors(), isPosted, view);
    }
}

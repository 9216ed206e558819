package io.github.formdiva.form;

import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.bind.BoundSubmission;
import io.github.formdiva.bind.Sequel;
import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.bind.read.PostReader;
import io.github.formdiva.bind.read.ReadResult;
import io.github.formdiva.bind.read.ValueTypes;
import io.github.formdiva.bind.validate.FormValidator;
import io.github.formdiva.bind.validate.ValidationResult;
import io.github.formdiva.definition.DeclaredForm;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.RequestContext;
import io.github.formdiva.model.resolve.FormResolver;
import io.github.formdiva.render.Renderer;
import io.github.formdiva.render.Renderers;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.StateLoader;
import io.github.formdiva.state.SubmittedForm;
import io.github.formdiva.steps.StepPages;
import io.github.formdiva.steps.StepPost;
import io.github.formdiva.store.RequestStore;
import io.github.formdiva.store.StoreContext;
import io.github.formdiva.store.Uploads;
import io.github.formdiva.value.InputError;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The way through one form: load, read, validate, and then write or render. Each step gives an immutable result. */
final class FormPipeline {

    private final Form form;
    private final Renderers renderers;
    private final ValueTypes types;

    FormPipeline(DeclaredForm declared, FormEnvironment environment, Mistakes mistakes) {
        this.form = FormResolver.resolve(declared, environment, mistakes);
        this.renderers = new Renderers(form, mistakes);
        this.types = new ValueTypes(environment.beans());
    }

    Form form() {
        return form;
    }

    Renderer renderer(RequestContext request) {
        return renderers.of(request);
    }

    /** With {@code prefill}, defaults and placeholders stay where the data has no value. */
    RenderedForm generate(Renderer renderer, FormContext context, @Nullable Object data, boolean prefill) {
        boolean defaults = prefill || !StateLoader.isData(data);
        return form.steps() == null
                ? renderer.render(new StateLoader(context, defaults).load(data))
                : renderer.render(StepPages.current(storeForSteps(context), context, types, data, defaults));
    }

    private RequestStore storeForSteps(FormContext context) {
        RequestStore store = StoreContext.storeFor(form, context.request());
        if (store == null) {
            String text =
                    "The form [_1] has steps, and so needs a request. Pass it to FormHelper's generate or prefill";
            throw new UsageException("steps.request", text, form.name());
        }
        return store;
    }

    /** Changes nothing. The submission's {@code apply()} then writes, or its {@code form()} renders. */
    <T> Submission<T> bind(Renderer renderer, FormContext context, Object targetOrClass, FormInput input) {
        Object target = targetOrClass instanceof Class<?> ? null : targetOrClass;
        if (form.steps() != null && StepPost.isPost(storeForSteps(context).visitor(), context)) {
            return StepPost.bind(storeForSteps(context), context, types, targetOrClass, renderer::render);
        }
        RequestStore store = StoreContext.storeFor(form, context.request());
        Uploads uploads = store == null ? null : new Uploads(store, context);
        boolean submitted = form.steps() == null && input.submits(form, context.prefix());
        PostReader reader = new PostReader(uploads == null ? input : input.with(uploads), types);

        FormState stored = new StateLoader(context, !submitted && !StateLoader.isData(target)).load(target);
        ReadResult read = submitted ? reader.read(stored, targetOrClass) : reader.skip(stored, targetOrClass);
        ValidationResult validated = FormValidator.validate(read);
        if (store == null || uploads == null) {
            return new BoundSubmission<>(
                    validated, read.intent(), new Sequel(null, field -> true, page -> page, renderer::render));
        }
        store.atEnd(uploads);
        UnaryOperator<SubmittedForm> page = form.steps() == null
                ? uploads::keep
                : unposted -> StepPages.current(store, context, types, target, !StateLoader.isData(target));
        return new BoundSubmission<>(
                store.isBusy() && submitted ? validated.with(InputError.of("form.busy")) : validated,
                read.intent(),
                new Sequel(store, field -> true, page, renderer::render));
    }
}

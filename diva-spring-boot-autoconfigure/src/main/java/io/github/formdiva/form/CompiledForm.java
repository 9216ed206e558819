package io.github.formdiva.form;

import io.github.formdiva.DataValue;
import io.github.formdiva.FormBuilder;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.bind.BindingResultForm;
import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.RequestContext;
import io.github.formdiva.render.Renderer;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.StateLoader;
import io.github.formdiva.state.SubmittedForm;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;

/** The implementation of {@link FormDiva}, and the same calls for a request. */
public final class CompiledForm implements FormDiva {

    private static final Pattern PREFIX = Pattern.compile("[^\\s\\p{Cc}._][^\\s\\p{Cc}]*");

    /** How the data is shown. */
    public enum Mode {
        GENERATE,
        PREFILL,
        DISPLAY
    }

    private final Declaration declaration;
    private final FormVariants variants;

    /** What a form used alone lacks. It is thrown on use, since the form may yet reach an application. */
    private final List<Mistake> lacking;

    /** Empty, or ends in a dot. */
    private final String prefix;

    private final @Nullable CompiledForm unprefixed;
    private volatile @Nullable CompiledForm attached;

    private CompiledForm(
            Declaration declaration,
            FormVariants variants,
            List<Mistake> lacking,
            String prefix,
            @Nullable CompiledForm unprefixed) {
        this.declaration = declaration;
        this.variants = variants;
        this.lacking = lacking;
        this.prefix = prefix;
        this.unprefixed = unprefixed;
    }

    static CompiledForm compile(Declaration declaration, FormEnvironment environment, Mistakes mistakes) {
        Mistakes own = new Mistakes();
        FormPipeline pipeline = new FormPipeline(declaration.form(), environment, own);
        mistakes.addAll(own);
        return new CompiledForm(declaration, new FormVariants(pipeline), own.list(), "", null);
    }

    @SuppressWarnings("ReferenceEquality") // each application has one environment
    CompiledForm with(FormEnvironment environment) {
        if (form().environment() == environment) {
            return this;
        } else if (unprefixed != null) {
            return unprefixed.with(environment).prefixed(prefix);
        }
        CompiledForm known = attached;
        if (known == null || known.form().environment() != environment) {
            Mistakes mistakes = new Mistakes();
            known = compile(declaration.reread(environment, mistakes), environment, mistakes);
            mistakes.throwIfAny();
            attached = known;
        }
        return known;
    }

    public Form form() {
        return variants.usual().form();
    }

    private FormPipeline pipeline(@Nullable Object data, @Nullable Map<String, ?> values, RequestContext request) {
        if (!lacking.isEmpty()) {
            throw new DefinitionException(lacking);
        }
        form().admit(request);
        return variants.pipeline(data, values);
    }

    public RenderedForm render(
            Mode mode, @Nullable Object data, @Nullable Map<String, ?> values, RequestContext request) {
        Object target = target(data);
        FormPipeline pipeline = pipeline(target, values, request);
        Renderer renderer = pipeline.renderer(request);
        FormContext context = renderer.context(request, prefix, values);
        if (mode == Mode.DISPLAY) {
            return renderer.display(new StateLoader(context, false).load(target));
        } else if (data instanceof BindingResult result) {
            SubmittedForm submitted = BindingResultForm.of(context, result);
            // Spring's own binder knows no steps.
            if (submitted.step() != null || form().steps() == null) {
                return renderer.render(submitted);
            }
        }
        return pipeline.generate(renderer, context, target, mode == Mode.PREFILL);
    }

    private @Nullable Object target(@Nullable Object data) {
        if (data instanceof Class<?> type) {
            throw new UsageException(
                    "data.class",
                    "Form [_1]: the data is the class [_2]. Pass an object of it, or nothing for a blank form",
                    name(),
                    type.getName());
        }
        if (data instanceof Optional<?> optional) {
            return optional.orElse(null);
        }
        return data instanceof BindingResult result ? result.getTarget() : data;
    }

    public List<DataValue> dataValues(@Nullable Object data, RequestContext request) {
        Renderer renderer = pipeline(null, null, request).renderer(request);
        return renderer.dataValues(new StateLoader(renderer.context(request, prefix, null), false).load(target(data)));
    }

    public <T> Submission<T> bind(
            Object targetOrClass, @Nullable Map<String, ?> values, FormInput input, RequestContext request) {
        FormPipeline pipeline = pipeline(targetOrClass, values, request);
        Renderer renderer = pipeline.renderer(request);
        return pipeline.bind(renderer, renderer.context(request, prefix, values), targetOrClass, input);
    }

    @Override
    public FormBuilder derive(String name) {
        return new JavaBuilder(name, declaration, form().environment());
    }

    @Override
    public String name() {
        return form().name();
    }

    @Override
    public String labelClass() {
        return form().labelClass();
    }

    @Override
    public String inputClass() {
        return form().inputClass();
    }

    @Override
    public RenderedForm generate(@Nullable Object data, @Nullable Map<String, ?> values) {
        return render(Mode.GENERATE, data, values, RequestContext.NONE);
    }

    @Override
    public RenderedForm prefill(@Nullable Object data, @Nullable Map<String, ?> values) {
        return render(Mode.PREFILL, data, values, RequestContext.NONE);
    }

    @Override
    public String hidden(@Nullable Object data) {
        Object target = target(data);
        Renderer renderer = pipeline(target, null, RequestContext.NONE).renderer(RequestContext.NONE);
        FormContext context = renderer.context(RequestContext.NONE, prefix, null);
        return renderer.hidden(new StateLoader(context, !StateLoader.isData(target)).loadHidden(target));
    }

    @Override
    public List<DataValue> dataValues(@Nullable Object data) {
        return dataValues(data, RequestContext.NONE);
    }

    @Override
    public FormDiva withPrefix(String added) {
        if (!added.isEmpty() && !PREFIX.matcher(added).matches()) {
            throw new UsageException(
                    "form.prefix",
                    "[_1] cannot be a prefix: it holds white space, or starts with a dot or an underscore",
                    added);
        }
        return (unprefixed != null ? unprefixed : this)
                .prefixed(added.isEmpty() || added.endsWith(".") ? added : added + ".");
    }

    private CompiledForm prefixed(String dotted) {
        return dotted.isEmpty() ? this : new CompiledForm(declaration, variants, lacking, dotted, this);
    }

    @Override
    public String toString() {
        return "FormDiva '" + name() + "'";
    }
}

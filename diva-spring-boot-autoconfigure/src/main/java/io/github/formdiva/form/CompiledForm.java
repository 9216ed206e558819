package io.github.formdiva.form;

import io.github.formdiva.DataValue;
import io.github.formdiva.FormBuilder;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.bind.Parameters;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.field.Call;
import io.github.formdiva.field.Form;
import io.github.formdiva.field.Setup;
import io.github.formdiva.field.Visit;
import io.github.formdiva.render.Edition;
import io.github.formdiva.render.Renderer;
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
    private final Variants variants;

    /** What a form used alone lacks. It is thrown on use, since the form may yet reach an application. */
    private final List<Mistake> lacking;

    /** Empty, or ends in a dot. */
    private final String prefix;

    private final @Nullable CompiledForm unprefixed;
    private volatile @Nullable CompiledForm attached;

    private CompiledForm(
            Declaration declaration,
            Variants variants,
            List<Mistake> lacking,
            String prefix,
            @Nullable CompiledForm unprefixed) {
        this.declaration = declaration;
        this.variants = variants;
        this.lacking = lacking;
        this.prefix = prefix;
        this.unprefixed = unprefixed;
    }

    static CompiledForm compile(Declaration declaration, Setup setup, Mistakes mistakes) {
        Mistakes own = new Mistakes();
        Engine engine = new Engine(declaration.form(), setup, own);
        mistakes.addAll(own);
        return new CompiledForm(declaration, new Variants(engine), own.list(), "", null);
    }

    @SuppressWarnings("ReferenceEquality") // each application has one setup
    CompiledForm with(Setup setup) {
        if (form().setup() == setup) {
            return this;
        } else if (unprefixed != null) {
            return unprefixed.with(setup).prefixed(prefix);
        }
        CompiledForm known = attached;
        if (known == null || known.form().setup() != setup) {
            Mistakes mistakes = new Mistakes();
            known = compile(declaration.reread(setup, mistakes), setup, mistakes);
            mistakes.throwIfAny();
            attached = known;
        }
        return known;
    }

    public Form form() {
        return variants.usual().form();
    }

    private Engine engine(@Nullable Object data, @Nullable Map<String, ?> values, Visit visit) {
        if (!lacking.isEmpty()) {
            throw new DefinitionException(lacking);
        }
        form().admit(visit);
        return variants.engine(data, values);
    }

    public RenderedForm render(Mode mode, @Nullable Object data, @Nullable Map<String, ?> values, Visit visit) {
        Object target = target(data);
        Engine engine = engine(target, values, visit);
        Renderer renderer = engine.renderer();
        Edition edition = renderer.edition(visit);
        Call call = new Call(engine.form(), edition.texts(), visit, values);
        if (mode == Mode.DISPLAY) {
            return renderer.display(edition, call, prefix, target);
        } else if (data instanceof BindingResult result) {
            return renderer.show(edition, prefix, engine.binder().rejected(call, prefix, result));
        }
        return renderer.fill(edition, call, prefix, target, mode == Mode.PREFILL);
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

    public List<DataValue> dataValues(@Nullable Object data, Visit visit) {
        Engine engine = engine(null, null, visit);
        return engine.renderer().dataValues(call(engine, visit), prefix, target(data));
    }

    private static Call call(Engine engine, Visit visit) {
        return new Call(engine.form(), engine.renderer().edition(visit).texts(), visit, null);
    }

    public <T> Submission<T> bind(
            Object targetOrClass, @Nullable Map<String, ?> values, Parameters parameters, Visit visit) {
        Engine engine = engine(targetOrClass, values, visit);
        Edition edition = engine.renderer().edition(visit);
        Call call = new Call(engine.form(), edition.texts(), visit, values);
        return engine.binder()
                .bind(
                        call,
                        prefix,
                        parameters,
                        targetOrClass,
                        posted -> engine.renderer().show(edition, prefix, posted));
    }

    @Override
    public FormBuilder derive(String name) {
        return new JavaBuilder(name, declaration, form().setup());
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
        return render(Mode.GENERATE, data, values, Visit.NONE);
    }

    @Override
    public RenderedForm prefill(@Nullable Object data, @Nullable Map<String, ?> values) {
        return render(Mode.PREFILL, data, values, Visit.NONE);
    }

    @Override
    public String hidden(@Nullable Object data) {
        Engine engine = engine(target(data), null, Visit.NONE);
        return engine.renderer().hidden(call(engine, Visit.NONE), prefix, target(data));
    }

    @Override
    public List<DataValue> dataValues(@Nullable Object data) {
        return dataValues(data, Visit.NONE);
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

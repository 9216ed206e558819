package io.github.formdiva.benchmark;

import freemarker.cache.ClassTemplateLoader;
import freemarker.cache.MultiTemplateLoader;
import freemarker.cache.TemplateLoader;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import gg.jte.resolve.ResourceCodeResolver;
import io.github.formdiva.Choice;
import io.github.formdiva.FormDiva;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DataBinder;
import org.springframework.web.context.support.StaticWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.support.RequestContext;
import org.springframework.web.servlet.view.freemarker.FreeMarkerConfigurer;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.context.webmvc.SpringWebMvcThymeleafRequestContext;
import org.thymeleaf.spring6.naming.SpringContextVariableNames;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/** Each way to render a workload, set up once and then giving the form as a string. */
final class Renderers {

    static final List<String> THEMES = List.of("diva", "bootstrap5", "bootstrap5-horizontal", "daisyui");

    private Renderers() {}

    static Supplier<String> named(String name, Workload workload) throws IOException {
        return switch (name) {
            case "limit" -> new HandWritten(workload);
            case "bean" -> diva(workload, "plain", workload.signup());
            case "record" -> diva(workload, "plain", SignupRecord.of(workload.signup()));
            case "entity" -> entity(workload);
            case "call" -> optionsInTheCall(workload);
            case "jte" -> jte(workload);
            case "htmlflow" -> HtmlFlowForm.of(workload);
            case "freemarker" -> freeMarker(workload);
            case "thymeleaf" -> thymeleaf(workload);
            default -> diva(workload, name, workload.signup());
        };
    }

    private static Supplier<String> diva(Workload workload, String theme, Object data) {
        FormDiva form = workload.form(theme);
        return () -> form.generate(data).html();
    }

    private static Supplier<String> entity(Workload workload) {
        try (var context = BenchmarkApplication.start(workload, "--spring.main.web-application-type=none")) {
            FormDiva form = context.getBean("plainForm", FormDiva.class);
            SignupEntity loaded = BenchmarkApplication.storedAndLoaded(context, workload.signup());
            return () -> form.generate(loaded).html();
        }
    }

    private static Supplier<String> optionsInTheCall(Workload workload) {
        FormDiva form = new Workload(workload.name(), workload.signup(), List.of()).form("plain");
        Map<String, ?> values = Map.of(
                "country",
                workload.countries().stream()
                        .map(item -> Choice.of(item.value(), item.label()))
                        .toList());
        return () -> form.generate(workload.signup(), values).html();
    }

    private static Supplier<String> jte(Workload workload) {
        Path classes = Path.of("target", "jte-classes");
        TemplateEngine compiler =
                TemplateEngine.create(new ResourceCodeResolver("jte"), classes, ContentType.Html, null, "precompiled");
        compiler.setTrimControlStructures(true);
        compiler.prepareForRendering("signup.jte");
        TemplateEngine engine = TemplateEngine.createPrecompiled(
                classes, ContentType.Html, Renderers.class.getClassLoader(), "precompiled");
        int capacity = new HandWritten(workload).get().length() + 64;
        return () -> {
            StringOutput out = new StringOutput(capacity);
            engine.render("signup.jte", workload, out);
            return out.toString();
        };
    }

    private static Supplier<String> freeMarker(Workload workload) throws IOException {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_32);
        configuration.setTemplateLoader(new MultiTemplateLoader(new TemplateLoader[] {
            new ClassTemplateLoader(Renderers.class, "/benchmark"),
            new ClassTemplateLoader(FreeMarkerConfigurer.class, "")
        }));
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        Template template = configuration.getTemplate("signup.ftlh");
        MockHttpServletRequest request = request();
        Map<String, Object> model = boundModel(workload);
        return () -> {
            model.put("springMacroRequestContext", new RequestContext(request, model));
            StringWriter out = new StringWriter(4096);
            try {
                template.process(model, out);
            } catch (TemplateException | IOException e) {
                throw new IllegalStateException(e);
            }
            return out.toString();
        };
    }

    private static Supplier<String> thymeleaf(Workload workload) {
        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver();
        resolver.setPrefix("templates/");
        resolver.setSuffix(".html");
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(resolver);
        engine.setEnableSpringELCompiler(true);
        MockHttpServletRequest request = request();
        var exchange = JakartaServletWebApplication.buildApplication(request.getServletContext())
                .buildExchange(request, new MockHttpServletResponse());
        Map<String, Object> model = boundModel(workload);
        return () -> {
            model.put(
                    SpringContextVariableNames.THYMELEAF_REQUEST_CONTEXT,
                    new SpringWebMvcThymeleafRequestContext(new RequestContext(request, model), request));
            return engine.process("signup", new WebContext(exchange, Locale.ENGLISH, model));
        };
    }

    private static MockHttpServletRequest request() {
        StaticWebApplicationContext context = new StaticWebApplicationContext();
        context.refresh();
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, context);
        return request;
    }

    /** With the binding result that Spring MVC adds before it renders a view. */
    private static Map<String, Object> boundModel(Workload workload) {
        Map<String, Object> model = workload.model();
        DataBinder binder = new DataBinder(workload.signup(), "signup");
        binder.setConversionService(new DefaultFormattingConversionService());
        model.put(BindingResult.MODEL_KEY_PREFIX + "signup", binder.getBindingResult());
        return model;
    }
}

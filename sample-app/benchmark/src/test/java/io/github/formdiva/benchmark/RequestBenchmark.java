package io.github.formdiva.benchmark;

import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.web.FormHelper;
import jakarta.validation.Validator;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.convert.ConversionService;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.validation.BindingResult;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;
import org.springframework.web.bind.ServletRequestDataBinder;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Binding the signup form, and showing it again with messages, the bootstrap5 theme and three errors. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 8, time = 1)
public class RequestBenchmark {

    private static final String[] FIELDS = {
        "name", "email", "phone", "password", "age", "birthday", "plan", "interests", "newsletter", "country", "bio"
    };

    private ConfigurableApplicationContext context;
    private FormHelper forms;
    private FormDiva form;
    private ConversionService conversions;
    private SpringValidatorAdapter validator;
    private MockHttpServletRequest valid;
    private MockHttpServletRequest invalid;
    private ServletRequestAttributes validAttributes;
    private ServletRequestAttributes invalidAttributes;
    private Submission<Signup> failed;
    private BindingResult rejected;

    @Setup
    public void setUp() {
        context = BenchmarkApplication.start(Workload.named("signup"));
        forms = context.getBean(FormHelper.class);
        form = context.getBean("bootstrapForm", FormDiva.class);
        conversions = context.getBean("mvcConversionService", ConversionService.class);
        validator = new SpringValidatorAdapter(context.getBean(Validator.class));
        valid = post();
        invalid = post();
        invalid.setParameter("name", "");
        invalid.setParameter("email", "demo.example.com");
        invalid.setParameter("age", "12");
        // Diva would ask for the password again, which is a fourth message.
        invalid.setParameter("password", "");
        validAttributes = new ServletRequestAttributes(valid);
        invalidAttributes = new ServletRequestAttributes(invalid);
        LocaleContextHolder.setLocale(Locale.GERMAN);
        rejected = bindWithSpring(invalid);
        RequestContextHolder.setRequestAttributes(invalidAttributes);
        failed = forms.bind(form, new Signup());
    }

    @TearDown
    public void tearDown() {
        RequestContextHolder.resetRequestAttributes();
        LocaleContextHolder.resetLocaleContext();
        context.close();
    }

    private static MockHttpServletRequest post() {
        Signup signup = Workload.named("signup").signup();
        MockHttpServletRequest request = new MockHttpServletRequest("POST", "/signup");
        request.addPreferredLocale(Locale.GERMAN);
        request.setParameters(Map.of(
                "name",
                signup.getName(),
                "email",
                signup.getEmail(),
                "phone",
                signup.getPhone(),
                "password",
                "demo-password",
                "age",
                "36",
                "birthday",
                "1990-04-12",
                "bio",
                signup.getBio()));
        request.setParameters(Map.of(
                "plan",
                "PRO",
                "_plan-shown",
                "on",
                "interests",
                new String[] {"news", "music"},
                "_interests",
                "on",
                "newsletter",
                "true",
                "_newsletter",
                "on",
                "country",
                "NO"));
        return request;
    }

    @Benchmark
    public String showSubmission() {
        return failed.form().html();
    }

    @Benchmark
    public String showBindingResult() {
        return forms.generate(form, rejected).html();
    }

    @Benchmark
    public Signup divaValid() {
        RequestContextHolder.setRequestAttributes(validAttributes);
        return forms.bind(form, new Signup()).apply();
    }

    @Benchmark
    public int divaInvalid() {
        RequestContextHolder.setRequestAttributes(invalidAttributes);
        return forms.bind(form, new Signup()).errors().getErrorCount();
    }

    @Benchmark
    public BindingResult springValid() {
        return bindWithSpring(valid);
    }

    @Benchmark
    public int springInvalid() {
        return bindWithSpring(invalid).getErrorCount();
    }

    /** What Spring MVC does for {@code @Valid @ModelAttribute} with a list of allowed fields. */
    private BindingResult bindWithSpring(MockHttpServletRequest request) {
        ServletRequestDataBinder binder = new ServletRequestDataBinder(new Signup(), "signup");
        binder.setAllowedFields(FIELDS);
        binder.setConversionService(conversions);
        binder.setValidator(validator);
        binder.bind(request);
        binder.validate();
        return binder.getBindingResult();
    }
}

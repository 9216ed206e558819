package io.github.formdiva.sample.theme;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedField;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.web.FormHelper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.springframework.validation.MapBindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** All of the gallery's forms on one page, which has only the stylesheet that the theme asks for. */
@RestController
class ThemePages {

    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en" dir="%s" data-bs-theme="%s"><head><title>Themes</title>
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="%s/icon.svg">%s</head><body><main class="container px-4">
            <h1>Themes</h1><form method="post">%s<button>Send</button></form></main></body></html>""";

    /** What Tailwind built. */
    volatile String tailwind = "";

    private final Map<String, FormDiva> themed = new ConcurrentHashMap<>();
    private final DivaForms gallery;
    private final FormHelper forms;

    ThemePages(DivaForms gallery, FormHelper forms) {
        this.gallery = gallery;
        this.forms = forms;
    }

    @GetMapping(path = "/themes/tailwind.css", produces = "text/css")
    String tailwind() {
        return tailwind;
    }

    /** The state is {@code blank}, {@code invalid} or {@code display}. Only Bootstrap needs to be told the scheme. */
    @GetMapping(path = "/themes/{theme}/{state}/{direction}/{scheme}", produces = "text/html")
    String page(
            @PathVariable String theme,
            @PathVariable String state,
            @PathVariable String direction,
            @PathVariable String scheme,
            @RequestParam(defaultValue = "") List<String> only,
            HttpServletRequest request,
            HttpServletResponse response) {
        List<RenderedForm> rendered = gallery.names().stream()
                .filter(name -> name.startsWith("gallery-"))
                .map(name -> name.substring("gallery-".length()))
                .filter(type -> only.isEmpty() || only.contains(type))
                .map(type -> render(form(type, theme), state))
                .toList();
        String assets = rendered.stream().map(RenderedForm::assets).distinct().collect(Collectors.joining());
        // A page has one summary.
        String summary = rendered.stream()
                .map(RenderedForm::errorSummary)
                .filter(markup -> !markup.isEmpty())
                .findFirst()
                .orElse("");
        String fields = rendered.stream()
                .flatMap(form -> form.fields().stream())
                .map(RenderedField::html)
                .collect(Collectors.joining());
        if (!theme.startsWith("bootstrap")) {
            // The sample allows data: images, which Bootstrap needs.
            response.setHeader("Content-Security-Policy", "default-src 'self'");
        }
        String base = request.getContextPath();
        return PAGE.formatted(direction, scheme, base, framework(theme, direction, base) + assets, summary + fields);
    }

    private static String framework(String theme, String direction, String base) {
        String bootstrap = "/webjars/bootstrap/css/bootstrap" + (direction.equals("rtl") ? ".rtl" : "") + ".min.css";
        String path = theme.equals("daisyui") ? "/themes/tailwind.css" : bootstrap;
        return theme.equals("diva") ? "" : "<link rel='stylesheet' href='" + base + path + "'>";
    }

    private FormDiva form(String type, String theme) {
        return themed.computeIfAbsent(
                theme + "-" + type,
                name -> gallery.get("gallery-" + type)
                        .derive(name)
                        .set("theme", theme)
                        .build()
                        .withPrefix(type.replace('-', '_')));
    }

    private RenderedForm render(FormDiva form, String state) {
        if (!state.equals("invalid")) {
            return state.equals("blank") ? forms.generate(form) : forms.display(form, Map.of());
        }
        var errors = new MapBindingResult(new HashMap<>(), "data");
        forms.dataValues(form, null)
                .forEach(value -> errors.rejectValue(value.name(), "wrong", "Enter something else here"));
        return forms.generate(form, errors);
    }
}

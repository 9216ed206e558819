package io.github.formdiva.web;

import io.github.formdiva.error.DivaException;
import io.github.formdiva.error.UsageException;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.ContentNegotiatingViewResolver;

/**
 * Internal, not API: renders one of the application's views to a string, within the current request.
 *
 * @param resolvers looked up lazily, since they may depend on beans that inject forms
 */
public record ViewFragments(ObjectProvider<ViewResolver> resolvers) {

    /** The view's markup. The request's attributes and the response stay as they are. */
    public String render(String name, Map<String, ?> model) {
        if (!(RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current)
                || current.getResponse() == null) {
            throw new UsageException("template.request", "The template [_1] can only be rendered in a request.", name);
        }
        CapturedResponse captured = new CapturedResponse(current.getResponse());
        try {
            // Template engines put the model in request attributes, over the outer page's variables.
            resolve(name).render(model, new IsolatedRequest(current.getRequest()), captured);
        } catch (DivaException e) {
            throw e;
        } catch (Exception e) {
            throw new UsageException(e, "template.failed", "The template [_1] failed: [_2]", name, e.getMessage());
        }
        return captured.text();
    }

    private View resolve(String name) throws Exception {
        for (ViewResolver resolver : resolvers.orderedStream().toList()) {
            // This resolver only delegates to the others, and would choose by the request's Accept header.
            View view = resolver instanceof ContentNegotiatingViewResolver
                    ? null
                    : resolver.resolveViewName(name, LocaleContextHolder.getLocale());
            if (view != null) {
                return view;
            }
        }
        throw new UsageException("template.missing", "No view resolver knows the template [_1].", name);
    }
}

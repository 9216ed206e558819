package io.github.formdiva.web;

import io.github.formdiva.error.DivaException;
import io.github.formdiva.error.UsageException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.ContentNegotiatingViewResolver;

/** Internal, not API: renders one of the application's views to a string, within the current request. */
public final class ViewFragments {

    private final ObjectProvider<ViewResolver> resolvers;

    /** The resolvers are fetched late, since they may depend on beans that inject forms. */
    public ViewFragments(ObjectProvider<ViewResolver> resolvers) {
        this.resolvers = resolvers;
    }

    /** The view's markup. The request's attributes and the response stay as they are. */
    public String render(String name, Map<String, ?> model) {
        ServletRequestAttributes current =
                RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes servlet
                        ? servlet
                        : null;
        HttpServletResponse response = current == null ? null : current.getResponse();
        if (current == null || response == null) {
            throw new UsageException("template.request", "The template [_1] can only be rendered in a request.", name);
        }
        CapturedResponse captured = new CapturedResponse(response);
        try {
            resolve(name).render(model, new OwnAttributes(current.getRequest()), captured);
        } catch (DivaException e) {
            throw e;
        } catch (Exception e) {
            throw new UsageException(e, "template.failed", "The template [_1] failed: [_2]", name, e.getMessage());
        }
        return captured.text();
    }

    private View resolve(String name) throws Exception {
        for (ViewResolver resolver : resolvers.orderedStream().toList()) {
            // It asks the others, but would choose by the request's Accept header.
            View view = resolver instanceof ContentNegotiatingViewResolver
                    ? null
                    : resolver.resolveViewName(name, LocaleContextHolder.getLocale());
            if (view != null) {
                return view;
            }
        }
        throw new UsageException("template.missing", "No view resolver knows the template [_1].", name);
    }

    /** Engines keep the model in request attributes, where it would replace variables of the page itself. */
    private static final class OwnAttributes extends HttpServletRequestWrapper {

        private final Map<String, @Nullable Object> own = new HashMap<>();

        OwnAttributes(HttpServletRequest request) {
            super(request);
        }

        @Override
        public @Nullable Object getAttribute(String name) {
            return own.containsKey(name) ? own.get(name) : super.getAttribute(name);
        }

        @Override
        public Enumeration<String> getAttributeNames() {
            Set<String> names = new LinkedHashSet<>(Collections.list(super.getAttributeNames()));
            names.addAll(own.keySet());
            names.removeIf(name -> getAttribute(name) == null);
            return Collections.enumeration(names);
        }

        @Override
        public void setAttribute(String name, @Nullable Object value) {
            own.put(name, value);
        }

        @Override
        public void removeAttribute(String name) {
            own.put(name, null);
        }
    }
}

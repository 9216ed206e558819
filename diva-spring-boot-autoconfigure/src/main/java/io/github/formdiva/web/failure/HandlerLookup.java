package io.github.formdiva.web.failure;

import io.github.formdiva.web.IsolatedRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.UrlPathHelper;

/** Finds where a request is going before Spring MVC has dispatched it. */
final class HandlerLookup {

    private static final Log LOG = LogFactory.getLog(HandlerLookup.class);

    private HandlerLookup() {}

    /** There may be several, since the parameters that would choose among them cannot be read. */
    static List<?> candidates(ApplicationContext context, HttpServletRequest original) {
        String servlet = original.getHttpServletMapping().getServletName();
        if (!context.containsBean(servlet) || !context.isTypeMatch(servlet, DispatcherServlet.class)) {
            return List.of();
        }
        HttpServletRequest request = new IsolatedRequest(new ParameterlessRequest(original));
        try {
            ServletRequestPathUtils.parseAndCache(request);
            UrlPathHelper.defaultInstance.resolveAndCacheLookupPath(request);
            for (RouterFunctionMapping routes :
                    context.getBeansOfType(RouterFunctionMapping.class).values()) {
                HandlerExecutionChain route = routes.getHandler(request);
                if (route != null) {
                    return List.of(route.getHandler());
                }
            }
            return methods(context, request);
        } catch (Exception e) {
            LOG.trace("The request matches no handler", e);
            return List.of();
        }
    }

    /** Asking the mapping itself would fail on a {@code params} condition, and create a controller that is no singleton. */
    private static List<HandlerMethod> methods(ApplicationContext context, HttpServletRequest request) {
        TreeMap<RequestMappingInfo, List<HandlerMethod>> matches = new TreeMap<>((a, b) -> a.compareTo(b, request));
        for (var mapping :
                context.getBeansOfType(RequestMappingInfoHandlerMapping.class).values()) {
            mapping.getHandlerMethods().forEach((info, method) -> {
                RequestMappingInfo match = info.getActivePatternsCondition().getMatchingCondition(request) == null
                        ? null
                        : info.mutate().params().build().getMatchingCondition(request);
                if (match != null) {
                    matches.computeIfAbsent(match, key -> new ArrayList<>()).add(method);
                }
            });
        }
        return matches.isEmpty() ? List.of() : matches.firstEntry().getValue();
    }
}

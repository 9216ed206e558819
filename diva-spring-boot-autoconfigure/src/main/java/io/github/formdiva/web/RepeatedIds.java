package io.github.formdiva.web;

import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Ids;
import io.github.formdiva.model.ShownForm;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Warns, once for each pair, when two different forms of one request use the same id. */
final class RepeatedIds {

    private static final Log LOG = LogFactory.getLog(RepeatedIds.class);
    private static final String ATTRIBUTE = RepeatedIds.class.getName();

    /** An application can build forms with ever new names. */
    private static final int MAX_WARNINGS = 200;

    private final Set<List<String>> warned = ConcurrentHashMap.newKeySet();

    /** The name of the form that first used each id. */
    private record Owners(Map<String, String> byId) {}

    /** Most pages have one form, so its ids are only listed when a second one comes. */
    void check(ShownForm shown, HttpServletRequest request) {
        Object earlier = request.getAttribute(ATTRIBUTE);
        if (earlier instanceof Owners owners) {
            add(shown, owners);
        } else if (!(earlier instanceof ShownForm first)) {
            request.setAttribute(ATTRIBUTE, shown);
        } else if (!first.form().name().equals(shown.form().name())
                || !first.prefix().equals(shown.prefix())) {
            Owners owners = new Owners(new HashMap<>());
            add(first, owners);
            add(shown, owners);
            request.setAttribute(ATTRIBUTE, owners);
        }
    }

    private void add(ShownForm shown, Owners owners) {
        String name = shown.form().name();
        for (FormField field : shown.form().fields().all()) {
            if (!field.kind().isInput()) {
                continue;
            }
            String id = Ids.of(field, shown.form().idBase(), shown.prefix());
            String other = owners.byId().putIfAbsent(id, name);
            if (other != null
                    && !other.equals(name)
                    && warned.size() < MAX_WARNINGS
                    && warned.add(List.of(other, name))) {
                LOG.warn("The forms " + other + " and " + name + " were rendered for one page, and both use the id '"
                        + id
                        + "', so a label or an error's link may lead to the wrong control. Render and bind one of them"
                        + " as form.withPrefix(\"" + name + "\"), or give it an 'id_base' of its own");
            }
        }
    }
}

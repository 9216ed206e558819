package io.github.formdiva.sample.browser;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import nu.validator.validation.SimpleDocumentValidator;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks a page with the Nu validator, which carries its schemas with it. */
final class Nu {

    /** A name that the validator resolves inside its own jar. */
    private static final String SCHEMA = "http://s.validator.nu/html5-all.rnc";

    /** The schema nests too deeply for a thread's default stack. */
    private static final Executor DEEP_STACK = task -> new Thread(null, task, "nu", 64 << 20).start();

    private static Nu shared;

    private final SimpleDocumentValidator validator = new SimpleDocumentValidator(true, false, false);
    private final List<SAXParseException> found = new ArrayList<>();

    private Nu() {
        DefaultHandler collector = new DefaultHandler() {
            @Override
            public void error(SAXParseException error) {
                found.add(error);
            }
        };
        try {
            validator.setUpMainSchema(SCHEMA, collector);
            validator.setUpValidatorAndParsers(collector, false, false);
        } catch (Exception e) {
            throw new IllegalStateException("The Nu validator did not start", e);
        }
    }

    /** Each error with the markup that leads up to it. */
    static List<String> errors(String html) {
        return CompletableFuture.supplyAsync(() -> shared().check(html), DEEP_STACK)
                .join();
    }

    private static Nu shared() {
        if (shared == null) {
            shared = new Nu();
        }
        return shared;
    }

    private List<String> check(String html) {
        found.clear();
        try {
            validator.checkHtmlInputSource(new InputSource(new StringReader(html)));
        } catch (IOException | SAXException e) {
            throw new IllegalStateException("The Nu validator gave up", e);
        }
        List<String> lines = html.lines().toList();
        return found.stream()
                .map(error -> error.getMessage() + " At: " + excerpt(lines, error))
                .toList();
    }

    private static String excerpt(List<String> lines, SAXParseException error) {
        String line = lines.get(Math.max(0, Math.min(error.getLineNumber(), lines.size()) - 1));
        int end = Math.max(0, Math.min(error.getColumnNumber(), line.length()));
        return line.substring(Math.max(0, end - 200), end);
    }
}

package io.github.formdiva.autoconfigure;

import io.github.formdiva.error.DefinitionException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Shows the mistakes in the form definitions in place of a stack trace. */
final class DefinitionFailureAnalyzer extends AbstractFailureAnalyzer<DefinitionException> {

    @Override
    protected FailureAnalysis analyze(Throwable failure, DefinitionException cause) {
        return new FailureAnalysis(cause.getMessage(), "Correct the form definitions, and start again.", cause);
    }
}

package io.github.formdiva.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.formdiva.html.Html;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.core.NestedExceptionUtils;

/** This class shares a package with the library, so only its code source marks it as a caller. */
class LeaderTest {

    static class Dialects extends HashMap<String, Html> {}

    static class ApplicationError extends DivaException {
        ApplicationError() {
            super("application", "Failed");
        }
    }

    @Test
    void toStringPutsTheLeaderBeforeTheMessage() {
        int line = new Throwable().getStackTrace()[0].getLineNumber();
        var error = new UsageException("demo", "Bad [_1]", "x");

        assertThat(error)
                .hasToString("io.github.formdiva.error.UsageException: io.github.formdiva.error.LeaderTest"
                        + ".toStringPutsTheLeaderBeforeTheMessage(LeaderTest.java:" + (line + 1) + "): Bad 'x'");
    }

    @Test
    void skipsTheLibrary() {
        assertLeaderIsTheCall(() -> Html.HTML.element("nope"));
    }

    @Test
    void skipsReflection() {
        assertLeaderIsTheCall(() -> Html.class.getMethod("of", String.class).invoke(null, "nope"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @SuppressWarnings("unchecked")
    void skipsSpringProxiesAndTheJdk(boolean subclassProxy) {
        var factory = new ProxyFactory(new Dialects());
        factory.setProxyTargetClass(subclassProxy);
        var dialects = (Map<String, Html>) factory.getProxy();

        assertLeaderIsTheCall(() -> dialects.computeIfAbsent("nope", Html::of));
    }

    @Test
    void skipsTheConstructorOfAnApplicationsSubclass() {
        assertThat(new ApplicationError().leader())
                .startsWith(getClass().getName() + ".skipsTheConstructorOfAnApplicationsSubclass(");
    }

    @Test
    void saysSoWhenOnlyTheJdkCalled() {
        var result =
                CompletableFuture.completedFuture("nope").thenApplyAsync(Html::of, task -> new Thread(task).start());

        assertThat(errorOf(result::join).leader()).isEqualTo("unknown caller");
    }

    /** The lambda stands on the line that calls this method. */
    private static void assertLeaderIsTheCall(ThrowingCallable call) {
        int line = new Throwable().getStackTrace()[1].getLineNumber();

        assertThat(errorOf(call).leader())
                .startsWith(LeaderTest.class.getName() + ".lambda$")
                .endsWith("(LeaderTest.java:" + line + ")");
    }

    private static DivaException errorOf(ThrowingCallable call) {
        return (DivaException) NestedExceptionUtils.getMostSpecificCause(catchThrowable(call));
    }
}

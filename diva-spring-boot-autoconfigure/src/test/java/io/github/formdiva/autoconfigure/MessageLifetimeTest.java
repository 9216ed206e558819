package io.github.formdiva.autoconfigure;

import static io.github.formdiva.autoconfigure.Contexts.diva;
import static io.github.formdiva.autoconfigure.Contexts.form;
import static io.github.formdiva.autoconfigure.Contexts.generate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.MessageSource;
import org.springframework.context.support.StaticMessageSource;

class MessageLifetimeTest {

    private final ApplicationContextRunner boots = diva("spring.messages.basename=io/github/formdiva/web/messages")
            .withConfiguration(AutoConfigurations.of(MessageSourceAutoConfiguration.class));

    @Test
    void bootsMessagesAreKeptForTheirCacheDuration() {
        boots.withPropertyValues("spring.messages.cache-duration=30")
                .run(context -> assertThat(MessageLifetime.of(context)).hasSeconds(30));
        boots.run(context -> assertThat(MessageLifetime.of(context)).hasDays(365));
    }

    @Test
    void anyOtherSourceIsKeptForASecond() {
        boots.withPropertyValues("spring.messages.cache-duration=30")
                .withBean("messageSource", StaticMessageSource.class)
                .run(context -> assertThat(MessageLifetime.of(context)).hasSeconds(1));
    }

    @Test
    void withoutMessagesNothingChanges() {
        diva().run(context -> assertThat(MessageLifetime.of(context)).hasDays(365));
    }

    @Test
    void aChangedMessageReachesTheForm() {
        var messages = new StaticMessageSource();
        messages.addMessage("diva.fields.name.label", Locale.GERMAN, "Vorher");

        diva(form("contact"))
                .withBean("messageSource", MessageSource.class, () -> messages)
                .run(context -> {
                    assertThat(generate(context, "contact", Locale.GERMAN).html())
                            .contains("Vorher");
                    messages.addMessage("diva.fields.name.label", Locale.GERMAN, "Nachher");
                    await().untilAsserted(() -> assertThat(
                                    generate(context, "contact", Locale.GERMAN).html())
                            .contains("Nachher"));
                });
    }
}

package io.github.formdiva.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.resource;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;

class AheadOfTimeTest {

    record Address(String city) {}

    record Customer(String name, Address address) {}

    private final InMemoryGeneratedFiles files = new InMemoryGeneratedFiles();
    private final DefaultGenerationContext generation = new DefaultGenerationContext(
            new NameGenerator(org.springframework.javapoet.ClassName.get("demo", "Shop")), files);

    @BeforeEach
    void process() {
        try (var context = new AnnotationConfigApplicationContext()) {
            TestPropertyValues.of(
                            "diva.locations=optional:classpath:shop/forms/,optional:file:forms",
                            "diva.forms.customer.model=" + Customer.class.getCanonicalName(),
                            "diva.forms.customer.fields[0]=address.city")
                    .applyTo(context);
            context.register(DivaAutoConfiguration.class);
            new ApplicationContextAotGenerator().processAheadOfTime(context, generation);
            generation.writeGeneratedContent();
        }
    }

    @Test
    void theFormsBeansAreGeneratedAndNotRegisteredAgain() throws IOException {
        String registrations =
                files.getGeneratedFileContent(GeneratedFiles.Kind.SOURCE, "demo/Shop__BeanFactoryRegistrations.java");

        assertThat(registrations)
                .contains("registerBeanDefinition(\"customerForm\"", "registerAlias(\"customerForm\", \"customer\")")
                .doesNotContain("divaFormBeans");
    }

    @Test
    void hintsCoverFilesMessagesAndModels() {
        assertThat(generation.getRuntimeHints())
                .matches(resource().forResource("shop/forms/admin/order.yml"))
                .matches(resource().forResource("io/github/formdiva/messages_de.properties"))
                .matches(resource().forResource("META-INF/resources/diva/diva.js"))
                .matches(reflection().onMethodInvocation(Customer.class, "name"))
                .matches(reflection().onMethodInvocation(Address.class, "city"))
                .matches(resource().forResource("forms/order.yml").negate());
    }
}

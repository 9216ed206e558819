package io.github.formdiva.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.error.DefinitionException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;

/** Forms from YAML text, through the public API. */
public final class Definitions {

    private Definitions() {}

    public static Resource file(String name, String yaml) {
        return file(name, yaml.getBytes(StandardCharsets.UTF_8));
    }

    public static Resource file(String name, byte[] content) {
        return new ByteArrayResource(content) {
            @Override
            public String getFilename() {
                return name;
            }
        };
    }

    /** The forms of a file called test.yml. */
    public static DivaForms load(String yaml) {
        return DivaForms.load(file("test.yml", yaml));
    }

    /** The form "test", from its keys. */
    public static FormDiva form(String yaml) {
        return load(yaml).get("test");
    }

    /** A form whose only field is called "f" and has these keys. */
    public static FormDiva field(String keys) {
        return form("fields: [{name: f, " + keys + "}]");
    }

    /** The mistakes of a file, one a line. */
    public static String report(String yaml) {
        var error = catchThrowableOfType(DefinitionException.class, () -> {
            var forms = load(yaml);
            forms.names().forEach(name -> forms.get(name).generate());
        });
        assertThat(error).as("the mistakes of %s", yaml).isNotNull();
        return error.mistakes().stream()
                .map(mistake -> mistake.file() + ":" + mistake.line() + " " + mistake.form()
                        + (mistake.field() == null ? "" : "." + mistake.field()) + ": " + mistake.problem() + " "
                        + mistake.fix())
                .collect(Collectors.joining("\n"));
    }
}

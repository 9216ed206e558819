package io.github.formdiva;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.kind.ControlType;
import io.github.formdiva.model.kind.FileKind;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.widget.BuiltIns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the kinds and the widgets know what type a field has. Other code asks the kind what to do. */
class KindsTest {

    private static final Path SOURCES = Path.of("src/main/java/io/github/formdiva");

    /** The Perl spellings are those of single types, {@code html}, {@code test} and themes know elements, and a syntax is a kind's part. */
    private static final List<String> MAY_NAME_TYPES =
            List.of("model/kind", "widget", "definition/compat", "html", "test", "theme", "value/Syntax.java");

    private static final Pattern TYPE_BRANCH = typeBranch();

    private static final List<ArchRule> RULES = List.of(
            noClasses()
                    .that(areOutside("model.kind", "widget", "theme"))
                    .should()
                    .accessTargetWhere(DescribedPredicate.describe("a trait or input type", KindsTest::readsType)),
            noClasses()
                    .that(areOutside("model.kind", "bind.read"))
                    .should()
                    .dependOnClassesThat(DescribedPredicate.describe(
                            "are one kind",
                            type -> type.isAssignableTo(Kind.class) && !type.isEquivalentTo(Kind.class))));

    private static DescribedPredicate<JavaClass> areOutside(String... packages) {
        return DescribedPredicate.describe(
                "are outside " + List.of(packages),
                type -> !type.getName().matches("io.github.formdiva.Widget(\\$.*)?")
                        && Stream.of(packages)
                                .noneMatch(name -> type.getPackageName().startsWith("io.github.formdiva." + name)));
    }

    private static boolean readsType(JavaAccess<?> access) {
        JavaClass owner = access.getTargetOwner();
        return owner.isEquivalentTo(Widget.Trait.class)
                || (owner.isAssignableTo(Widget.class)
                        && Set.of("traits", "inputType").contains(access.getName()))
                || (owner.isEquivalentTo(ControlType.class) && access.getName().matches("[A-Z_]+|ordinal|name"));
    }

    /** A comparison of {@code type()} or a syntax, a test of a kind's class, or a comparison with a type's name. */
    private static Pattern typeBranch() {
        String names = BuiltIns.all().stream().map(Widget::type).collect(Collectors.joining("|", "\"(", ")\""));
        return Pattern.compile(String.join(
                "|",
                "\\b(field|other|widget)(\\(\\))?\\.type\\(\\)\\s*\\.(equals|startsWith|matches)",
                "switch \\([\\w.()]*(type|syntax)\\(\\)\\)",
                "[=!]= Syntax\\.",
                "instanceof \\w*Kind\\b",
                "\\b\\w*([tT]ype|kind)\\w*(\\(\\))?\\s*\\.equals\\(" + names,
                names + "\\.equals\\(",
                "case " + names));
    }

    @Test
    void noOtherClassReadsATraitOrKnowsOneKind() {
        var library = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("io.github.formdiva");

        RULES.forEach(rule -> rule.check(library));
    }

    @Test
    void noOtherSourceComparesAType() throws IOException {
        List<String> found = new ArrayList<>();
        List<Path> sources;
        try (Stream<Path> files = Files.walk(SOURCES)) {
            sources = files.filter(Files::isRegularFile)
                    .filter(file -> MAY_NAME_TYPES.stream().noneMatch(SOURCES.relativize(file)::startsWith))
                    .toList();
        }
        for (Path source : sources) {
            TYPE_BRANCH
                    .matcher(Files.readString(source))
                    .results()
                    .forEach(hit -> found.add(source + ": " + hit.group()));
        }

        assertThat(sources).hasSizeGreaterThan(200);
        assertThat(found).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(classes = {ByTrait.class, ByInputType.class, ByControl.class, ByKind.class})
    void theRulesFindABranch(Class<?> offender) {
        var classes = new ClassFileImporter().importClasses(offender);

        assertThat(RULES).anyMatch(rule -> rule.evaluate(classes).hasViolation());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "field.type().equals(name)",
                "switch (field.type()) {",
                "syntax == Syntax.DATE",
                "kind instanceof TypedKind",
                "inputType.equals(\"file\")",
                "\"radio\".equals(name)",
                "case \"textarea\" ->"
            })
    void theSearchFindsABranch(String code) {
        assertThat(code).containsPattern(TYPE_BRANCH);
    }

    static final class ByTrait {
        boolean test(Set<Widget.Trait> traits) {
            return traits.contains(Widget.Trait.ROWS);
        }
    }

    static final class ByInputType {
        boolean test(FormField field) {
            return field.widget().inputType().isEmpty();
        }
    }

    static final class ByControl {
        boolean test(ControlType control) {
            return control == ControlType.FILE;
        }
    }

    static final class ByKind {
        boolean test(FormField field) {
            return field.kind() instanceof FileKind;
        }
    }
}

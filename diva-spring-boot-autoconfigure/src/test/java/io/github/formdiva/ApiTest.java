package io.github.formdiva;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever is in the API is promised for good, so a new type has to be added here on purpose. */
class ApiTest {

    private static final String BASE = "io.github.formdiva";
    private static final Set<String> API_PACKAGES = Set.of(BASE, BASE + ".error", BASE + ".html", BASE + ".test");
    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(BASE);

    private static final String TYPES = """
            Choice ChoiceSource ChoiceSource$Context ChoiceSource$Searchable DataValue DivaForms
            FormBuilder FormBuilder$Field FormDiva FormStore FormStore$Entry FormStore$Kind
            RenderedField RenderedForm Submission Theme Theme$Part
            ExtendedTheme Theme$ChoiceParts Theme$FieldParts Theme$Structure Theme$SummaryParts
            Widget Widget$Field Widget$Option Widget$Output Widget$Plan Widget$Post Widget$Slot Widget$State Widget$Trait
            error.DataException error.DefinitionException error.DivaException error.FormAccessException
            error.Mistake error.UsageException
            html.Element html.Html html.Options html.RadioGroup
            test.FormPage
            web.FormHelper
            """;

    @Test
    void hasExactlyTheseTypes() {
        assertThat(api().map(type -> type.getName().substring(BASE.length() + 1)))
                .containsExactlyInAnyOrder(TYPES.split("\\s+"));
    }

    @Test
    void noSignatureShowsAnInternalType() {
        List<JavaClass> shown = api().flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .filter(type -> type.getName().startsWith(BASE))
                .toList();

        assertThat(shown).isNotEmpty().isSubsetOf(api().toList());
    }

    @Test
    void everyOtherPackageSaysThatItIsInternal() {
        assertThat(LIBRARY.stream().map(JavaClass::getPackageName).distinct())
                .filteredOn(name -> !API_PACKAGES.contains(name))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                        .content()
                        .containsIgnoringCase("internal"));
    }

    private static Stream<JavaClass> api() {
        return LIBRARY.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(type -> API_PACKAGES.contains(type.getPackageName())
                        || type.getName().startsWith(BASE + ".web.FormHelper"));
    }
}

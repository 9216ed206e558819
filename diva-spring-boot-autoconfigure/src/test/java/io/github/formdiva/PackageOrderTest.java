package io.github.formdiva;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PackageOrderTest {

    private static final String BASE = "io.github.formdiva";
    private static final String ROOT = "";

    /** From the top down. A package may use itself and the levels below its own. */
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("test"),
            Set.of("autoconfigure"),
            Set.of("web", "jpa", "data", "validation", "security"),
            Set.of("form"),
            Set.of("steps"),
            Set.of("yaml", "bind", "render", "model.resolve"),
            Set.of("bind.validate", "render.compile"),
            Set.of("bind.write", "render.markup"),
            Set.of("store", "bind.read", "widget"),
            Set.of("bind.input"),
            Set.of("state"),
            Set.of("options"),
            Set.of("model"),
            Set.of("model.kind"),
            Set.of("model.rule", "i18n"),
            Set.of("definition", "value"),
            Set.of("value.language", "theme"),
            Set.of(ROOT),
            Set.of("html"),
            Set.of("error"));

    /** Their static factories reach the implementation in the form package. */
    private static final Set<String> FACTORIES = Set.of(BASE + ".FormDiva", BASE + ".DivaForms");

    @Test
    void packagesImportDownwardOnly() {
        var library = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages(BASE);

        classes().should(new ImportDownward()).check(library);
    }

    private static final class ImportDownward extends ArchCondition<JavaClass> {

        ImportDownward() {
            super("import only packages on lower levels");
        }

        @Override
        public void check(JavaClass type, ConditionEvents events) {
            if (levelOf(type) < 0) {
                events.add(SimpleConditionEvent.violated(type, type.getName() + " is in a package that has no level"));
                return;
            }
            for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                if (!mayUse(type, dependency.getTargetClass().getBaseComponentType())) {
                    events.add(SimpleConditionEvent.violated(dependency, dependency.getDescription()));
                }
            }
        }
    }

    private static boolean mayUse(JavaClass origin, JavaClass target) {
        return !target.getName().startsWith(BASE + ".")
                || packageOf(origin).equals(packageOf(target))
                || levelOf(origin) < levelOf(target)
                || (FACTORIES.contains(origin.getName()) && packageOf(target).equals("form"))
                || (origin.getName().equals(BASE + ".ExtendedTheme")
                        && target.getName().equals(BASE + ".theme.Themes"));
    }

    private static int levelOf(JavaClass type) {
        for (int level = 0; level < LEVELS.size(); level++) {
            if (LEVELS.get(level).contains(packageOf(type))) {
                return level;
            }
        }
        return -1;
    }

    /** The name below the base package. A subpackage that has no level of its own belongs to its parent. */
    private static String packageOf(JavaClass type) {
        String name = type.getPackageName().equals(BASE)
                ? ROOT
                : type.getPackageName().substring(BASE.length() + 1);
        return LEVELS.stream().anyMatch(level -> level.contains(name)) ? name : name.split("\\.")[0];
    }
}

package io.github.formdiva.yaml;

import static io.github.formdiva.yaml.Trees.show;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.definition.FormSource;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.yaml.env.EnvironmentForms;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;

class EnvironmentFormsTest {

    private static final String SHORT = """
            diva:
              forms:
                contact: {fields: [z]}
                contact-short:
                  label_class: a
                  fields: [x, y]
                  override:
                    address.city: {values: {ab: one, AB: two}}
            """;

    @TempDir
    Path config;

    private final List<Mistake> mistakes = new ArrayList<>();
    private final Map<String, Object> variables = new HashMap<>();
    private final StandardEnvironment environment = new StandardEnvironment();
    private final SpringApplication application = new SpringApplication(Object.class);

    @BeforeEach
    void replaceVariables() {
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        environment.getPropertySources().replace(name, new SystemEnvironmentPropertySource(name, variables));
    }

    @Test
    void noFormsIsFine() throws IOException {
        write("application.yml", "diva:\n  theme: plain\n  forms:\n");
        assertThat(tree(start())).isEmpty();
    }

    @Test
    void keepsWhatBootConvertsOrDrops() throws IOException {
        write("application.yml", """
                shared: &shared {class: wide, min: 010}
                diva:
                  forms:
                    a:
                      fields:
                        - {l: 😀😀, v: [NO, on, 01234, 1:30, 1.10, 2031-02-03, 0x1F, 1_000]}
                        - {<<: *shared, attributes: {hx-on:click: x, "@click.stop": y, "[a.b]": z, "c[0]": w}}
                        - {a: null, b: [], c: "", d: {}}
                      override:
                        address.city: {values: {NO: Norway, 01: Jan, 1.10: x, ab: y, AB: z}}
                    customer.edit: {"hidden": [{"n":"id"}]}
                """);
        assertThat(tree(start()))
                .isEqualTo("a={fields=["
                        + "{l='😀😀' v=['NO' 'on' '01234' '1:30' '1.10' '2031-02-03' '0x1F' '1_000']} "
                        + "{class='wide' min='010' attributes={hx-on:click='x' @click.stop='y' a.b='z' c[0]='w'}} "
                        + "{a=null b=[] c='' d={}}] "
                        + "override={address.city={values={NO='Norway' 01='Jan' 1.10='x' ab='y' AB='z'}}}} "
                        + "customer.edit={hidden=[{n='id'}]}");
    }

    @Test
    void yamlKeysMayBeFlat() throws IOException {
        write("application.yml", """
                diva.forms.a:
                  fields[0]: {name: NO}
                  override.x.label: on
                diva.forms.a.fields[1].name: y
                diva:
                  forms.b: {}
                  forms:
                    a.theme: 01
                """);
        assertThat(tree(start()))
                .isEqualTo("a={fields=[{name='NO'} {name='y'}] override={x={label='on'}} theme='01'} b={}");
    }

    @Test
    void profilesAndImportsMergeMapsAndReplaceLists() throws IOException {
        write("application.yml", SHORT + """
                spring.config.import: more.yml
                ---
                spring.config.activate.on-profile: off-duty
                diva.forms.unused.fields: [x]
                ---
                spring.config.activate.on-profile: dev
                diva.forms:
                  contact:
                  contactShort: {labelClass: NO, override: {address.city: {values: {Ab: three, AB: 02}}}}
                """);
        write("more.yml", "diva.forms.imported.fields: [1.10]");
        write("application-dev.yml", "diva.forms.contact-short.fields: [on]");
        List<FormSource> forms = start("--spring.profiles.active=dev");
        assertThat(tree(forms))
                .isEqualTo("contact={fields=['z']} contact-short={label_class='NO' fields=['on'] "
                        + "override={address.city={values={ab='one' AB='02' Ab='three'}}}} imported={fields=['1.10']}");
        assertThat(forms.get(1).place()).isEqualTo(place("application.yml", 4));
        assertThat(Trees.entry(forms.get(1).body(), "label_class").place()).isEqualTo(place("application.yml", 17));
        assertThat(Trees.entry(forms.get(1).body(), "fields").place()).isEqualTo(place("application-dev.yml", 1));
    }

    @Test
    void readsPropertiesFiles() throws IOException {
        write("application.properties", """
                diva.forms.a.fields[1].values.0=No
                diva.forms.a.fields[1].values.1=Yes
                diva.forms.a.fields[0].values[1.10]=x
                diva.forms.a.fields[0].values[01]=y
                diva.forms.a.hidden.0: 'id'
                diva.forms.a.neworder=b, c
                diva.forms.a.override[address.city].attributes.hx-on\\:click=
                """);
        List<FormSource> forms = start();
        assertThat(tree(forms))
                .isEqualTo("a={fields=[{values={1.10='x' 01='y'}} {values={0='No' 1='Yes'}}] hidden=[''id''] "
                        + "neworder='b, c' override={address.city={attributes={hx-on:click=''}}}}");
        assertThat(Trees.entry(forms.get(0).body(), "neworder").place()).isEqualTo(place("application.properties", 6));
    }

    @Test
    void variablesMeetTheSpellingOfOtherSourcesAndLoseToTheCommandLine() throws IOException {
        write("application.yml", SHORT);
        variables.put("DIVA_FORMS_CONTACTSHORT_LABELCLASS", "b");
        variables.put("DIVA_FORMS_CONTACTSHORT_FIELDS_0_NAME", "007");
        variables.put("DIVA_FORMS_CONTACT_SHORT_OVERRIDE_ADDRESS_CITY_LABEL", "Town");
        variables.put("DIVA_FORMS_CONTACT_INPUT_CLASS", "c");
        variables.put("DIVA_FORMS_SIGNUP_THEME", "lost");
        variables.put("OTHER_DIVA_FORMS_CONTACT_THEME", "ignored");
        List<FormSource> forms = start("--diva.forms.sign-up.theme=plain");
        assertThat(tree(forms))
                .isEqualTo("contact={fields=['z'] input_class='c'} contact-short={label_class='b' "
                        + "fields=[{name='007'}] override={address.city={values={ab='one' AB='two'} label='Town'}}} "
                        + "sign-up={theme='plain'}");
        assertThat(Trees.entry(forms.get(0).body(), "input_class").place())
                .hasToString("environment variable DIVA_FORMS_CONTACT_INPUT_CLASS");
        assertThat(Trees.entry(forms.get(2).body(), "theme").place()).hasToString("commandLineArgs");
    }

    @Test
    void variablesFollowTheApplicationsPrefix() {
        application.setEnvironmentPrefix("shop");
        variables.put("SHOP_DIVA_FORMS_A_FIELDS", "x,y");
        variables.put("DIVA_FORMS_B_FIELDS", "z");
        assertThat(tree(start())).isEqualTo("a={fields='x,y'}");
    }

    @Test
    void placeholdersGiveTheTypedText() throws IOException {
        write("application.yml", """
                shop: {zipCode: 01234, both: "${shop.zip-code} ${COUNTRY}"}
                diva.forms.a.fields: ["${shop.both}", "${absent:NO}", "${absent}", '\\${COUNTRY}']
                """);
        variables.put("COUNTRY", "SE");
        assertThat(tree(start())).isEqualTo("a={fields=['01234 SE' 'NO' '${absent}' '${COUNTRY}']}");
    }

    @Test
    void readsAnyObjectsOfAMapSource() {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("diva.forms.a.fields", List.of(Map.of("values", new int[] {1, 2})));
        values.put("diva.forms.a.closed", true);
        values.put("diva.forms.a.max", new BigDecimal("1E+3"));
        values.put("diva.forms.a.label", null);
        values.put("diva.formsmore.b", "x");
        CompositePropertySource composite = new CompositePropertySource("all");
        composite.addPropertySource(new MapPropertySource("test", values));
        environment.getPropertySources().addFirst(composite);
        assertThat(tree(read())).isEqualTo("a={fields=[{values=['1' '2']}] closed='true' max='1000' label=null}");
    }

    @Test
    void readsYamlFromAnyResource() throws IOException {
        load(new ByteArrayResource("{diva: {forms: {a: {fields: [NO, 010], x: ~}}}}".getBytes(UTF_8)));
        assertThat(tree(read())).isEqualTo("a={fields=['NO' '010'] x=null}");
    }

    @Test
    void usesBootsValuesWhenTheResourceCannotBeReadAgain() throws IOException {
        load(new InputStreamResource(new ByteArrayInputStream("diva.forms.a.fields: [x, 1]".getBytes(UTF_8))));
        assertThat(tree(read())).isEqualTo("a={fields=['x' '1']}");
    }

    @Test
    void usesBootsValuesWhenTheFileHasChanged() throws IOException {
        write("application.yml", "diva.forms.a.fields: [x]");
        start();
        write("application.yml", "diva.forms.a.fields: [y]");
        assertThat(tree(read())).isEqualTo("a={fields=['x']}");
    }

    @Test
    void reportsEveryMistakeAndNoneOutsideDiva() throws IOException {
        write("application.yml", """
                other: !!set {a}
                loop: ${loop}
                diva.forms.a:
                  label: ${loop}
                  hidden: !!binary YQ==
                diva.forms.b.theme: x
                diva.forms.b: {theme: y}
                """);
        start("--diva.forms.a.fields[1]=x", "--diva.forms.c=x", "--diva.forms.c.theme=y");
        assertThat(mistakes)
                .extracting(mistake -> mistake.line() + " " + mistake.problem())
                .satisfiesExactlyInAnyOrder(
                        text -> assertThat(text).startsWith("4 A placeholder cannot be resolved: Circular"),
                        text -> assertThat(text).isEqualTo("5 The YAML tag !!binary is not supported."),
                        text -> assertThat(text).startsWith("7 'theme' is set twice"),
                        text -> assertThat(text).isEqualTo("0 The list 'fields' has no item [0]."),
                        text -> assertThat(text).isEqualTo("0 'c' has both a value and entries below it."));
    }

    @Test
    void formsMustBeAMap() throws IOException {
        write("application.yml", "diva:\n  forms:\n    - name: a\n");
        assertThat(start()).isEmpty();
        assertThat(mistakes).extracting(Mistake::problem).containsExactly("'diva.forms' must hold forms by name.");
    }

    private void write(String file, String content) throws IOException {
        Files.writeString(config.resolve(file), content);
    }

    private void load(Resource resource) throws IOException {
        new YamlPropertySourceLoader().load("test", resource).forEach(environment.getPropertySources()::addFirst);
    }

    private Place place(String file, int line) {
        return new Place(config.resolve(file).toString(), line);
    }

    private List<FormSource> start(String... args) {
        application.setEnvironment(environment);
        application.setWebApplicationType(WebApplicationType.NONE);
        application.setBannerMode(Banner.Mode.OFF);
        application.setLogStartupInfo(false);
        application.setDefaultProperties(Map.of("spring.config.location", "file:" + config + "/"));
        application.run(args).close();
        return read();
    }

    private List<FormSource> read() {
        return EnvironmentForms.read(environment, mistakes::add);
    }

    private String tree(List<FormSource> forms) {
        assertThat(mistakes).isEmpty();
        return show(forms);
    }
}

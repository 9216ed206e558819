package io.github.formdiva.definition;

import static io.github.formdiva.support.Definitions.file;
import static io.github.formdiva.support.Definitions.load;
import static io.github.formdiva.support.Definitions.report;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.formdiva.DivaForms;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {

    record Person(String name, int age, Thread.State state) {}

    @Test
    void oneReportHoldsThemAllInOrder() {
        var first = file("a.yml", """
                contact:
                  lable_class: wide
                  fields:
                    - name: mail
                      type: emial
                      requierd: true
                    - {name: age, type: number, default: old}
                    - age
                    - {name: other, id: formdiva_age}
                short:
                  extends: contact
                  neworder: [mial]
                orphan:
                  extends: contcat
                hen: {extends: egg}
                egg: {extends: hen}
                """);
        var second = file("b.yml", """
                person:
                  model: io.github.formdiva.definition.MistakesTest.Person
                  fields: [nmae]
                contact: {fields: [a]}
                """);
        assertThatExceptionOfType(DefinitionException.class)
                .isThrownBy(() -> DivaForms.load(first, second))
                .withMessage("""
                The form definitions have 11 mistakes:

                a.yml:2, form 'contact'
                    Unknown key 'lable_class'.
                    Fix: Did you mean 'label_class'?

                a.yml:5, form 'contact', field 'mail'
                    Unknown type 'emial'.
                    Fix: Did you mean 'email'?

                a.yml:6, form 'contact', field 'mail'
                    Unknown key 'requierd'.
                    Fix: Did you mean 'required'?

                a.yml:7, form 'contact', field 'age'
                    A field of type 'number' cannot hold the default 'old'.
                    Fix: Write it as in 1234.5.

                a.yml:8, form 'contact', field 'age'
                    The name 'age' is used twice; the first is at a.yml:7.
                    Fix: Rename or remove one of them.

                a.yml:9, form 'contact', field 'other'
                    The id 'formdiva_age' is used twice; the field 'age' has it too.
                    Fix: Give one of them another 'id'.

                a.yml:12, form 'short', field 'mial'
                    The form 'contact' has no field 'mial'.
                    Fix: Did you mean 'mail'?

                a.yml:14, form 'orphan'
                    There is no form 'contcat' to extend.
                    Fix: Did you mean 'contact'?

                a.yml:16, form 'egg'
                    The forms extend each other in a cycle: hen -> egg -> hen.
                    Fix: Remove one 'extends'.

                b.yml:3, form 'person', field 'nmae'
                    The class io.github.formdiva.definition.MistakesTest$Person has no property 'nmae'.
                    Fix: Did you mean 'name'? A field without a property needs 'mapped: false'.

                b.yml:4, form 'contact'
                    The form is defined twice; the first is at a.yml:1.
                    Fix: Rename or remove one of them.""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lable: A                         | Unknown key 'lable'. Did you mean 'label'?
            label: A, l: B                   | 'label' and 'l' are the same key. Keep one of them.
            required: maybe                  | 'required' cannot be 'maybe'. Write true or false.
            maxlength: -1                    | 'maxlength' cannot be '-1'. Write a whole number, 0 or more.
            attributes: [a]                  | 'attributes' cannot be a list. Write a map of names to values, such as {name: value}.
            access: null                     | 'access' has no value. Write any, a list of users and roles, or [] for nobody.
            id: a b                          | The id 'a b' is empty or holds a space. Write one word.
            pattern: '('                     | 'pattern' cannot be '('. Mend the regular expression: Unclosed group.
            minlength: 3, maxlength: 2       | 'minlength' cannot be '3'. Write a value that is not above 'maxlength'.
            type: number, min: 3, max: 2     | 'min' cannot be '3'. Write a value that is not above 'max'.
            type: number, step: 0            | 'step' cannot be '0'. Write a number above 0, or any.
            type: date, min: soon | 'min' cannot be 'soon'. Write it as in 2030-03-27. Or write today or now, as in today-18y (d, w, m or y).
            type: date, default: 2030-02-30  | A field of type 'date' cannot hold the default '2030-02-30'. Write it as in 2030-03-27.
            type: color, default: red        | A field of type 'color' cannot hold the default 'red'. Write it as in "#336699", with the quotes.
            type: checkbox, default: x       | A field of type 'checkbox' cannot hold the default 'x'. Write true or false, or give the checkbox 'values'.
            default: [a, b]                  | The default is a list, but the field holds one value. Write one value, or add 'multiple: true'.
            type: file, max_size: big        | 'max_size' cannot be 'big'. Write a size, such as 500KB or 2MB.
            type: radio, columns: 7          | 'columns' cannot be 7. Write a number from 1 to 6.
            type: text, fields: [a]          | A field of type 'text' cannot hold 'fields'. Use fieldset, tabs, panel or rows.
            extra: 'title="a'                | In 'extra', the value of 'title' has no closing quote. Add " at its end.
            extra: '><b'                     | '><b' is not an attribute name. Write attributes as name="value", with spaces between them.
            extra: name=g                    | The attribute 'name' cannot be replaced. Use the field's 'name' key, or withPrefix().
            extra: maxlength=x               | The attribute 'maxlength' cannot be 'x'. Write a whole number, 0 or more.
            t: select, v: [{label: A}]       | An option has no 'value'. Write {value: ..., label: ...} or {group: ..., values: [...]}.
            t: select, v: [{value: a, lable: A}] | Unknown key 'lable' in an option. Did you mean 'label'?
            t: select, v: {G: {H: [a]}}      | The group 'H' stands inside another. HTML has one level of groups: move it out, or use a tree.
            """)
    void ofAField(String keys, String text) {
        assertThat(report("fields:\n- {name: f, " + keys + "}")).isEqualTo("test.yml:2 test.f: " + text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {feilds: [a]}                           | test: Unknown key 'feilds'. Did you mean 'fields'?
            {theme: plain}                          | test: The form has no fields. Give it 'fields', such as fields: [name, email], or 'extends'.
            {fields: [{label: A}]}                  | test: A field has no name. Write a bare name, or a map such as {name: email, type: email}.
            {fields: [{nmae: a}]}                   | test: A field has no name. Did you mean 'name' for 'nmae'?
            {fields: [a], method: put}              | test: Unknown method 'put'. Write get or post.
            {fields: [a], theme: bootstrap}         | test: Unknown theme 'bootstrap'. Did you mean 'bootstrap5'?
            {fields: [a], model: Nobody}            | test: The model class 'Nobody' was not found. Write its full name, such as com.acme.Customer.
            {fields: [a], neworder: [a]}            | test: 'neworder' needs a parent. Add 'extends', or remove it.
            {extends: test}                         | test: The forms extend each other in a cycle: test -> test. Remove one 'extends'.
            {fields: [a], hidden: [a]}              | test.a: The name 'a' is used twice; the first is at test.yml:1. Rename or remove one of them.
            {hidden: [{n: a, t: password}]}         | test.a: A field of type 'password' cannot be hidden. Move it to the visible fields, or leave it out.
            {hidden: [{n: a, t: file}]}             | test.a: A field of type 'file' cannot be hidden. Move it to the visible fields, or leave it out.
            {fields: [a, a_label]}                  | test.a_label: The id 'formdiva_a_label' is used twice; the field 'a' has it too. Give one of them another 'id'.
            {fields: [{n: a, comment: C}, a-comment]} | test.a-comment: The id 'formdiva_a-comment' is used twice; the field 'a' has it too. Give one of them another 'id'.
            """)
    void ofAForm(String yaml, String text) {
        assertThat(report(yaml)).isEqualTo("test.yml:1 " + text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fields: [b]                     | child: A derived form cannot have 'fields'. Declare the fields in the parent, and choose among them with 'neworder'.
            id_base: x                      | child: A derived form cannot have 'id_base'. Remove it; withPrefix() gives a form other ids.
            neworder: [age], newhidden: [age] | child.age: The name 'age' is used twice. List it once, in 'neworder' or in 'newhidden'.
            override: {aeg: {l: A}}         | child.aeg: The form 'parent' has no field 'aeg'. Did you mean 'age'?
            override: {age: {name: b}}      | child.age: An override cannot change 'name'. Change it in the parent.
            override: {age: A}              | child.age: An override cannot be 'A'. Write the keys to change, such as {required: true}.
            override: {age: {lable: A}}     | child.age: Unknown key 'lable'. Did you mean 'label'?
            override: {age: {d: 1.5}}       | child.age: A field of type 'number' cannot hold the default '1.5'. Write a value that int can hold.
            override: {state: {d: NWE}}     | child.state: A field of type 'select' cannot hold the default 'NWE'. Did you mean 'NEW'?
            """)
    void ofADerivedForm(String keys, String text) {
        assertThat(report("parent: {model: " + Person.class.getName()
                        + ", fields: [age, state]}\nchild: {extends: parent, " + keys + "}"))
                .isEqualTo("test.yml:2 " + text);
    }

    @Test
    void aParentsMistakeIsReportedOnce() {
        assertThat(report("child: {extends: parent}\nparent: {theme: plian,\n  fields: [{name: a, lable: A}]}"))
                .isEqualTo("""
                test.yml:2 parent: Unknown theme 'plian'. Did you mean 'plain'?
                test.yml:3 parent.a: Unknown key 'lable'. Did you mean 'label'?""");
    }

    @Test
    void anOrphanAndATwinStillHaveTheirKeysChecked() {
        var error = catchThrowableOfType(
                DefinitionException.class,
                () -> DivaForms.load(
                        file("a.yml", "twin: {extends: nobody, clsoed: true}"),
                        file("b.yml", "twin: {fields: [a], clsoed: true}")));
        assertThat(error.mistakes())
                .hasSize(4)
                .filteredOn("problem", "Unknown key 'clsoed'.")
                .extracting("file")
                .containsExactly("a.yml", "b.yml");
    }

    @Test
    void anUnknownFormOrFieldGivesTheNearestName() {
        var forms = load("contact: {fields: [email]}");
        assertThatExceptionOfType(UsageException.class)
                .isThrownBy(() -> forms.get("contcat"))
                .withMessage("There is no form 'contcat'. Did you mean 'contact'?");
        assertThatExceptionOfType(UsageException.class)
                .isThrownBy(() -> forms.get("contact").generate().field("emial"))
                .withMessage("The form 'contact' has no field 'emial'. Did you mean 'email'?");
    }
}

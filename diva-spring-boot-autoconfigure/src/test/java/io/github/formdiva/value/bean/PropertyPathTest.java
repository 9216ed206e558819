package io.github.formdiva.value.bean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PropertyPathTest {

    record Car(boolean insured) {}

    record Owner(List<Car> cars, int[] scores, Map<String, Car> named, Car spare) {}

    private final Owner owner =
            new Owner(List.of(new Car(true)), new int[] {4, 5}, Map.of("a.b", new Car(false)), null);

    @Test
    void splitsAtDotsAndBrackets() {
        assertThat(path("cars[0].insured").steps()).containsExactly("cars", "0", "insured");
        assertThat(path("named[a.b][c]").steps()).containsExactly("named", "a.b", "c");
        assertThat(path("[]").steps()).containsExactly("[]");
    }

    @Test
    void readsThroughListsArraysAndMaps() {
        assertThat(path("cars[0].insured").read(owner)).isEqualTo(true);
        assertThat(path("scores[1]").read(owner)).isEqualTo(5);
        assertThat(path("named[a.b].insured").read(owner)).isEqualTo(false);
        assertThat(path("owner.scores[0]").read(Map.of("owner", owner))).isEqualTo(4);
    }

    @Test
    void aGapIsNoValue() {
        assertThat(path("cars[9].insured").read(owner)).isNull();
        assertThat(path("spare.insured").read(owner)).isNull();
        assertThat(path("a.b").read(Map.of("a", "text"))).isNull();
        assertThat(path("a").read(Map.of("a", Optional.empty()))).isNull();
    }

    @Test
    void aWholeKeyWinsOverNestedMaps() {
        assertThat(path("a.b").read(Map.of("a.b", Optional.of(1), "a", Map.of("b", 2))))
                .isEqualTo(1);
    }

    @Test
    void onePathServesSeveralClasses() {
        record Boat(String insured) {}
        PropertyPath path = path("insured");

        assertThat(List.of(new Car(true), new Boat("no"), Map.of("insured", 1), new Car(false)))
                .map(data -> path.read(data))
                .containsExactly(true, "no", 1, false);
    }

    @Test
    void aMissingPropertyNamesItsClass() {
        assertThatThrownBy(() -> path("cars[0].colour").read(owner))
                .isInstanceOf(MissingPropertyException.class)
                .hasMessage(Car.class.getName() + " has no property 'colour'");
    }

    @Test
    void followsDeclaredTypes() {
        assertThat(path("cars").resolve(Owner.class).itemType()).isEqualTo(Car.class);
        assertThat(path("scores[0]").resolve(Owner.class).itemType()).isEqualTo(int.class);
        assertThat(path("named[x].insured").resolve(Owner.class).property().owner())
                .isEqualTo(Car.class);
        assertThat(path("any.thing").resolve(Map.class).itemType()).isEqualTo(Object.class);
    }

    private static PropertyPath path(String text) {
        return new PropertyPath(text, new BeanIntrospector(Persistence.NONE, BeanValidation.NONE));
    }
}

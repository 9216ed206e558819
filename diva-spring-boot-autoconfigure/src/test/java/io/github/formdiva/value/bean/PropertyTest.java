package io.github.formdiva.value.bean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropertyTest {

    private final BeanIntrospector beans = new BeanIntrospector(Persistence.NONE, BeanValidation.NONE);

    static class Base<K> {
        private K id;

        public K getId() {
            return id;
        }

        public void setId(K id) {
            this.id = id;
        }

        public List<Integer> getScores() {
            return List.of();
        }
    }

    public static class Account extends Base<Long> {
        public static String shared;
        public final String fixed = "fixed";
        public Optional<String> nickname = Optional.empty();
        private String hidden;
        private boolean isActive;
        private int xAxis;

        public boolean isActive() {
            return isActive;
        }

        public void setActive(boolean active) {
            isActive = active;
        }

        public int getxAxis() {
            return xAxis;
        }

        public void setxAxis(int value) {
            xAxis = value;
        }

        public void setxAxis(String value) {
            throw new AssertionError("The wrong overload");
        }

        public String getBroken() {
            throw new ArithmeticException("own");
        }
    }

    @Test
    void writesAndReadsEverySpelling() {
        assertKeeps("id", 7L);
        assertKeeps("active", true);
        assertKeeps("isActive", true);
        assertKeeps("xAxis", 3);
        assertKeeps("nickname", "demo");
    }

    @Test
    void resolvesGenericTypes() {
        assertThat(property("id").type().toClass()).isEqualTo(Long.class);
        assertThat(property("scores").type().getGeneric().toClass()).isEqualTo(Integer.class);
        assertThat(property("nickname").type().toClass()).isEqualTo(String.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"class", "shared", "hidden", "hashCode", "toString", "missing"})
    void isNoProperty(String name) {
        assertThat(beans.find(Account.class, name)).isNull();
    }

    @Test
    void aPersistentClassOpensItsFields() {
        Account account = new Account();
        var persistence = new Persistence() {
            @Override
            public boolean isPersistent(Class<?> type) {
                return true;
            }
        };
        Property.find(Account.class, "hidden", persistence).write(account, "open");

        assertThat(account.hidden).isEqualTo("open");
    }

    @Test
    void finalFieldsAndComponentsAreReadOnly() {
        record Point(int x) {}

        assertThat(property("fixed").isWritable()).isFalse();
        assertThat(beans.get(Point.class, "x").isWritable()).isFalse();
        assertThat(beans.get(Point.class, "x").read(new Point(4))).isEqualTo(4);
    }

    @Test
    void theApplicationsExceptionComesUnwrapped() {
        assertThatThrownBy(() -> property("broken").read(new Account())).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void listsNamesForSuggestions() {
        assertThat(beans.names(Account.class))
                .contains("id", "nickname", "active")
                .doesNotContain("class", "hidden");
    }

    private void assertKeeps(String name, Object value) {
        Account account = new Account();
        assertThat(property(name).isWritable()).as(name).isTrue();
        property(name).write(account, value);
        assertThat(property(name).read(account)).isEqualTo(value);
    }

    private Property property(String name) {
        return beans.get(Account.class, name);
    }
}

package io.github.formdiva.zoo;

import java.util.Objects;
import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext;
import org.hibernate.bytecode.enhance.spi.Enhancer;
import org.hibernate.bytecode.enhance.spi.UnloadedField;
import org.hibernate.bytecode.internal.BytecodeProviderInitiator;
import org.springframework.core.OverridingClassLoader;
import org.springframework.util.ClassUtils;

/** Loads a class of models again, with its entities as Hibernate's build plugin would leave them. */
final class Enhancing extends OverridingClassLoader {

    private final Enhancer enhancer = BytecodeProviderInitiator.buildDefaultBytecodeProvider()
            .getEnhancer(new DefaultEnhancementContext() {
                @Override
                public boolean doBiDirectionalAssociationManagement(UnloadedField field) {
                    return false;
                }
            });
    private final String outer;

    private Enhancing(Class<?> models) {
        super(models.getClassLoader());
        outer = models.getName();
    }

    static Class<?> load(Class<?> models) {
        return ClassUtils.resolveClassName(models.getName(), new Enhancing(models));
    }

    @Override
    protected boolean isEligibleForOverriding(String name) {
        return (name + "$").startsWith(outer + "$");
    }

    @Override
    protected byte[] transformIfNecessary(String name, byte[] bytes) {
        return Objects.requireNonNullElse(enhancer.enhance(name, bytes), bytes);
    }
}

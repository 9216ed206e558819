package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;

/** Diva is compiled against one Boot version. All that it calls must exist in this one, also where no test goes. */
class LinkageTest {
    record Member(String owner, String name, String descriptor) {
        boolean exists() {
            try {
                Class<?> type = ClassUtils.forName(Type.getObjectType(owner).getClassName(), null);
                // An interface has Object's methods, though not as a superclass.
                return Stream.of(type, Object.class)
                        .flatMap(Member::declaredFrom)
                        .anyMatch((name + descriptor)::equals);
            } catch (ClassNotFoundException | LinkageError e) {
                return false;
            }
        }

        private static Stream<String> declaredFrom(Class<?> type) {
            return Stream.of(
                            Stream.of(type.getDeclaredMethods()).map(m -> m.getName() + Type.getMethodDescriptor(m)),
                            Stream.of(type.getDeclaredConstructors())
                                    .map(c -> "<init>" + Type.getConstructorDescriptor(c)),
                            Stream.of(type.getDeclaredFields()).map(f -> f.getName() + Type.getDescriptor(f.getType())),
                            Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                                    .flatMap(Member::declaredFrom)
                                    .filter(inherited -> !inherited.startsWith("<init>")))
                    .flatMap(members -> members);
        }
    }

    private final List<Member> used = new ArrayList<>();

    @Test
    void everyMethodAndFieldThatDivaUsesExists() throws IOException {
        for (Resource file :
                new PathMatchingResourcePatternResolver().getResources("classpath*:io/github/formdiva/**/*.class")) {
            new ClassReader(file.getContentAsByteArray()).accept(new Uses(), ClassReader.SKIP_DEBUG);
        }

        assertThat(used).anyMatch(member -> member.owner().startsWith("org/hibernate/"));
        assertThat(used.stream().distinct().filter(member -> !member.owner().startsWith("java/") && !member.exists()))
                .isEmpty();
    }

    private final class Uses extends ClassVisitor {
        Uses() {
            super(SpringAsmInfo.ASM_VERSION);
        }

        @Override
        public MethodVisitor visitMethod(int access, String method, String type, String signature, String[] thrown) {
            return new MethodVisitor(api) {
                @Override
                public void visitMethodInsn(
                        int code, String owner, String name, String descriptor, boolean onInterface) {
                    used.add(new Member(owner, name, descriptor));
                }

                @Override
                public void visitFieldInsn(int code, String owner, String name, String descriptor) {
                    used.add(new Member(owner, name, descriptor));
                }

                @Override
                public void visitInvokeDynamicInsn(
                        String name, String descriptor, Handle bootstrap, Object... arguments) {
                    for (Object argument : arguments) {
                        if (argument instanceof Handle target) {
                            used.add(new Member(target.getOwner(), target.getName(), target.getDesc()));
                        }
                    }
                }
            };
        }
    }
}

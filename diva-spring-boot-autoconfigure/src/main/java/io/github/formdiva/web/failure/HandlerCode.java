package io.github.formdiva.web.failure;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.util.ClassUtils;

/** The fields that a controller's method reads and the types that it calls, also through its other methods and classes. */
final class HandlerCode {

    private final Set<String> ownTypes = new HashSet<>();
    /** By a method's name and descriptor: the names of the fields, types and own methods in it. */
    private final Map<String, Set<String>> mentions = new HashMap<>();

    private HandlerCode() {}

    /** Null where there are no class files, as in a native image. */
    static @Nullable Set<String> namesIn(Class<?> controller, Method method) {
        List<Class<?>> types = new ArrayList<>(ClassUtils.getAllInterfacesForClassAsSet(controller));
        for (Class<?> type = controller; type != null && type != Object.class; type = type.getSuperclass()) {
            types.add(type);
        }
        HandlerCode code = new HandlerCode();
        types.forEach(type -> code.ownTypes.add(Type.getInternalName(type)));
        try {
            for (Class<?> type : types) {
                code.read(type, null);
                for (Class<?> member : type.getNestMembers()) {
                    if (member.getName().startsWith(type.getName() + "$") && !types.contains(member)) {
                        code.read(member, member.getName());
                    }
                }
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            return null;
        }
        Set<String> names = new HashSet<>();
        code.collect(method.getName() + Type.getMethodDescriptor(method), names);
        return names;
    }

    /** A nested class counts as a whole, under its name: anybody may call the methods of an anonymous one. */
    private void read(Class<?> type, @Nullable String nestedName) throws IOException {
        try (InputStream file = type.getResourceAsStream(ClassUtils.getClassFileName(type))) {
            new ClassReader(file).accept(new Methods(nestedName), ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        }
    }

    private void collect(String name, Set<String> names) {
        if (names.add(name)) {
            mentions.getOrDefault(name, Set.of()).forEach(next -> collect(next, names));
        }
    }

    private final class Methods extends ClassVisitor {

        private final @Nullable String nestedName;

        Methods(@Nullable String nestedName) {
            super(SpringAsmInfo.ASM_VERSION);
            this.nestedName = nestedName;
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String method, String types, @Nullable String signature, String @Nullable [] thrown) {
            Set<String> names =
                    mentions.computeIfAbsent(nestedName != null ? nestedName : method + types, key -> new HashSet<>());
            return new MethodVisitor(SpringAsmInfo.ASM_VERSION) {
                @Override
                public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
                    if (ownTypes.contains(owner)) {
                        names.add(name);
                    }
                }

                @Override
                public void visitMethodInsn(
                        int opcode, String owner, String name, String descriptor, boolean isInterface) {
                    names.add(ownTypes.contains(owner) ? name + descriptor : owner.replace('/', '.'));
                }

                @Override
                public void visitInvokeDynamicInsn(
                        String name, String descriptor, Handle factory, Object... arguments) {
                    for (Object argument : arguments) {
                        if (argument instanceof Handle lambda) {
                            visitMethodInsn(0, lambda.getOwner(), lambda.getName(), lambda.getDesc(), false);
                        }
                    }
                }
            };
        }
    }
}

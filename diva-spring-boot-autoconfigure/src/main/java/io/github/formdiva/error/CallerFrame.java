package io.github.formdiva.error;

import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Proxy;
import java.security.CodeSource;
import java.util.List;

/** Finds the code that called Diva. */
final class CallerFrame {

    private static final StackWalker WALKER = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
    private static final String BASE_PACKAGE = "io.github.formdiva.";
    private static final String DIVA_LOCATION = locationOf(CallerFrame.class);
    private static final List<String> PROXY_PACKAGES =
            List.of("org.springframework.aop.", "org.springframework.cglib.");

    private CallerFrame() {}

    static String find() {
        return WALKER.walk(frames -> frames.dropWhile(CallerFrame::constructsTheError)
                .filter(frame -> isCaller(frame.getDeclaringClass()))
                .findFirst()
                .map(CallerFrame::describe)
                .orElse("unknown caller"));
    }

    /** An application's own subclass is outside Diva, but its constructor is not where the error arose. */
    private static boolean constructsTheError(StackFrame frame) {
        Class<?> type = frame.getDeclaringClass();
        return type == CallerFrame.class
                || (DivaException.class.isAssignableFrom(type)
                        && frame.getMethodName().equals("<init>"));
    }

    private static boolean isCaller(Class<?> type) {
        return !isDiva(type) && !isJdk(type) && !isProxy(type);
    }

    /** Checks both, since an application may use a subpackage of Diva's, or share a shaded jar with Diva. */
    private static boolean isDiva(Class<?> type) {
        return type.getName().startsWith(BASE_PACKAGE) && locationOf(type).equals(DIVA_LOCATION);
    }

    private static boolean isJdk(Class<?> type) {
        String module = type.getModule().getName();
        return module != null && (module.startsWith("java.") || module.startsWith("jdk."));
    }

    private static boolean isProxy(Class<?> type) {
        String name = type.getName();
        return Proxy.isProxyClass(type)
                || name.contains("$$SpringCGLIB$$")
                || PROXY_PACKAGES.stream().anyMatch(name::startsWith);
    }

    private static String locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null ? "" : String.valueOf(source.getLocation());
    }

    /** Leaves out the class loader and the module, which {@code StackFrame.toString()} would begin with. */
    private static String describe(StackFrame frame) {
        return new StackTraceElement(
                        frame.getClassName(), frame.getMethodName(), frame.getFileName(), frame.getLineNumber())
                .toString();
    }
}

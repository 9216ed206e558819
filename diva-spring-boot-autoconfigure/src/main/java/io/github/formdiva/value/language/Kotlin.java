package io.github.formdiva.value.language;

import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;

/** The way in to the classes that need kotlin-reflect. They are loaded only once a Kotlin class is met. */
public final class Kotlin {

    private Kotlin() {}

    /** Whether it is an application's Kotlin class, and can be looked into. */
    static boolean isKotlin(Class<?> type) {
        return KotlinDetector.isKotlinReflectPresent()
                && KotlinDetector.isKotlinType(type)
                && !type.isSynthetic()
                && !type.getName().startsWith("kotlin.");
    }

    /** Null unless Kotlin declares the property, in this class or in one above it. */
    public static @Nullable KotlinProperty property(Class<?> owner, String name) {
        for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
            if (isKotlin(type)) {
                return KotlinProperty.find(type, name);
            }
        }
        return null;
    }

    /** Null for a Java class, and where there is no primary constructor with parameters. */
    public static @Nullable KotlinConstructor primaryConstructor(Class<?> type) {
        return isKotlin(type) && !type.isEnum() && !type.isAnonymousClass() ? KotlinConstructor.find(type) : null;
    }

    /** Null for any other class. */
    public static @Nullable ValueClass valueClass(Class<?> type) {
        return isKotlin(type) ? ValueClass.of(type) : null;
    }

    /** Whether a getter threw because a {@code lateinit} property has no value yet. */
    public static boolean isUnset(@Nullable Throwable thrown) {
        return thrown != null && thrown.getClass().getName().equals("kotlin.UninitializedPropertyAccessException");
    }

    /** Without the hash that Kotlin adds to the accessors of a value class, as in {@code email-VMCeZmU}. */
    public static String plainName(String name) {
        int hyphen = name.indexOf('-');
        return hyphen < 0 ? name : name.substring(0, hyphen);
    }
}

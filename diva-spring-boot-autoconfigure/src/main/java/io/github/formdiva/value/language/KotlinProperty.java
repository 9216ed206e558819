package io.github.formdiva.value.language;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KClass;
import kotlin.reflect.KMutableProperty;
import kotlin.reflect.KProperty;
import kotlin.reflect.KType;
import kotlin.reflect.full.KClasses;
import kotlin.reflect.jvm.ReflectJvmMapping;
import org.jspecify.annotations.Nullable;

/**
 * What Kotlin knows of a property.
 *
 * @param getter the public one, whatever name the compiler gave it; so is the setter
 * @param refusesNull false for a computed property, which nobody has to fill
 */
public record KotlinProperty(
        @Nullable Method getter,
        @Nullable Method setter,
        boolean refusesNull,
        @Nullable ValueClass valueClass) {

    static @Nullable KotlinProperty find(Class<?> owner, String name) {
        for (KProperty<?> property : KClasses.getMemberProperties(JvmClassMappingKt.getKotlinClass(owner))) {
            if (property.getName().equals(name)) {
                return of(property);
            }
        }
        return null;
    }

    private static @Nullable KotlinProperty of(KProperty<?> property) {
        Method getter = ReflectJvmMapping.getJavaGetter(property);
        Field field = ReflectJvmMapping.getJavaField(property);
        Member member = getter != null ? getter : field;
        ValueClass valueClass = ValueClass.of(property.getReturnType());
        // What UInt or Duration wraps is not the number that it stands for.
        if (member == null
                || !Kotlin.isKotlin(member.getDeclaringClass())
                || (valueClass != null && !Kotlin.isKotlin(valueClass.type()))) {
            return null;
        }
        Method setter =
                property instanceof KMutableProperty<?> mutable ? ReflectJvmMapping.getJavaSetter(mutable) : null;
        boolean isStored = setter != null || (field != null && field.getName().equals(property.getName()));
        return new KotlinProperty(
                ifPublic(getter), ifPublic(setter), isStored && refusesNull(property.getReturnType()), valueClass);
    }

    private static @Nullable Method ifPublic(@Nullable Method method) {
        return method != null && Modifier.isPublic(method.getModifiers()) && method.trySetAccessible() ? method : null;
    }

    /** A type parameter may stand for a nullable type, and one that is inferred from Java ends in "!". */
    static boolean refusesNull(KType type) {
        return !type.isMarkedNullable()
                && type.getClassifier() instanceof KClass<?>
                && !type.toString().endsWith("!");
    }
}

package org.assayj;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.assayj.plugin.command.AssayCommand;
import org.junit.jupiter.api.Test;

/** What programs may use: all that is public and not marked as internal. */
class LibraryInterfaceTest {
  private static final JavaClasses PRODUCT = ArchitectureTest.PRODUCT;

  private static boolean isVisible(HasModifiers part) {
    return !Collections.disjoint(
            part.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED))
        && !part.getModifiers().contains(JavaModifier.SYNTHETIC);
  }

  private static boolean isOffered(JavaClass type) {
    return isVisible(type)
        && !type.isAnnotatedWith(Internal.class)
        && !type.getPackage().isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(LibraryInterfaceTest::isOffered).orElse(true);
  }

  private static Stream<JavaClass> classes() {
    return PRODUCT.stream()
        .filter(LibraryInterfaceTest::isOffered)
        .filter(
            type ->
                !type.isAssignableTo(AssayCommand.class)
                    || !type.getModifiers().contains(JavaModifier.ABSTRACT));
  }

  /** A script names a command by its class, and calls none of its methods. */
  private static Stream<JavaMember> members() {
    return classes()
        .filter(type -> !type.isAssignableTo(AssayCommand.class))
        .flatMap(type -> type.getMembers().stream())
        .filter(member -> isVisible(member) && !member.isAnnotatedWith(Internal.class))
        .filter(
            member ->
                !member.getName().matches("equals|hashCode|toString|valueOf")
                    && !(member.getOwner().isEnum() && member.getName().equals("values")));
  }

  private static List<JavaType> types(JavaMember member) {
    if (member instanceof JavaField field) {
      return List.of(field.getType());
    }
    JavaCodeUnit code = (JavaCodeUnit) member;
    return Stream.concat(Stream.of(code.getReturnType()), code.getParameterTypes().stream())
        .toList();
  }

  private static String line(JavaMember member) {
    List<String> types =
        types(member).stream()
            .map(type -> type.getName().replaceAll("([a-z0-9]+\\.)+", ""))
            .toList();
    return member.getOwner().getName()
        + (member.getModifiers().contains(JavaModifier.STATIC) ? "." : "#")
        + member.getName()
        + (member instanceof JavaField
            ? ""
            : "(" + String.join(", ", types.subList(1, types.size())) + ")")
        + ": "
        + types.get(0);
  }

  @Test
  void isWhatWasReleased() throws IOException {
    Released.check(
        "library.txt",
        Stream.concat(
            classes().map(JavaClass::getName), members().map(LibraryInterfaceTest::line)));
  }

  @Test
  void needsNoInternalClass() {
    assertThat(
            members()
                .filter(
                    member ->
                        types(member).stream()
                            .flatMap(type -> type.getAllInvolvedRawTypes().stream())
                            .anyMatch(
                                type ->
                                    type.getPackageName().startsWith("org.assayj")
                                        && !isOffered(type)))
                .map(LibraryInterfaceTest::line))
        .isEmpty();
  }
}

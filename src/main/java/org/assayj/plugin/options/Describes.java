package org.assayj.plugin.options;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A command's own description of an option that it inherits, in place of the general one. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Inherited
@Repeatable(Describes.Several.class)
public @interface Describes {
  /** The option's key. */
  String option();

  /** What the dialog and the help say of it. */
  String as();

  /** Java's holder for several of them on one command. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @Inherited
  @interface Several {
    Describes[] value();
  }
}

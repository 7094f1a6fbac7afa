package org.esa.snap.core.gpf.annotations;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
public @interface OperatorMetadata {
  String alias();

  String category() default "";

  String version() default "";

  String authors() default "";

  String copyright() default "";

  String description() default "";
}

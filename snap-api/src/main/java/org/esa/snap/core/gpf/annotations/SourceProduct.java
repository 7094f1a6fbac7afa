package org.esa.snap.core.gpf.annotations;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
public @interface SourceProduct {
  String alias() default "";

  String description() default "";
}

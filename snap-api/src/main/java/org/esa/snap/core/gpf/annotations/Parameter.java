package org.esa.snap.core.gpf.annotations;

import com.bc.ceres.binding.Converter;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
public @interface Parameter {
  String label() default "";

  String description() default "";

  String defaultValue() default "";

  @SuppressWarnings("rawtypes") // As SNAP declares it.
  Class<? extends Converter> converter() default Converter.class;
}

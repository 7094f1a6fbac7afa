package com.bc.ceres.binding;

public interface Converter<T> {
  Class<? extends T> getValueType();

  T parse(String text) throws ConversionException;

  String format(T value);
}

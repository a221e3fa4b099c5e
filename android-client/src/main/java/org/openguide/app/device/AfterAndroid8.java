package org.openguide.app.device;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a method that checks Android's version before it calls what Android 8 lacks. */
@Target(ElementType.METHOD)
public @interface AfterAndroid8 {}

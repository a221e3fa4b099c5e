package org.openguide.app.screens;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Tells NullAway that Android calls this before any other method. */
@Target(ElementType.METHOD)
@interface Initializer {}

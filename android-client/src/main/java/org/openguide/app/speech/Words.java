package org.openguide.app.speech;

/** The string resources, for classes that do not know Android. */
public interface Words {
  String get(int id, Object... arguments);
}

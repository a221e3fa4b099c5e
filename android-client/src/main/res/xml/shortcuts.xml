<?xml version="1.0" encoding="utf-8"?>
<shortcuts xmlns:android="http://schemas.android.com/apk/res/android">
  <shortcut
      android:icon="@mipmap/launcher"
      android:shortcutId="talk"
      android:shortcutLongLabel="@string/shortcut_talk"
      android:shortcutShortLabel="@string/talk">
    <intent
        android:action="org.openguide.app.TALK"
        android:targetClass="org.openguide.app.screens.ShortcutActivity"
        android:targetPackage="org.openguide.app"/>
  </shortcut>
  <shortcut
      android:icon="@mipmap/launcher"
      android:shortcutId="stop"
      android:shortcutLongLabel="@string/shortcut_stop"
      android:shortcutShortLabel="@string/stop">
    <intent
        android:action="org.openguide.app.STOP"
        android:targetClass="org.openguide.app.screens.ShortcutActivity"
        android:targetPackage="org.openguide.app"/>
  </shortcut>
</shortcuts>

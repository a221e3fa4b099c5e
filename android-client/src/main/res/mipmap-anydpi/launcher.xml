<?xml version="1.0" encoding="utf-8"?>
<adaptive-icon xmlns:android="http://schemas.android.com/apk/res/android">
  <background android:drawable="@color/teal"/>
  <foreground>
    <inset android:drawable="@drawable/arrow" android:inset="27%"/>
  </foreground>
</adaptive-icon>

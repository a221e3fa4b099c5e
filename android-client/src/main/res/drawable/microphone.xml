<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="96dp" android:height="96dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:fillColor="@color/black" android:pathData="M9,5a3,3 0 0 1 6,0v6a3,3 0 0 1 -6,0z"/>
  <path
      android:pathData="M6,11a6,6 0 0 0 12,0M12,17v4M8.5,21h7"
      android:strokeColor="@color/black" android:strokeLineCap="round" android:strokeWidth="1.8"/>
</vector>

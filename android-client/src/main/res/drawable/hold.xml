<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
  <item android:state_activated="true">
    <shape>
      <solid android:color="@color/white"/>
      <stroke android:width="10dp" android:color="@color/mint"/>
      <corners android:radius="16dp"/>
    </shape>
  </item>
  <item>
    <shape>
      <solid android:color="@color/mint"/>
      <corners android:radius="16dp"/>
    </shape>
  </item>
</selector>

<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:fitsSystemWindows="true"
    android:orientation="vertical">
  <ScrollView
      android:id="@+id/scroll"
      android:layout_width="match_parent"
      android:layout_height="0dp"
      android:layout_weight="1"
      android:fadeScrollbars="false">
    <LinearLayout
        android:id="@+id/column"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:orientation="vertical">
      <org.openguide.app.screens.HeadingView
          android:id="@+id/title"
          style="@style/Text.Heading"
          android:textColor="@color/white"
          android:textSize="26sp"/>
    </LinearLayout>
  </ScrollView>
  <org.openguide.app.screens.CaptionView
      android:id="@+id/caption"
      style="@style/Text.Caption"
      android:ellipsize="end"
      android:maxLines="3"
      android:visibility="gone"/>
  <include layout="@layout/stop"/>
</LinearLayout>

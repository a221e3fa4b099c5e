<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:fitsSystemWindows="true"
    android:orientation="vertical">

  <!-- Whatever happens in here, Stop keeps its place. -->
  <LinearLayout
      android:layout_width="match_parent"
      android:layout_height="0dp"
      android:layout_weight="1"
      android:orientation="vertical">

    <org.openguide.app.screens.TalkButton
        android:id="@+id/talk"
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_margin="4dp"
        android:layout_weight="5"
        android:background="@drawable/filled"
        android:contentDescription="@string/talk"
        android:focusable="true"
        android:gravity="center"
        android:orientation="vertical"
        android:padding="8dp">
      <ImageView
          android:layout_width="match_parent"
          android:layout_height="0dp"
          android:layout_weight="1"
          android:importantForAccessibility="no"
          android:src="@drawable/microphone"/>
      <TextView
          android:id="@+id/talk_label"
          android:layout_width="wrap_content"
          android:layout_height="wrap_content"
          android:importantForAccessibility="no"
          android:text="@string/talk"
          android:textColor="@color/black"
          android:textSize="32sp"
          android:textStyle="bold"/>
    </org.openguide.app.screens.TalkButton>

    <org.openguide.app.screens.HoldPad
        android:id="@+id/hold"
        style="@style/Text.Button.Main"
        android:layout_height="0dp"
        android:layout_weight="6"
        android:background="@drawable/hold"
        android:text="@string/hold"
        android:visibility="gone"/>
    <Button
        android:id="@+id/lead"
        style="@style/Text.Button.Main"
        android:background="@drawable/hold"
        android:text="@string/lead"
        android:visibility="gone"/>
    <Button
        android:id="@+id/pair_again"
        style="@style/Text.Button"
        android:text="@string/pair_again"
        android:visibility="gone"/>

    <ScrollView
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_weight="3"
        android:fadeScrollbars="false">
      <LinearLayout
          android:layout_width="match_parent"
          android:layout_height="wrap_content"
          android:orientation="vertical">
        <TextView
            android:id="@+id/status"
            style="@style/Text"
            android:layout_margin="0dp"
            android:paddingHorizontal="10dp"
            android:textColor="@color/grey"
            android:textSize="14sp"/>
        <org.openguide.app.screens.CaptionView
            android:id="@+id/caption"
            style="@style/Text.Caption"
            android:layout_margin="0dp"
            android:padding="@null"
            android:paddingHorizontal="10dp"
            android:text="@string/first_hint"/>
      </LinearLayout>
    </ScrollView>

    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content">
      <Button android:id="@+id/repeat" style="@style/Text.Button.Half" android:text="@string/repeat"/>
      <Button android:id="@+id/type" style="@style/Text.Button.Half" android:text="@string/type"/>
    </LinearLayout>
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content">
      <Button
          android:id="@+id/help"
          style="@style/Text.Button.Half"
          android:contentDescription="@string/help_spoken"
          android:text="@string/help"/>
      <Button android:id="@+id/more" style="@style/Text.Button.Half" android:text="@string/more"/>
    </LinearLayout>
  </LinearLayout>

  <include layout="@layout/stop"/>
</LinearLayout>

<?xml version="1.0" encoding="utf-8"?>
<Button xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/stop"
    style="@style/Text.Button"
    android:background="@drawable/stop"
    android:minHeight="104dp"
    android:padding="0dp"
    android:text="@string/stop"
    android:textSize="34sp"
    android:textStyle="bold"/>

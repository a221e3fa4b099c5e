<?xml version="1.0" encoding="utf-8"?>
<EditText xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Text"
    android:background="@drawable/field"
    android:imeOptions="actionGo|flagNoExtractUi"
    android:importantForAutofill="no"
    android:inputType="textMultiLine"
    android:maxLines="4"
    android:minHeight="64dp"
    android:padding="12dp"/>

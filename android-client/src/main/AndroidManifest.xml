<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="org.openguide.app"
    android:versionCode="1">
  <uses-sdk android:minSdkVersion="26" android:targetSdkVersion="35"/>

  <uses-permission android:name="android.permission.CAMERA"/>
  <uses-permission android:name="android.permission.CHANGE_WIFI_MULTICAST_STATE"/>
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE"/>
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE_CONNECTED_DEVICE"/>
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE_MICROPHONE"/>
  <uses-permission android:name="android.permission.INTERNET"/>
  <uses-permission android:name="android.permission.POST_NOTIFICATIONS"/>
  <uses-permission android:name="android.permission.RECORD_AUDIO"/>
  <uses-permission android:name="android.permission.VIBRATE"/>
  <uses-permission android:name="android.permission.WAKE_LOCK"/>
  <uses-feature android:name="android.hardware.camera" android:required="false"/>
  <uses-feature android:name="android.hardware.microphone" android:required="false"/>

  <queries>
    <intent>
      <action android:name="android.speech.RecognitionService"/>
    </intent>
    <intent>
      <action android:name="android.intent.action.TTS_SERVICE"/>
    </intent>
  </queries>

  <application
      android:name=".OpenGuideApp"
      android:allowBackup="false"
      android:icon="@mipmap/launcher"
      android:label="@string/app_name"
      android:theme="@style/OpenGuide"
      android:usesCleartextTraffic="false">

    <!-- Every screen is upright, so that Stop is always at the same end of the phone. -->
    <activity
        android:name=".screens.MainActivity"
        android:configChanges="keyboard|keyboardHidden|navigation"
        android:exported="true"
        android:launchMode="singleTask"
        android:screenOrientation="portrait">
      <intent-filter>
        <action android:name="android.intent.action.MAIN"/>
        <category android:name="android.intent.category.LAUNCHER"/>
      </intent-filter>
      <meta-data android:name="android.app.shortcuts" android:resource="@xml/shortcuts"/>
    </activity>
    <activity
        android:name=".screens.PairActivity"
        android:configChanges="keyboard|keyboardHidden|navigation"
        android:exported="true"
        android:label="@string/pair_title"
        android:screenOrientation="portrait">
      <intent-filter>
        <action android:name="android.intent.action.VIEW"/>
        <category android:name="android.intent.category.DEFAULT"/>
        <category android:name="android.intent.category.BROWSABLE"/>
        <data android:scheme="openguide" android:host="pair"/>
      </intent-filter>
    </activity>
    <activity
        android:name=".screens.ShortcutActivity"
        android:excludeFromRecents="true"
        android:taskAffinity=""
        android:theme="@android:style/Theme.NoDisplay"/>
    <activity
        android:name=".screens.TypeActivity"
        android:configChanges="keyboard|keyboardHidden|navigation"
        android:label="@string/type"
        android:screenOrientation="portrait"
        android:windowSoftInputMode="stateVisible|adjustResize"/>
    <activity
        android:name=".screens.TeachActivity"
        android:configChanges="keyboard|keyboardHidden|navigation"
        android:label="@string/teach"
        android:screenOrientation="portrait"/>
    <activity android:name=".screens.CameraActivity" android:label="@string/camera" android:screenOrientation="portrait"/>
    <activity android:name=".screens.HistoryActivity" android:label="@string/history" android:screenOrientation="portrait"/>
    <activity android:name=".screens.ManualActivity" android:label="@string/manual" android:screenOrientation="portrait"/>
    <activity android:name=".screens.MoreActivity" android:label="@string/more" android:screenOrientation="portrait"/>
    <activity android:name=".screens.PermissionActivity" android:screenOrientation="portrait"/>
    <activity android:name=".screens.SettingsActivity" android:label="@string/settings" android:screenOrientation="portrait"/>
    <activity android:name=".screens.ThingsActivity" android:label="@string/things" android:screenOrientation="portrait"/>

    <service
        android:name=".background.GuideService"
        android:foregroundServiceType="connectedDevice|microphone"/>
  </application>
</manifest>

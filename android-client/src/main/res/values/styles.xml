<?xml version="1.0" encoding="utf-8"?>
<resources>
  <!-- Each text has a contrast of 7 to 1 or more with what is behind it. -->
  <color name="black">#000000</color>
  <color name="white">#FFFFFF</color>
  <color name="grey">#D0D6D5</color>
  <color name="slate">#1F2A29</color>
  <color name="yellow">#FFD83D</color>
  <color name="mint">#7FE3D6</color>
  <color name="teal">#0B6B6B</color>
  <color name="red">#B00000</color>

  <style name="OpenGuide" parent="android:Theme.Material.NoActionBar">
    <item name="android:windowBackground">@color/black</item>
    <item name="android:colorBackground">@color/black</item>
    <item name="android:statusBarColor">@color/black</item>
    <item name="android:navigationBarColor">@color/black</item>
    <item name="android:colorAccent">@color/yellow</item>
    <item name="android:colorControlNormal">@color/white</item>
    <item name="android:windowSoftInputMode">stateHidden|adjustResize</item>
  </style>

  <style name="Text">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_margin">4dp</item>
    <item name="android:textColor">@color/white</item>
    <item name="android:textSize">20sp</item>
  </style>

  <style name="Text.Paragraph">
    <item name="android:padding">6dp</item>
  </style>

  <style name="Text.Caption" parent="Text.Paragraph">
    <item name="android:textColor">@color/yellow</item>
  </style>

  <style name="Text.Heading" parent="Text.Paragraph">
    <item name="android:paddingTop">16dp</item>
    <item name="android:textColor">@color/mint</item>
    <item name="android:textSize">22sp</item>
    <item name="android:textStyle">bold</item>
  </style>

  <style name="Text.Choice">
    <item name="android:minHeight">56dp</item>
    <item name="android:paddingLeft">8dp</item>
  </style>

  <style name="Text.Button">
    <item name="android:background">@drawable/outlined</item>
    <item name="android:minHeight">64dp</item>
    <item name="android:padding">8dp</item>
    <item name="android:stateListAnimator">@null</item>
    <item name="android:textAllCaps">false</item>
  </style>

  <style name="Text.Button.Half">
    <item name="android:layout_width">0dp</item>
    <item name="android:layout_height">match_parent</item>
    <item name="android:layout_weight">1</item>
    <item name="android:minHeight">56dp</item>
    <item name="android:padding">4dp</item>
    <item name="android:textSize">18sp</item>
  </style>

  <style name="Text.Button.Main">
    <item name="android:background">@drawable/filled</item>
    <item name="android:minHeight">80dp</item>
    <item name="android:textColor">@color/black</item>
    <item name="android:textSize">22sp</item>
    <item name="android:textStyle">bold</item>
  </style>
</resources>

<?xml version="1.0" encoding="utf-8"?>
<CheckBox style="@style/Text.Choice"/>

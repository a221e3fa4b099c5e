<?xml version="1.0" encoding="utf-8"?>
<org.openguide.app.screens.HeadingView style="@style/Text.Heading"/>

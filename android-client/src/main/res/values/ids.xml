<?xml version="1.0" encoding="utf-8"?>
<resources>
  <item name="address" type="id"/>
  <item name="code" type="id"/>
  <item name="name" type="id"/>
  <item name="number" type="id"/>
  <item name="request" type="id"/>
</resources>

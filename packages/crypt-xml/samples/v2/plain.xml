<?xml version="1.0" encoding="UTF-8"?>
<config>
  <add key="db" value='a "b" &amp; zoë' encrypt="@value" />
  <Resource user="app" password="pass123" encrypt="true @password">content</Resource>
</config>

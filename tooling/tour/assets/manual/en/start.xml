<?xml version="1.0" encoding="UTF-8"?>
<chapter id="start">
    <title>Getting started</title>

    <para>Publish the shop's settings once, at start-up. See also <xref linkend="secrets"/>.</para>

    <programlisting language="javascript"><![CDATA[
Defaults.setShared('locale', 'de');
]]></programlisting>
</chapter>

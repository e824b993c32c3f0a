<?xml version="1.0" encoding="UTF-8"?>
<chapter id="start">
    <title>Erste Schritte</title>

    <para>Legen Sie die Einstellungen einmal beim Start fest. Siehe <xref linkend="secrets"/>.</para>

    <programlisting language="javascript"><![CDATA[
Defaults.setShared('locale', 'de');
]]></programlisting>
</chapter>

<?xml version="1.0" encoding="UTF-8"?>
<chapter id="log">
    <title>The log</title>

    <para>
        Look after the log <emphasis>every</emphasis> day, as the café’s guests do.
    </para>
</chapter>

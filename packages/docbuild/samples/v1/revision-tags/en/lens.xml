<?xml version="1.0" encoding="UTF-8"?>
<chapter id="lens">
    <title>The lens</title>

    <para>
        Look after the lens <emphasis>each</emphasis> day, as the café’s guests do.
    </para>
</chapter>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Reviewed: sha256:20c84f7504db003a -->
<chapter id="lamp">
    <title>The lamp</title>

    <para>
        Look after the lamp <emphasis>every</emphasis> day, as the café’s guests do.
    </para>
</chapter>

<?xml version="1.0" encoding="UTF-8"?>
<!-- EN-Revision: sha256:6f0c9cd025e360c0 -->
<!-- Reviewed: sha256:56f534529dc0bd8d -->
<chapter id="lens">
    <title>Pflege</title>

    <para>Kümmern Sie sich <emphasis>an jedem</emphasis> Tag darum.</para>
</chapter>

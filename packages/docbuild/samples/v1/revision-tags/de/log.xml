<?xml version="1.0" encoding="UTF-8"?>
<!-- EN-Revision: 24249 -->
<!-- Reviewed: yes -->
<!-- Skip-EN-Revisions: 24300, 24310 -->
<chapter id="log">
    <title>Pflege</title>

    <para>Kümmern Sie sich <emphasis>jeden</emphasis> Tag darum.</para>
</chapter>

<?xml version="1.0" encoding="UTF-8"?>
<!-- EN-Revision: sha256:20c84f7504db003a -->
<!-- Reviewed: sha256:0171bf811b9756a1 -->
<chapter id="lamp">
    <title>Pflege</title>

    <para>Kümmern Sie sich <emphasis>jeden</emphasis> Tag darum.</para>
</chapter>

<?xml version="1.0"?>
<!-- Sample values only. -->
<config xmlns="urn:example:app" xmlns:x='urn:example:extra'>
  <credentials encrypt="true">
    <username>zoë</username>
    <x:password><![CDATA[p<a>ss]]> &amp; &#13;</x:password>
  </credentials>
  <add key="smtp" value="sample" encrypt="element"/>
  <host>db.example</host>
</config>

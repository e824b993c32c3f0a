<article>
  <title>Guide</title>
  <sect1 id="top">
    <title>Top</title>
    <sect2 id="deep">
      <title>Deep</title>
      <para><sql>JOIN</sql> <classname>Acme_Db</classname> <classname>PDO</classname></para>
      <para os="windows">Left out.</para>
      <programlisting>SELECT 1</programlisting>
    </sect2>
  </sect1>
</article>

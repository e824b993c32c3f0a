<book id="tides">
  <title>Tide tables for <application>Harbour</application></title>
  <chapter id="reading">
    <title>Reading a table</title>
    <para> Call <code>rise()</code> on a Tide_Table, or <code>rise()</code> on its <varname>rows</varname>.</para>


    <para/>
    <programlisting language="php"><![CDATA[
require_once 'Tide/Table.php';
$table = new Tide_Table()
echo $table->rise();
]]></programlisting>
  </chapter>
</book>

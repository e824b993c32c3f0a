<article><title>Lamps</title><programlisting language="php">$lamp = 1;</programlisting></article>

<?xml version="1.0" encoding="UTF-8"?>
<chapter id="secrets">
    <title>Secrets</title>

    <para>Mark each secret in <filename>config.xml</filename>, and encrypt the file.</para>

    <note>
        <para>Keep the private key out of version control.</para>
    </note>
</chapter>

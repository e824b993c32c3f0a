<?xml version="1.0" encoding="UTF-8"?>
<book id="shop" xmlns:xi="http://www.w3.org/2001/XInclude">
    <title>Shop</title>

    <xi:include href="start.xml"/>

    <xi:include href="secrets.xml"/>
</book>

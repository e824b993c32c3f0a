<?xml version="1.0" encoding="UTF-8"?>
<whois version="1" replace="true">
  <discovery whois="whois.root.example" rdap="https://root.example/rdap/dns.json"/>
  <zone name="example" whois="whois.nic.example" rdap="https://rdap.nic.example/"/>
  <zone name="closed.example"/>
  <zone name="192.0.2.0/24" whois="whois.rir.example:4343"/>
  <zone name="AS64496-AS64511" rdap="https://rdap.rir.example/"/>
  <zone name="*" whois="whois.proxy.example"/>
  <server host="whois.nic.example" port="4343" domainQuery="show {query}" ipQuery="net {start}"
          asnQuery="as {start}" charset="iso-8859-2" dateOrder="dmy" concurrency="1" rate="0.5">
    <available>^nobody has {query}$</available>
  </server>
  <patterns replace="true">
    <throttled>take a break</throttled>
    <refused>not for you</refused>
    <invalid>^makes no sense</invalid>
    <reserved>^kept back</reserved>
    <registered>^spoken for</registered>
    <available>^up for grabs</available>
    <doubtful>perhaps</doubtful>
    <boilerplate>small print</boilerplate>
  </patterns>
</whois>

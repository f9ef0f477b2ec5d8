<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet href="menu.css" title="a > b"?>
<!DOCTYPE menu SYSTEM "menu.dtd" [
  <!-- The menu's own declarations. -->
  <!ELEMENT dish (#PCDATA | note)*>
  <!ATTLIST dish size (1 | 2x) "1" id ID #IMPLIED>
  <!ENTITY % extras SYSTEM 'extras.ent'>
  <!ENTITY chef "<note>]></note>">
  %extras;
]>
<menu xmlns:p="urn:prices">
  <!-- <dish>Off today</dish> -->
  <dish id='a"b' p:coût="3 > 2">
    Fish &amp; chips &#163;5 &#x1F41F; &chef;
  </dish>
  <dish
      size="2x"/>
  <recipe><![CDATA[
    if (a[b[0]] < 1 && c) <!-- stir --> ]]]></recipe>
</menu>

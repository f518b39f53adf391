<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.ziglab.ziglab</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>Ziggurat Lab</name>
  <summary>See how a computer makes normal random numbers</summary>
  <description>
    <p>
      Ziggurat Lab draws the normal curve, the layers of the ziggurat, and every sampled point as it
      is accepted or rejected. Each point and number on screen comes from the real algorithm.
    </p>
    <ul>
      <li>Step through the ziggurat and the methods that came before it</li>
      <li>Give a lesson at a projector, or write your own in Markdown</li>
      <li>Check the numbers from a generator of your own</li>
    </ul>
  </description>
  <launchable type="desktop-id">ziglab.desktop</launchable>
  <provides>
    <binary>ziglab</binary>
    <library>libvariate.so.0</library>
  </provides>
  <requires>
    <display_length compare="ge">640</display_length>
  </requires>
  <supports>
    <control>keyboard</control>
    <control>pointing</control>
  </supports>
  <content_rating type="oars-1.1"/>
</component>

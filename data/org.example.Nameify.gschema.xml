<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.example.Nameify" path="/org/example/Nameify/">
    <key name="language" type="s">
      <default>''</default>
      <summary>Language of the names</summary>
      <description>A BCP 47 or POSIX tag; “und” for the general rules, or empty for the system’s language.</description>
    </key>
    <key name="remember" type="b">
      <default>true</default>
      <summary>Whether to remember answers and unsaved work</summary>
      <description>If false, no answers, choices for a table or unsaved work are written to the disk, and earlier answers are not applied.</description>
    </key>
    <key name="window-width" type="i">
      <default>860</default>
      <summary>Window width</summary>
    </key>
    <key name="window-height" type="i">
      <default>640</default>
      <summary>Window height</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
  </schema>
</schemalist>

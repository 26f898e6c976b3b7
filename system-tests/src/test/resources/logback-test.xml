<configuration>
  <!-- Tests that expect a warning read it from an appender of their own. -->
  <root level="WARN"/>
</configuration>

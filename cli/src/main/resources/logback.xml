<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <!-- One line each, without the control characters that a page or a plugin may have put in. -->
      <pattern>pullquote: %replace(%msg %ex{0}){'[\p{Cc}\s]+', ' '}%nopex%n</pattern>
    </encoder>
  </appender>
  <!-- PDFBox warns of every font and glyph that it lacks. -->
  <logger name="org.apache" level="OFF"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>

<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <!-- Standard output is for results. -->
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ssXXX} %level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="org.partita" level="INFO"/>
  <!-- A client's own mistakes are answered, not logged. -->
  <logger name="org.springframework.web" level="ERROR"/>
  <logger name="org.apache.jena.sparql" level="ERROR"/>
  <logger name="org.apache.jena.arq" level="ERROR"/>
  <logger name="SPARQL" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>

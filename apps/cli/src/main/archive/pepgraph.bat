@echo off
rem Runs Pepgraph on Java 17 or later. PEPGRAPH_OPTS passes options to Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=75 -Dsun.misc.unsafe.memory.access=allow %PEPGRAPH_OPTS% -jar "%~dp0pepgraph.jar" %*
exit /b %ERRORLEVEL%

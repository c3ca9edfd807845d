@echo off
rem Runs the pwv command. JAVA_HOME chooses the Java (17 or later); JAVA_OPTS goes to the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.pwv.cli.Main %*
exit /b %ERRORLEVEL%

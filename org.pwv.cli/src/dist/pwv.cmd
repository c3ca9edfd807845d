@echo off
rem Runs the pwv command. JAVA_HOME chooses the Java (17 or later); JAVA_OPTS goes to the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "COMPILER="
if "%~1"=="wavelet-transit-time" set "COMPILER=-XX:TieredStopAtLevel=1"
if "%~1"=="analyze" set COMPILER="@%~dp0analyze.options"
"%JAVA%" %COMPILER% %JAVA_OPTS% -cp "%~dp0..\lib\*" org.pwv.cli.Main %*
exit /b %ERRORLEVEL%

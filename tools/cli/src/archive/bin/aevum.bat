@echo off
rem Runs Aevum from an unpacked archive. JAVA_HOME chooses the Java, and JAVA_OPTS adds JVM flags.
setlocal DisableDelayedExpansion

if defined JAVA_HOME goto home
set "AEVUM_JAVA=java.exe"
where /q java.exe
if errorlevel 1 goto missing
goto run

:home
set "AEVUM_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%AEVUM_JAVA%" goto missing

:run
set "AEVUM_FLAGS="
if "%~1"=="bench" set "AEVUM_FLAGS=-XX:+UnlockDiagnosticVMOptions -XX:+DebugNonSafepoints"
if "%~1"=="repl" set "AEVUM_FLAGS=--enable-native-access=ALL-UNNAMED"
rem The JVM refuses two collectors, so any flags of the user's take the place of these.
if not "%~1"=="serve" if not "%~1"=="batch" if not defined JAVA_OPTS if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS set "AEVUM_FLAGS=%AEVUM_FLAGS% -XX:+UseSerialGC -Xmn16m"
"%AEVUM_JAVA%" -cp "%~dp0..\lib\*" %AEVUM_FLAGS% %JAVA_OPTS% dev.aevum.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo aevum: cannot find "%AEVUM_JAVA%"; install JDK 17 or later, or set JAVA_HOME 1>&2
exit /b 2

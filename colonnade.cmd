@echo off
rem Runs Colonnade, from a checkout (building it on first use) or from a copy of cli\target\dist.
rem JAVA_HOME selects the JDK; JAVA_OPTS adds to the options in jvm.options, and overrides them.
setlocal
set "ROOT=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto nojava
if not defined JAVA_HOME where /q java || goto nojava

set "DIST=%ROOT%."
if not exist "%ROOT%pom.xml" goto run
set "DIST=%ROOT%cli\target\dist"
if exist "%DIST%\built" goto run
echo colonnade: building with Maven; later runs start at once 1>&2
pushd "%ROOT%"
call mvn -B -q -Dmaven.test.skip package 1>&2
set "BUILD=%ERRORLEVEL%"
popd
if not "%BUILD%"=="0" goto nobuild

:run
set "ARCHIVE=%DIST%\classes.jsa"
if not exist "%ARCHIVE%" "%JAVA%" -cp "%DIST%\lib\*" dev.colonnade.cli.internal.ClassArchive "%DIST%\jvm.options" "%ARCHIVE%" >nul 2>&1
"%JAVA%" "@%DIST%\jvm.options" "-XX:SharedArchiveFile=%ARCHIVE%" %JAVA_OPTS% -cp "%DIST%\lib\*" dev.colonnade.cli.internal.Main %*
exit /b %ERRORLEVEL%

:nojava
echo colonnade: no Java found; install a JDK 17 or later, or point JAVA_HOME at one 1>&2
exit /b 1

:nobuild
echo colonnade: the build failed; it needs Maven, from https://maven.apache.org 1>&2
exit /b 1

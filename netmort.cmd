@echo off
rem Runs netmort, building its jar first when that is missing or older than the sources.
rem NETMORT_JAVA_OPTS adds options for Java, such as -Xmx16g.
setlocal DisableDelayedExpansion
set "NETMORT_ROOT=%~dp0"
set "NETMORT_JAR=%~dp0target\netmort.jar"

set "NETMORT_JAVA=java"
if defined JAVA_HOME set "NETMORT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%NETMORT_JAVA%" goto nojava
if not defined JAVA_HOME where /q java || goto nojava

if not exist "%NETMORT_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "$built = (Get-Item -LiteralPath $env:NETMORT_JAR).LastWriteTimeUtc; Set-Location -LiteralPath $env:NETMORT_ROOT; $all = @(Get-Item pom.xml) + @(Get-ChildItem src\main, scenarios, benchmarks -Recurse -ErrorAction SilentlyContinue); if ($all | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 7 }" <nul
if not "%ERRORLEVEL%"=="7" goto run

:build
where /q mvn || goto nomaven
echo Building netmort. The first time, this downloads its libraries.>&2
pushd "%NETMORT_ROOT%" || exit /b 2
if exist target\classes rmdir /s /q target\classes
if exist target\generated-sources rmdir /s /q target\generated-sources
call mvn -B -q "-Dmaven.test.skip=true" package >&2
set "NETMORT_STATUS=%ERRORLEVEL%"
popd
if not "%NETMORT_STATUS%"=="0" goto failed

:run
"%NETMORT_JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=75 -Xmn256m -XX:MaxTenuringThreshold=1 -XX:MetaspaceSize=96m -Xlog:disable -Xlog:all=error:stderr %NETMORT_JAVA_OPTS% -jar "%NETMORT_JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo netmort: cannot find Java. Install a JDK, version 17 or later, or correct JAVA_HOME.>&2
exit /b 2

:nomaven
echo netmort: Maven is needed to build netmort. Install it, and add its bin folder to PATH.>&2
exit /b 2

:failed
echo netmort: the build failed. It needs a JDK of version 17 or later, and the internet the first time.>&2
exit /b 2

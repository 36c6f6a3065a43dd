@echo off
rem Runs netmort. In a clone, it first builds the jar when that is missing, damaged or older than the sources.
rem NETMORT_JAVA_OPTS adds options for Java, such as -Xmx16g.
setlocal DisableDelayedExpansion
set "NETMORT_ROOT=%~dp0"

rem The download has its own Java.
set "NETMORT_JAR=%~dp0lib\netmort.jar"
set "NETMORT_JAVA=%~dp0runtime\bin\java.exe"
if exist "%NETMORT_JAVA%" goto run
if not exist "%~dp0pom.xml" goto incomplete

set "NETMORT_JAR=%~dp0target\netmort.jar"

set "NETMORT_JAVA=java"
if defined JAVA_HOME set "NETMORT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%NETMORT_JAVA%" goto nojava
if not defined JAVA_HOME where /q java || goto nojava

if not exist "%NETMORT_JAR%" goto build
rem An editor's swap file is no source. A folder's date shows a deletion, unless such a file explains it.
powershell -NoProfile -NonInteractive -Command "Add-Type -AssemblyName System.IO.Compression.FileSystem; try { [IO.Compression.ZipFile]::OpenRead($env:NETMORT_JAR).Dispose() } catch [IO.InvalidDataException] { exit 7 }; $built = (Get-Item -LiteralPath $env:NETMORT_JAR).LastWriteTimeUtc; Set-Location -LiteralPath $env:NETMORT_ROOT; $new = @(Get-Item pom.xml) + @(Get-ChildItem src\main, scenarios, benchmarks -Recurse -Force -ErrorAction SilentlyContinue) | Where-Object { $_.LastWriteTimeUtc -gt $built }; $litter = @($new | Where-Object { $_.Name -match '^[.#~]|~$|[.]sw[a-p]$' }); if ($new | Where-Object { $litter -notcontains $_ -and -not ($_.PSIsContainer -and $litter.Count) }) { exit 7 }" <nul
if not "%ERRORLEVEL%"=="7" goto run

:build
where /q mvn || goto nomaven
echo Building netmort. The first time, this downloads its libraries.>&2
pushd "%NETMORT_ROOT%" || exit /b 2
if exist target\classes rmdir /s /q target\classes
if exist target\generated-sources rmdir /s /q target\generated-sources
call mvn -B -q "-Dmaven.test.skip=true" "-Dnetmort.jar=next.jar" package >&2
set "NETMORT_STATUS=%ERRORLEVEL%"
popd
if not "%NETMORT_STATUS%"=="0" goto failed
move /y "%NETMORT_ROOT%target\next.jar" "%NETMORT_JAR%" >nul || goto inuse

:run
rem These options are explained in exec-java.sh. A collector or heap that the user names is left alone.
set "NETMORT_COLLECTOR=-XX:+UseParallelGC -Xmn256m -XX:MaxTenuringThreshold=1"
set | findstr /i /b "JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS= NETMORT_JAVA_OPTS=" | findstr "+UseSerialGC +UseG1GC +UseZGC +UseShenandoahGC +UseEpsilonGC" >nul && set "NETMORT_COLLECTOR="
set "NETMORT_HEAP=-XX:MaxRAMPercentage=75"
set | findstr /i /b "JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS=" | findstr MaxRAM >nul && set "NETMORT_HEAP="
"%NETMORT_JAVA%" %NETMORT_COLLECTOR% %NETMORT_HEAP% -XX:MetaspaceSize=96m -Xlog:disable -Xlog:all=error,cds*=off:stderr -XX:Tier4InvocationThreshold=25000 -XX:Tier4MinInvocationThreshold=1200 -XX:Tier4CompileThreshold=50000 %NETMORT_JAVA_OPTS% -jar "%NETMORT_JAR%" %*
exit /b %ERRORLEVEL%

:incomplete
echo netmort: this folder is incomplete. Extract the whole archive, and start netmort from there.>&2
exit /b 2

:inuse
echo netmort: cannot replace target\netmort.jar, which another netmort has open. Let that one finish, then try again.>&2
exit /b 2

:nojava
echo netmort: cannot find Java. Install a JDK, version 17 or later, or correct JAVA_HOME.>&2
exit /b 2

:nomaven
echo netmort: Maven is needed to build netmort. Install it, and add its bin folder to PATH.>&2
exit /b 2

:failed
echo netmort: the build failed. It needs a JDK of version 17 or later, and the internet the first time.>&2
exit /b 2

@echo off
rem Opens the window when given nothing or a project, and otherwise runs the command line.
setlocal
if not defined HYDRAFT_HOME set "HYDRAFT_HOME=%APPDATA%\hydraft"
rem Equinox writes its caches here, one folder for each installation, which may so be read-only.
set "key=%~dp0"
set "key=%key:\=_%"
set "cache=%LOCALAPPDATA%\hydraft\%key::=%"

set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0runtime\bin\java.exe" set "java=%~dp0runtime\bin\java.exe"
if defined HYDRAFT_JAVA set "java=%HYDRAFT_JAVA%"
if not exist "%java%" goto noJava
set "version=17"
for %%j in ("%java%") do set "bin=%%~dpj"
if exist "%bin%..\release" for /f "usebackq tokens=1,2 delims==.-" %%a in ("%bin%..\release") do if "%%a"=="JAVA_VERSION" set version=%%b
set version=%version:"=%
if %version% lss 17 goto noJava

for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%j"
if "%~1"=="" goto window
if /i "%~x1"==".hydraft" goto window

chcp 65001 >nul
"%java%" -XX:+UseSerialGC -Xms96m -XX:MaxRAMPercentage=60 -Djava.awt.headless=true ^
    -Dorg.eclipse.equinox.simpleconfigurator.configUrl=file:org.eclipse.equinox.simpleconfigurator/cli.info ^
    %HYDRAFT_JAVA_OPTIONS% -Dosgi.checkConfiguration=true ^
    -jar "%launcher%" -configuration "%cache%\cli" -data @none -application org.hydraft.cli.application %*
exit /b %errorlevel%

:window
start "" "%bin%javaw.exe" -XX:MaxRAMPercentage=60 %HYDRAFT_JAVA_OPTIONS% -Dosgi.checkConfiguration=true ^
    "-Dhydraft.examples=%~dp0examples" -jar "%launcher%" -configuration "%cache%\window" -data "%HYDRAFT_HOME%\workspace" %*
exit /b 0

:noJava
echo Hydraft needs Java 17 or later, and found none. Install it, or set HYDRAFT_JAVA to its java.exe. 1>&2
if "%~1"=="" pause
exit /b 70

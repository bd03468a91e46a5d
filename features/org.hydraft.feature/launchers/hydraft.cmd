@echo off
rem Opens the window when given nothing or a project, and otherwise runs the command line.
setlocal
if not defined HYDRAFT_HOME set "HYDRAFT_HOME=%APPDATA%\hydraft"
set "cache=%LOCALAPPDATA%\hydraft"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%j"
if "%~1"=="" goto window
if /i "%~x1"==".hydraft" goto window

chcp 65001 >nul
"%java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.awt.headless=true -Dosgi.checkConfiguration=true ^
    -jar "%launcher%" -configuration "%cache%\cli" -data @none -application org.hydraft.cli.application %*
exit /b %errorlevel%

:window
start "" "%java%w" -Dosgi.checkConfiguration=true "-Dhydraft.examples=%~dp0examples" ^
    -jar "%launcher%" -configuration "%cache%\window" -data "%HYDRAFT_HOME%\workspace" %*

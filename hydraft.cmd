@echo off
rem Starts Hydraft from its sources, and builds it first when it is missing. After a change, run "mvnw package".
setlocal
set "launcher=%~dp0product\target\products\hydraft\win32\win32\x86_64\hydraft.cmd"
if not exist "%launcher%" (
    echo Building Hydraft. The first build downloads its libraries and takes a few minutes. 1>&2
    call "%~dp0mvnw.cmd" -B -ntp -q -f "%~dp0pom.xml" clean package -Dmaven.test.skip=true -DskipTests 1>&2 || exit /b 70
)
call "%launcher%" %*

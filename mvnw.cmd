@echo off
rem Runs Maven 3.9, which Tycho needs. An older system Maven is used once, outside the project, to fetch it.
setlocal
set "version=3.9.16"
set "cache=%LOCALAPPDATA%\hydraft"
set "maven=%cache%\apache-maven-%version%\bin\mvn.cmd"
if not exist "%maven%" (
    mkdir "%cache%" 2>nul
    pushd "%cache%"
    call mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy "-Dartifact=org.apache.maven:apache-maven:%version%:tar.gz:bin" "-DoutputDirectory=." || exit /b 1
    tar -xzf "apache-maven-%version%-bin.tar.gz" || exit /b 1
    popd
)
call "%maven%" %*

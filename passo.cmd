@echo off
rem Builds whatever is stale, with its messages on standard error, then starts Passo in the caller's working directory.
rem It does on Windows what the script "passo" does elsewhere.
setlocal DisableDelayedExpansion
set "passo_minimum_java=25"
set "passo_root=%~dp0"
set "passo_target=%passo_root%app\target"
set "passo_java="
for %%J in (java.exe) do set "passo_java=%%~$PATH:J"
if defined JAVA_HOME set "passo_java=%JAVA_HOME%\bin\java.exe"
if not defined passo_java goto no_java
if not exist "%passo_java%" goto no_java

rem A shim on the PATH has no release file. The build still checks its version, and Maven's, through pom.xml.
set "passo_java_version=unknown"
for %%J in ("%passo_java%") do set "passo_release=%%~dpJ..\release"
if not exist "%passo_release%" goto check_build
for /f "usebackq tokens=1,2 delims==" %%A in ("%passo_release%") do if "%%A"=="JAVA_VERSION" set passo_java_version=%%B
for %%V in (%passo_java_version%) do set "passo_java_version=%%~V"
for /f "delims=.-" %%V in ("%passo_java_version%") do set "passo_java_feature=%%V"
if %passo_java_feature% LSS %passo_minimum_java% goto old_java

:check_build
set passo_command="%passo_java%" "@%passo_root%installers\jvm.options" -cp "%passo_target%\passo.jar"
%passo_command% passo.app.BuildAge "%passo_root%." >nul 2>nul <nul
if not errorlevel 1 goto select_mode

set "passo_maven="
for %%M in (mvn.cmd) do set "passo_maven=%%~$PATH:M"
if not defined passo_maven goto no_maven
echo passo: building... 1>&2
call "%passo_maven%" -B -q -Dmaven.test.skip -f "%passo_root%pom.xml" package -pl app -am 1>&2 <nul
if errorlevel 1 goto not_built
del /f /q "%passo_target%\*.aot" >nul 2>nul
echo built>"%passo_target%\built"

rem The mode selects JVM options and an AOT cache, so a wrong guess only costs time.
:select_mode
set "passo_mode=commands"
if "%~1"=="" set "passo_mode=window"
if not "%~x1"=="" set "passo_mode=window"
if "%passo_mode%"=="commands" goto prepare_cache
set passo_command=%passo_command% "@%passo_root%installers\window.options" "-XX:CompilerDirectivesFile=%passo_root%installers\window-directives.json"

rem Passo runs without a cache too. An empty file records a failed attempt, so that it is not repeated at every start.
:prepare_cache
set "passo_cache=%passo_target%\%passo_mode%-%passo_java_version%.aot"
if exist "%passo_cache%" goto start
echo passo: creating the AOT cache for the %passo_mode%... 1>&2
set passo_training=%passo_command% "-XX:AOTConfiguration=%passo_cache%.configuration"
%passo_training% -XX:AOTMode=record passo.app.AotTraining %passo_mode% >"%passo_target%\%passo_mode%-training.log" 2>&1 <nul
if not errorlevel 1 %passo_training% -XX:AOTMode=create "-XX:AOTCache=%passo_cache%.partial" >nul 2>nul <nul
if not errorlevel 1 move /y "%passo_cache%.partial" "%passo_cache%" >nul 2>nul
del /f /q "%passo_cache%.configuration" "%passo_cache%.partial" >nul 2>nul
if not exist "%passo_cache%" type nul >"%passo_cache%"

:start
set passo_cache_option="-XX:AOTCache=%passo_cache%"
for %%C in ("%passo_cache%") do if "%%~zC"=="0" set "passo_cache_option="
%passo_command% %passo_cache_option% passo.app.Main %*
exit /b %errorlevel%

:no_java
echo passo: Passo needs JDK %passo_minimum_java% or later, on the PATH or in JAVA_HOME 1>&2
exit /b 2

:old_java
echo passo: Passo needs JDK %passo_minimum_java% or later, but "%passo_java%" is version %passo_java_version%; set JAVA_HOME to a newer one 1>&2
exit /b 2

:no_maven
echo passo: building needs Maven 3.10 or later on the PATH 1>&2
exit /b 2

:not_built
echo passo: the build failed; if a jar could not be replaced, close Passo, since Windows locks a jar in use 1>&2
exit /b 2

@ECHO off
Rem Copies the logs & counts them. 🚀
:: A label that nothing can reach
SetLocal EnableDelayedExpansion
set "target=%~dp0backup"
set /a count=0x10
set name=%DATE:/=-%

if /I not "%~1"=="" goto :copy
if %ERRORLEVEL% GEQ 1 (echo failed) else echo if only :)
if not exist "%target%" mkdir "%target%" 2>nul & rem quietly

:copy the rest of this line is ignored
for /f "tokens=1,2" %%a in (
  first.txt second.txt
) do (
  set /a count+=1
  echo !count!: %%~nxa is 100%% done ^(really^) ^& more
  call :log "%%a" ^
    second
)
>>log.txt echo.rem is text here
exit /b 0

:log
echo "unclosed %*
goto:eof

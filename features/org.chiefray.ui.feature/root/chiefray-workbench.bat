@echo off
setlocal
set "CHIEFRAY_OPTS=-Declipse.application=org.chiefray.ui.application %CHIEFRAY_OPTS%"
call "%~dp0chiefray.bat" %*
exit /b %ERRORLEVEL%

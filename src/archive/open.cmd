@echo off
rem For a double click: opens the page of netmort in the browser.
call "%~dp0netmort.cmd" serve || pause

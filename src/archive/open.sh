#!/bin/sh
# For a double click: opens netmort's page in the browser.
exec "$(dirname "$0")/netmort" serve

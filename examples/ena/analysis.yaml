# A SMART survey in ENA's own file, which holds its recall period. The data are made up, and team 3 rounds ages.
# 'netmort estimate survey.as' needs no analysis at all.
format: 1
name: ENA example
ena: {file: survey.as}

# A KoboToolbox export, with the deaths among kin on a second sheet. The data are made up.
format: 1
name: Kobo example
respondents:
  file: export.xlsx
  columns: {cluster: village, interview_date: today}
  network_sizes: {kin: n_kin}
  under_five_sizes: {kin: n_under5}
deaths: {sheet: died}
recall_start: 2024-01-01

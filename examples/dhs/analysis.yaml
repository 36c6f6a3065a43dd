# Sibling histories in the layout of a DHS individual recode. The data are made up.
format: 1
name: DHS example
dhs:
  file: women.csv          # or the Stata file as DHS ships it
  window_months: 84
age_groups: [15, 20, 25, 30, 35, 40, 45, 50]
nqx: dhs

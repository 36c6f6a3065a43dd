# A household survey with one roster and exact dates, as a French Excel saves it. The data are made up.
format: 1
name: Household example
rosters:
  file: membres.csv
  columns:
    household: [grappe, ménage]   # household numbers repeat between clusters
    cluster: grappe
    interview_date: date
    line: ligne
    sex: sexe
    age: âge
    birth_date: date_naissance
    join_date: date_arrivée
    left: parti
    died: décédé
    end_date: date_sortie
recall_start: 2024-01-15
date_order: dmy
sensitivity:
  precision: [0.7, 1]
  thresholds: {cdr: 1}

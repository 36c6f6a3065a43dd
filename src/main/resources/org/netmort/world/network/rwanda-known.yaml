# The known populations of Rwanda's 2011 survey, from Table 2 of Feehan, Mahy and Salganik (2017).
# Only their sizes are used: members are drawn whatever their age and sex.
of_population: 10718378
groups:
  - {name: widowers, size: 36147}
  - {name: nurses-and-doctors, size: 7807}
  - {name: male-health-workers, size: 22000}
  - {name: teachers, size: 47745}
  - {name: women-who-smoke, size: 119438}
  - {name: priests, size: 1004}
  - {name: new-mothers, size: 256164}
  - {name: muslims, size: 195449}
  - {name: prisoners, size: 68000}
  - {name: divorced-men, size: 50698}
  - {name: named-nsengimana, size: 32528}
  - {name: named-murekatete, size: 30531}
  - {name: named-twahirwa, size: 10420}
  - {name: named-mukandekezi, size: 10520}
  - {name: named-nsabimana, size: 48560}
  - {name: named-mukamana, size: 51449}
  - {name: named-ndayambaje, size: 22724}
  - {name: named-nyiraneza, size: 21705}
  - {name: named-bizimana, size: 38497}
  - {name: named-nyirahabimana, size: 42727}
  - {name: named-ndagijimana, size: 37375}
  - {name: named-mukandayisenga, size: 35055}

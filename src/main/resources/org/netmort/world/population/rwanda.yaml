# Rwanda, 2010 to 2015. Figures from the United Nations' World Population Prospects 2019, CC BY 3.0 IGO.
# Rates are per person-year. A count of people covers the ages up to the next row that has one.
rows:
  - {age: 0, female: 0.03668, male: 0.04484, thousands: 1578.409}
  - {age: 1, female: 0.00341, male: 0.003644}
  - {age: 5, female: 0.001065, male: 0.001356, thousands: 1374.043}
  - {age: 10, female: 0.000795, male: 0.0009993, thousands: 1217.825}
  - {age: 15, female: 0.001211, male: 0.001775, fertility: 0.04054, thousands: 1090.544}
  - {age: 20, female: 0.001884, male: 0.00266, fertility: 0.173, thousands: 1042.259}
  - {age: 25, female: 0.002584, male: 0.003082, fertility: 0.2207, thousands: 875.137}
  - {age: 30, female: 0.003191, male: 0.00375, fertility: 0.1906, thousands: 643.699}
  - {age: 35, female: 0.004028, male: 0.004769, fertility: 0.1368, thousands: 491.423}
  - {age: 40, female: 0.005053, male: 0.006055, fertility: 0.07352, thousands: 383.302}
  - {age: 45, female: 0.006117, male: 0.007914, fertility: 0.01496, thousands: 412.923}
  - {age: 50, female: 0.008237, male: 0.01143, thousands: 296.676}
  - {age: 55, female: 0.01085, male: 0.01549, thousands: 226.429}
  - {age: 60, female: 0.01623, male: 0.02351, thousands: 148.554}
  - {age: 65, female: 0.02616, male: 0.03643, thousands: 106.647}
  - {age: 70, female: 0.04361, male: 0.05756, thousands: 57.986}
  - {age: 75, female: 0.07335, male: 0.09326, thousands: 61.196}
  - {age: 80, female: 0.1291, male: 0.1532, thousands: 17.142}
  - {age: 85, female: 0.2256, male: 0.2511, thousands: 13.471}
  - {age: 90, female: 0.3893, male: 0.4103, thousands: 1.636}
  - {age: 95, female: 0.5726, male: 0.5808, thousands: 0.034}
  - {age: 100, female: 0.771, male: 0.7605, thousands: 0.003}

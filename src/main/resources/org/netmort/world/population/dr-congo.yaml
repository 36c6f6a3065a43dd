# DR Congo, 2020 to 2025. Figures from the United Nations' World Population Prospects 2019, CC BY 3.0 IGO.
# Rates are per person-year. A count of people covers the ages up to the next row that has one.
rows:
  - {age: 0, female: 0.05754, male: 0.06757, thousands: 15827.439}
  - {age: 1, female: 0.008338, male: 0.008772}
  - {age: 5, female: 0.002883, male: 0.003285, thousands: 13659.867}
  - {age: 10, female: 0.001778, male: 0.001902, thousands: 11527.51}
  - {age: 15, female: 0.002213, male: 0.002837, fertility: 0.1161, thousands: 9472.51}
  - {age: 20, female: 0.00279, male: 0.00407, fertility: 0.2374, thousands: 7729.713}
  - {age: 25, female: 0.00327, male: 0.004248, fertility: 0.2732, thousands: 6439.523}
  - {age: 30, female: 0.003679, male: 0.004573, fertility: 0.203, thousands: 5340.933}
  - {age: 35, female: 0.00424, male: 0.005112, fertility: 0.172, thousands: 4421.401}
  - {age: 40, female: 0.005312, male: 0.006275, fertility: 0.07877, thousands: 3629.088}
  - {age: 45, female: 0.006245, male: 0.007841, fertility: 0.01222, thousands: 2976.441}
  - {age: 50, female: 0.008621, male: 0.01116, thousands: 2421.737}
  - {age: 55, female: 0.01165, male: 0.01484, thousands: 1925.266}
  - {age: 60, female: 0.01798, male: 0.02245, thousands: 1486.411}
  - {age: 65, female: 0.02893, male: 0.03439, thousands: 1099.43}
  - {age: 70, female: 0.04735, male: 0.05402, thousands: 789.01}
  - {age: 75, female: 0.07659, male: 0.08593, thousands: 479.676}
  - {age: 80, female: 0.1242, male: 0.1364, thousands: 232.525}
  - {age: 85, female: 0.1921, male: 0.2132, thousands: 81.751}
  - {age: 90, female: 0.2809, male: 0.316, thousands: 18.575}
  - {age: 95, female: 0.392, male: 0.449, thousands: 2.419}
  - {age: 100, female: 0.5248, male: 0.589, thousands: 0.179}

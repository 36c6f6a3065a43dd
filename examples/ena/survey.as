mdy
SURVDATE	CLUSTER	TEAM	ID	HH	SEX
¥Planning:
A made-up survey
Cluster

10
3
1.5
1
0.5
1.5
92	5.5	3
¥Mortality_new:
¥Mor_individual:
Date	Cluster	Team	HH	P1_sex	P1_age	P1_join	P1_left	P1_born	P1_died	P1_cause	P1_location	P2_sex	P2_age	P2_join	P2_left	P2_born	P2_died	P2_cause	P2_location	P3_sex	P3_age	P3_join	P3_left	P3_born	P3_died	P3_cause	P3_location	P4_sex	P4_age	P4_join	P4_left	P4_born	P4_died	P4_cause	P4_location	P5_sex	P5_age	P5_join	P5_left	P5_born	P5_died	P5_cause	P5_location	P6_sex	P6_age	P6_join	P6_left	P6_born	P6_died	P6_cause	P6_location	P7_sex	P7_age	P7_join	P7_left	P7_born	P7_died	P7_cause	P7_location	P8_sex	P8_age	P8_join	P8_left	P8_born	P8_died	P8_cause	P8_location	P9_sex	P9_age	P9_join	P9_left	P9_born	P9_died	P9_cause	P9_location	P10_sex	P10_age	P10_join	P10_left	P10_born	P10_died	P10_cause	P10_location	P11_sex	P11_age	P11_join	P11_left	P11_born	P11_died	P11_cause	P11_location	P12_sex	P12_age	P12_join	P12_left	P12_born	P12_died	P12_cause	P12_location	P13_sex	P13_age	P13_join	P13_left	P13_born	P13_died	P13_cause	P13_location	P14_sex	P14_age	P14_join	P14_left	P14_born	P14_died	P14_cause	P14_location	P15_sex	P15_age	P15_join	P15_left	P15_born	P15_died	P15_cause	P15_location	P16_sex	P16_age	P16_join	P16_left	P16_born	P16_died	P16_cause	P16_location	P17_sex	P17_age	P17_join	P17_left	P17_born	P17_died	P17_cause	P17_location	P18_sex	P18_age	P18_join	P18_left	P18_born	P18_died	P18_cause	P18_location	P19_sex	P19_age	P19_join	P19_left	P19_born	P19_died	P19_cause	P19_location	P20_sex	P20_age	P20_join	P20_left	P20_born	P20_died	P20_cause	P20_location
3/11/2024	1	1	1	m	42							f	27							m	0							m	4							m	16							m	0
3/11/2024	1	1	2	m	58							f	55							m	20							m	8							m	3							m	7
3/11/2024	1	1	3	m	26							f	54							m	6
3/11/2024	1	1	4	m	45							f	37							m	10							m	1
3/11/2024	1	1	5	m	26							f	25							f	2							f	1							f	5							m	12							f	4
3/11/2024	1	1	6	m	66							f	37							f	3							f	15							f	0							f	4							m	6							m	12							f	67
3/11/2024	1	1	7	m	44							f	42							m	1							m	2				y	3	3
3/11/2024	1	1	8	m	45							f	54							m	10							m	6							f	5
3/11/2024	1	1	9	m	29							f	39							m	1							m	7							f	9	y						m	15							f	1
3/11/2024	1	1	10	m	27							f	27							f	11
3/11/2024	2	2	1	m	55							f	41							m	12							f	20
3/11/2024	2	2	2	m	36							f	52							f	9							m	13							f	11							m	2							f	4	y						f	80
3/11/2024	2	2	3	m	45	y						f	23							m	2				y	3	1	m	4
3/11/2024	2	2	4	m	29							f	42							m	6							m	5							f	1							f	6							m	11							m	22							m	83
3/11/2024	2	2	5	m	63							f	24							m	5							m	13							m	0							m	3							m	12
3/11/2024	2	2	6	m	54							f	26							m	7							m	15							m	8							m	2							f	9							f	65
3/11/2024	2	2	7	m	28							f	50							m	12							m	6							m	10							f	7
3/11/2024	2	2	8	m	34							f	46							f	1							f	4
3/11/2024	2	2	9	m	31							f	41							f	15	y						f	2
3/11/2024	2	2	10	m	32							f	45							f	4							m	4	y						m	11							m	4							f	6							f	71
3/11/2024	3	3	1	m	24							f	30							m	13							f	5							f	10							f	80
3/11/2024	3	3	2	m	29							f	45							f	22		y
3/11/2024	3	3	3	m	40							f	20							m	17	y						f	7
3/11/2024	3	3	4	m	25							f	50							m	7							m	17							m	9	y						f	9							f	19
3/11/2024	3	3	5	m	20		y					f	22							f	5							m	1							f	15							f	8							f	0				y	3	1	m	1
3/11/2024	3	3	6	m	34							f	33							m	1							m	1							m	5							f	3							m	1
3/11/2024	3	3	7	m	60							f	25							f	11
3/11/2024	3	3	8	m	65							f	55							m	1							m	1							f	19							f	14							m	9							m	6							f	80
3/11/2024	3	3	9	m	51							f	50							m	6							f	12		y					m	0			y				m	4
3/11/2024	3	3	10	m	55		y					f	35							f	6							m	22							m	4							m	17							f	55
3/11/2024	4	4	1	m	30							f	50							m	10							m	6							f	5
3/11/2024	4	4	2	m	46							f	38							f	0
3/11/2024	4	4	3	m	40							f	34							m	5							m	4							f	12
3/11/2024	4	4	4	m	39							f	45							f	2							f	12							f	15							f	16							m	11							m	68
3/11/2024	4	4	5	m	43							f	36							f	11							f	5							m	3
3/11/2024	4	4	6	m	53							f	53							f	16							f	5
3/11/2024	4	4	7	m	45							f	34							m	15							f	5							m	5							f	12							f	3
3/11/2024	4	4	8	m	47							f	46							f	14							m	1							f	11							f	19
3/11/2024	4	4	9	m	28							f	32							m	7							m	18
3/11/2024	4	4	10	m	24							f	18							m	8							m	9
3/12/2024	5	1	1	m	29							f	24							f	7
3/12/2024	5	1	2	m	22							f	52		y					f	3							f	9							m	6
3/12/2024	5	1	3	m	53							f	44							f	2
3/12/2024	5	1	4	m	48							f	41							f	2							f	11							m	2							m	4							m	2							m	3
3/12/2024	5	1	5	m	47							f	21							m	20							m	5
3/12/2024	5	1	6	m	29							f	23							f	2							f	0			y
3/12/2024	5	1	7	m	39							f	23							f	18							m	8							m	5
3/12/2024	5	1	8	m	56							f	46							f	4							f	0			y
3/12/2024	5	1	9	m	25							f	34							m	16							f	4
3/12/2024	5	1	10	m	39							f	37							m	0
3/12/2024	6	2	1	m	38							f	45							m	17							m	0			y				f	13							m	8
3/12/2024	6	2	2	m	26	y						f	20		y					f	2							f	15							m	3							m	2
3/12/2024	6	2	3	m	37							f	52							m	12							f	3	y						f	4							f	2							m	2							m	1
3/12/2024	6	2	4	m	24							f	24							f	15
3/12/2024	6	2	5	m	36							f	25							m	8
3/12/2024	6	2	6	m	33							f	46							f	12							m	1				y	3	2	f	2							f	4							m	2
3/12/2024	6	2	7	m	35							f	20	y						f	0							m	13							m	9							m	9
3/12/2024	6	2	8	m	48							f	44							f	9
3/12/2024	6	2	9	m	32							f	45							m	5
3/12/2024	6	2	10	m	57							f	27							f	1							f	11							m	1							f	2							m	17							m	5
3/12/2024	7	3	1	m	62							f	40							m	9
3/12/2024	7	3	2	m	25							f	45							m	5							m	1							m	0							m	10							f	1
3/12/2024	7	3	3	m	60							f	50							m	6							f	14							f	5							m	1
3/12/2024	7	3	4	m	55							f	23							f	9
3/12/2024	7	3	5	m	30							f	49							m	10							m	0							f	9
3/12/2024	7	3	6	m	61							f	50							f	4							m	2
3/12/2024	7	3	7	m	55							f	20							f	19							f	7							m	3							f	11							f	3							f	8
3/12/2024	7	3	8	m	65							f	40							m	11							m	1							f	5							f	16							m	6							m	0			y				f	65
3/12/2024	7	3	9	m	60							f	25							f	5							f	19							m	9							f	8							f	8							f	3
3/12/2024	7	3	10	m	34							f	51							f	13	y						m	7							m	3							m	20							f	11							f	78
3/12/2024	8	4	1	m	25							f	35							f	10							f	3							m	1							m	2							m	14							m	18
3/12/2024	8	4	2	m	56							f	48							m	14							f	18							m	8							f	12
3/12/2024	8	4	3	m	32							f	40							m	0							m	10
3/12/2024	8	4	4	m	56							f	22							f	1							m	2							m	0			y				m	13							f	6							m	1
3/12/2024	8	4	5	m	60							f	50							f	9							m	12							m	5							m	4
3/12/2024	8	4	6	m	22							f	51							f	12							m	0
3/12/2024	8	4	7	m	54							f	34							m	3							m	18							m	7							m	18							m	6
3/12/2024	8	4	8	m	49							f	19							m	3							f	16							m	5
3/12/2024	8	4	9	m	63							f	20							f	7							f	10							f	2
3/12/2024	8	4	10	m	37							f	50							f	3							m	11
3/13/2024	9	1	1	m	34							f	34							m	2							m	2							m	20							f	11							f	3							m	9							f	83
3/13/2024	9	1	2	m	60							f	43							m	16
3/13/2024	9	1	3	m	36							f	55							m	9							f	5
3/13/2024	9	1	4	m	62							f	28							f	6							m	9							f	7
3/13/2024	9	1	5	m	28							f	20							m	2				y	3	3	m	7							m	14
3/13/2024	9	1	6	m	51							f	31							m	5							m	11							f	9							f	3							f	0			y				m	5
3/13/2024	9	1	7	m	47							f	47							m	1							m	13		y
3/13/2024	9	1	8	m	44							f	44							f	12							m	12				y	3	1	f	4							m	3
3/13/2024	9	1	9	m	52							f	49							m	9							f	1							f	14							m	1
3/13/2024	9	1	10	m	35							f	22							f	3							m	8							m	2							f	4							m	2							f	13
3/13/2024	10	2	1	m	66							f	31							m	11							f	10							m	7							f	5							m	6
3/13/2024	10	2	2	m	32							f	38							f	10							f	5							f	23	y						m	2
3/13/2024	10	2	3	m	28							f	50							f	12							m	0			y				f	9							f	1
3/13/2024	10	2	4	m	25							f	36							f	14							f	4							f	15
3/13/2024	10	2	5	m	30							f	55							m	12							m	5							f	7							m	5							m	0							m	13
3/13/2024	10	2	6	m	27							f	31							f	9
3/13/2024	10	2	7	m	28							f	18							m	12							f	15							m	5
3/13/2024	10	2	8	m	24							f	25							f	6							m	10							m	6							f	7	y						f	61
3/13/2024	10	2	9	m	35							f	25							f	0							m	6
3/13/2024	10	2	10	m	27							f	36							f	6							f	16							m	11							m	0							m	5							f	11
3/13/2024	11	3	1	m	45							f	28							f	6							f	18							f	3							m	9							f	15							m	14				y	3	1
3/13/2024	11	3	2	m	50							f	28		y					m	3							m	13							m	3							f	4							m	7
3/13/2024	11	3	3	m	60							f	18							f	7							f	12							m	5							f	15
3/13/2024	11	3	4	m	60							f	40							m	3							f	5	y						m	4							f	12
3/13/2024	11	3	5	m	60							f	30							f	5							f	12							m	3							f	60
3/13/2024	11	3	6	m	62							f	43							m	3
3/13/2024	11	3	7	m	30							f	40							m	2							f	18							m	85
3/13/2024	11	3	8	m	40							f	18							f	8							f	12							f	65
3/13/2024	11	3	9	m	20							f	47							m	13							m	17							m	0							f	15							m	12							m	17
3/13/2024	11	3	10	m	31							f	45							f	5							m	1
3/13/2024	12	4	1	m	29							f	27							m	9							m	8							f	1							m	19							f	21
3/13/2024	12	4	2	m	62							f	19							f	7							f	0			y				f	2							f	0
3/13/2024	12	4	3	m	60							f	49							m	2							m	8							m	0			y
3/13/2024	12	4	4	m	62							f	49							m	5
3/13/2024	12	4	5	m	58							f	41							m	10
3/13/2024	12	4	6	m	55							f	22							f	11
3/13/2024	12	4	7	m	46							f	54							f	15
3/13/2024	12	4	8	m	56							f	26							m	19
3/13/2024	12	4	9	m	23							f	19							m	3
3/13/2024	12	4	10	m	50							f	24							m	11							m	3							f	6
3/14/2024	13	1	1	m	36							f	27							f	11							m	18		y					m	18							f	10							m	5							m	12
3/14/2024	13	1	2	m	25							f	38							m	19							f	3							f	10							m	4							m	0
3/14/2024	13	1	3	m	24							f	20							f	17							f	9							m	9							f	1							m	5							m	3
3/14/2024	13	1	4	m	31							f	46							m	15
3/14/2024	13	1	5	m	56							f	36							m	9							m	7							f	6							f	9
3/14/2024	13	1	6	m	22	y						f	40							m	4							f	6
3/14/2024	13	1	7	m	26							f	40							m	7							f	4							m	7							m	5
3/14/2024	13	1	8	m	52							f	35							m	5							m	0							m	6							m	5							f	15							m	5
3/14/2024	13	1	9	m	53							f	42							f	2							f	13							f	8							m	1
3/14/2024	13	1	10	m	22							f	19							f	8
3/14/2024	14	2	1	m	49							f	51							f	5							f	0							f	6							m	10							m	1
3/14/2024	14	2	2	m	59							f	39							m	2							f	4							m	13							m	1							f	10							f	9
3/14/2024	14	2	3	m	62							f	20							f	0							m	4							m	17							f	14							m	10							m	2
3/14/2024	14	2	4	m	54							f	24							m	0
3/14/2024	14	2	5	m	63							f	18							f	1							m	4							m	0			y				m	14							m	4							f	9							f	83				y	3	1
3/14/2024	14	2	6	m	48							f	34							m	3							f	10							m	5							f	15		y
3/14/2024	14	2	7	m	40							f	43							f	1							f	4							m	19							f	13							f	7
3/14/2024	14	2	8	m	30							f	23							f	7							m	7
3/14/2024	14	2	9	m	47							f	42							m	3							f	7							m	14							m	18							f	8							f	8
3/14/2024	14	2	10	m	46							f	19							m	4							f	11							m	12							m	4							m	0							f	13
3/14/2024	15	3	1	m	60							f	25							m	0			y				f	16							m	9
3/14/2024	15	3	2	m	65							f	20							m	8							f	2							f	1							m	7
3/14/2024	15	3	3	m	60							f	40							m	14
3/14/2024	15	3	4	m	37							f	25							f	2
3/14/2024	15	3	5	m	36							f	35							m	4							f	6							f	10							f	7							m	5
3/14/2024	15	3	6	m	62							f	35							f	3							m	2							f	5							m	9							m	1
3/14/2024	15	3	7	m	30							f	55							m	4							m	7							m	10							m	8							f	14
3/14/2024	15	3	8	m	29							f	28							f	6							f	3							m	0
3/14/2024	15	3	9	m	55							f	30							f	0							m	9							f	9							m	1							m	0
3/14/2024	15	3	10	m	63							f	40							m	4							f	14							f	3							m	80
3/14/2024	16	4	1	m	59		y					f	23							m	2							f	9
3/14/2024	16	4	2	m	45							f	18							f	1							f	71				y	2	1
3/14/2024	16	4	3	m	46							f	36							f	13
3/14/2024	16	4	4	m	55							f	47							m	20							m	13							m	11							f	8
3/14/2024	16	4	5	m	62							f	19							m	10							f	10							m	66
3/14/2024	16	4	6	m	38							f	25							m	19							m	7							f	75
3/14/2024	16	4	7	m	36							f	52							m	11							m	14							m	13		y					m	15							m	9
3/14/2024	16	4	8	m	27							f	26							m	5							m	4							m	10
3/14/2024	16	4	9	m	34							f	54							f	2
3/14/2024	16	4	10	m	38							f	25							f	7							f	11							m	66
3/15/2024	17	1	1	m	65							f	33							f	2							f	0							f	1							f	57
3/15/2024	17	1	2	m	38							f	52							f	18							m	0							m	6							f	15							m	0			y				f	14
3/15/2024	17	1	3	m	35							f	28							f	4							f	5							f	4
3/15/2024	17	1	4	m	62							f	27							m	3							f	0							f	4							m	21							m	17							m	15
3/15/2024	17	1	5	m	43							f	41							m	4							f	4							f	10							f	7							m	13
3/15/2024	17	1	6	m	32							f	55							m	3
3/15/2024	17	1	7	m	43							f	22							m	8							f	8
3/15/2024	17	1	8	m	26							f	49							m	3							f	7							m	9
3/15/2024	17	1	9	m	54							f	24				y	3	3	m	11							m	8							m	65
3/15/2024	17	1	10	m	23							f	31							f	15							m	9							f	9
3/15/2024	18	2	1	m	53							f	43							f	15							m	17							f	0
3/15/2024	18	2	2	m	27							f	40							f	4							m	9							f	2
3/15/2024	18	2	3	m	57							f	47		y					f	4							f	1							m	8							m	9							f	1
3/15/2024	18	2	4	m	33							f	34							f	11							m	15							m	7							f	12							m	6
3/15/2024	18	2	5	m	64							f	18							f	10
3/15/2024	18	2	6	m	46							f	32							f	0
3/15/2024	18	2	7	m	39							f	37							m	20							m	6							f	18							m	13
3/15/2024	18	2	8	m	50							f	31							m	15		y					m	14							f	0			y				f	2							m	22
3/15/2024	18	2	9	m	32							f	47							f	1							f	9							f	15	y						m	8							m	13							m	0
3/15/2024	18	2	10	m	30		y					f	51							m	2							m	9							m	7							f	19							f	82
3/15/2024	19	3	1	m	24							f	30							m	5							f	3							f	10							f	7							f	10
3/15/2024	19	3	2	m	31							f	18							f	10							f	21
3/15/2024	19	3	3	m	57							f	40							f	7							f	6							m	6							f	7							f	3							f	4							m	63
3/15/2024	19	3	4	m	52							f	55							m	0							f	7
3/15/2024	19	3	5	m	65							f	20							f	4							f	1							m	10
3/15/2024	19	3	6	m	40							f	45				y	3	1	m	6							f	11							m	12							m	0			y				m	4							m	9
3/15/2024	19	3	7	m	55							f	49							m	1
3/15/2024	19	3	8	m	24							f	35							f	9							f	4							f	14							m	17
3/15/2024	19	3	9	m	55							f	45							m	1							f	17							f	5							f	2							f	70
3/15/2024	19	3	10	m	50							f	25							m	14
3/15/2024	20	4	1	m	65		y					f	30							f	6							m	7							f	14							m	22							m	15							m	4
3/15/2024	20	4	2	m	47							f	50							m	4							m	15							f	14							f	3							f	72
3/15/2024	20	4	3	m	51		y					f	53							m	11							m	7							f	18							f	0			y				m	13							f	2
3/15/2024	20	4	4	m	30							f	22							f	2							m	6							f	13							m	1							m	7
3/15/2024	20	4	5	m	49							f	27							m	0
3/15/2024	20	4	6	m	57							f	27							f	4							m	1							m	5							f	59
3/15/2024	20	4	7	m	49							f	39							f	1							f	1							m	22							m	3							f	0							f	16
3/15/2024	20	4	8	m	36							f	55							m	8							m	19							f	2
3/15/2024	20	4	9	m	45							f	29							f	13
3/15/2024	20	4	10	m	32							f	43							m	0			y				m	5				y	3	1	m	5							f	0
¥Mor_individual_options:
Unknown
Injury
Illness




Current location
During migration
Last residence
Other
¥Results:
92
¥Options

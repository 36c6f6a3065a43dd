package org.netmort.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            37#37#37
            2,5 ans#2.5#2.5
            [25,35)#25#35
            [65,95]#65#96
            (14,24]#15#25
            [65,Inf)#65#Infinity
            25-34#25#35
            25 – 34 years#25#35
            25 to 34#25#35
            25 à 34 ans#25#35
            65+#65#Infinity
            65 ans et plus#65#Infinity
            <5#0#5
            <=4#0#5
            >64#65#Infinity
            """)
    void readsAges(String text, double from, double to) {
        assertThat(AgeSpan.parse(text)).contains(new AgeSpan(from, to));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1", "34-25", "1 year 6 months", "adult", "NaN", "[5,5)", "2024-05-14"})
    void refusesOtherAges(String text) {
        assertThat(AgeSpan.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2019-08-07",
                "2019/8/7",
                "20190807",
                "2019-08-07T23:30:00.000-05:00",
                "2019-08-07 00:00:00 UTC",
                "07-Aug-19",
                "07aug2019",
                "7 août 2019",
                "7 AOUT 2019",
                "August 7th, 2019",
                "Wed, 7 Aug 2019",
                "Aug 7, 2019 3:05 PM",
                "2019-Aug-07",
                "2019-08-07 10:11:12.123000+03",
                "Aug 7, 2019, 3:04:05\u202fPM",
                "Wed Aug 07 15:04:05 EAT 2019",
                "Wed Aug 07 2019 15:04:05 GMT+0300 (East Africa Time)",
                "07AUG2019:10:11:12",
                "7 août 2019 à 14h30",
                "miércoles, 7 de agosto de 2019",
                "7-ago-2019 3:04:05 p. m.",
                "quarta-feira, 7 de agosto de 2019"
            })
    void readsDatesThatNeedNoOrder(String text) {
        assertThat(Dates.parse(text, DateOrder.DETECT)).contains(LocalDate.of(2019, 8, 7));
    }

    @ParameterizedTest
    @CsvSource({
        "7.8.19,d/m/y,2019-08-07",
        "8/7/2019 14:00,mm/dd/yyyy,2019-08-07",
        "19-08-07,YMD,2019-08-07",
        "43684,excel,2019-08-07",
        "1er juil. 45,detect,1945-07-01",
        "3 févr. 29,dmy,2029-02-03"
    })
    void readsDatesInADeclaredOrder(String text, String order, LocalDate date) {
        assertThat(Dates.parse(text, DateOrder.parse(order, "order"))).contains(date);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"07/08/2019", "19-08-07", "2019-02-29", "7 jui 2019", "Aug 2019", "2019", "43684", "0019-08-07"})
    void refusesDoubtfulDates(String text) {
        assertThat(Dates.parse(text, DateOrder.DETECT)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2023-09",
                "2023/9",
                "09/2023",
                "2023m9",
                "Sep-23",
                "sept.-23",
                "set/23",
                "September 2023",
                "2023-Sep",
                "setiembre de 2023",
                "Setembro 2023"
            })
    void readsMonths(String text) {
        assertThat(Dates.parseMonth(text)).contains(YearMonth.of(2023, 9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"March 23", "23-Mar", "2023.1", "2023-13", "09/23", "202309", "2023", "jui-23"})
    void refusesDoubtfulMonths(String text) {
        assertThat(Dates.parseMonth(text)).isEmpty();
    }

    @Test
    void readsWordsAndGuessesNoCodes() {
        assertThat(List.of("F", " Féminin", "FEMME", "female", "Mujer", "feminino"))
                .allMatch(word -> Words.sex(word).orElseThrow() == SexWord.FEMALE);
        assertThat(List.of("M", "h", "Homme", "masculin", "Varón", "homem"))
                .allMatch(word -> Words.sex(word).orElseThrow() == SexWord.MALE);
        assertThat(List.of("1", "2", "0", "unknown", ""))
                .allMatch(word -> Words.sex(word).isEmpty());
        assertThat(List.of("Oui", "y", "TRUE", "1", "Sí", "sim"))
                .allMatch(word -> Words.yesNo(word).orElseThrow());
        assertThat(List.of("NON", "n", "faux", "0", "Não"))
                .noneMatch(word -> Words.yesNo(word).orElseThrow());
        assertThat(Words.yesNo("2")).isEmpty();
    }
}

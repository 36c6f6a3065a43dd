package org.netmort.survey.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerWordsTest {
    @ParameterizedTest
    @CsvSource({
        "aucun, 0, true",
        "95 y más, 95, true",
        "tres, 3, true",
        "other, 96, false",
        "96. Other, 96, false",
        "1-4, 1, false",
        "5 to 9, 2, false"
    })
    void aLabelSaysWhetherItsCodeIsANumber(String label, String code, boolean number) {
        assertThat(AnswerWords.namesNumber(label, code)).isEqualTo(number);
    }

    @Test
    void deadAnswersTheQuestionThatWasAsked() {
        assertThat(AnswerWords.yesNo("Décédé(e)", "alive")).contains(false);
        assertThat(AnswerWords.yesNo("1. Fallecido", "died")).contains(true);
        assertThat(AnswerWords.yesNo("2. Não", "left")).contains(false);
        assertThat(AnswerWords.yesNo("dead", "left")).isEmpty();
    }
}

package org.hydraft.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SignificantTest {
    @Test
    void roundsAsDecimalArithmeticDoes() {
        Random random = new Random(2);
        for (int i = 0; i < 20_000; i++) {
            int digits = 1 + random.nextInt(12);
            double value =
                    Double.parseDouble((random.nextInt(2_000_000) - 1_000_000) + "e" + (random.nextInt(18) - 14));
            BigDecimal number = BigDecimal.valueOf(value);
            int decimals = Math.max(0, Math.min(15, digits - number.precision() + number.scale()));
            assertEquals(
                    number.setScale(decimals, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString(),
                    Numbers.significant(value, digits));
        }
    }
}

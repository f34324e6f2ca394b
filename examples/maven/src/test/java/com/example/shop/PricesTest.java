package com.example.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.shop.Prices.Instalment;
import com.example.shop.Prices.Price;
import dev.aevum.api.Fact;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PricesTest {
  private static final Prices PRICES = Prices.load();
  private static final BigDecimal NET = new BigDecimal("999");

  @Test
  void thePriceFollowsTheDate() {
    assertEquals(
        List.of(new Price(new BigDecimal("1158.84"))),
        PRICES.at(LocalDate.of(2020, 8, 1)).price("DE", NET));
    assertEquals(List.of(), PRICES.at(LocalDate.of(1999, 1, 1)).price("DE", NET));
  }

  @Test
  void aHistoryHasPeriods() {
    List<String> history =
        PRICES.during(LocalDate.of(2020, 1, 1), null).price("DE", NET).stream()
            .map(dated -> dated.value().gross() + " from " + dated.period().start())
            .toList();
    assertEquals(
        List.of("1188.81 from 2020-01-01", "1158.84 from 2020-07-01", "1188.81 from 2021-01-01"),
        history);
  }

  @Test
  void givenFactsStayInTheirView() {
    Prices today = PRICES.at(LocalDate.of(2025, 3, 1));
    assertTrue(today.given(Fact.of("member_since", "ada", LocalDate.of(2023, 3, 1))).loyal("ada"));
    assertFalse(today.loyal("ada"));
  }

  @Test
  void aStreamFindsOnlyWhatIsRead() {
    long count = 1_000_000_000_000L;
    try (Stream<Instalment> plan = PRICES.stream().instalment(BigDecimal.valueOf(count), count)) {
      assertEquals(List.of(1L, 2L), plan.limit(2).map(Instalment::number).toList());
    }
  }
}

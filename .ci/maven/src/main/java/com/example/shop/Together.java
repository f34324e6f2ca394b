package com.example.shop;

import dev.aevum.api.RuleBase;
import java.math.BigDecimal;

/** Asks three rule bases of one module. The argument is the place of the store. */
public final class Together {
  private Together() {}

  public static void main(String[] arguments) {
    try (Prices prices = Prices.load();
        Deliveries deliveries = Deliveries.load();
        Stock stock = Stock.load(RuleBase.builder().store(arguments[0]))) {
      BigDecimal gross = prices.price("GB", new BigDecimal(100)).get(0).gross();
      long count = stock.receive("tea").get(0).count();
      System.out.println(gross + " " + deliveries.arrival() + " stored " + count);
    }
  }
}

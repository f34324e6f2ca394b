package com.example.shop;

import java.math.BigDecimal;
import java.time.LocalDate;

/** Prints a gross price, given a territory, a net price and a date. */
public final class Quote {
  private Quote() {}

  public static void main(String[] arguments) {
    try (Prices prices = Prices.load()) {
      Prices then = prices.at(LocalDate.parse(arguments[2]));
      for (Prices.Price price : then.price(arguments[0], new BigDecimal(arguments[1]))) {
        System.out.println(price.gross().toPlainString());
      }
    }
  }
}

language: Java
review: auto
title: Accept coupon codes in any case and with spaces
description: |
  Customers type codes from printed flyers as "spring 25" and are told that they are invalid. Normalise the input before the lookup, and say when an expired code ran out.
base:
  src/main/java/com/example/coupons/Coupon.java: |
    package com.example.coupons;

    import java.time.LocalDate;

    /** Codes are stored as upper-case ASCII letters and digits. */
    public record Coupon(String code, int percentOff, LocalDate lastDay) {}
  src/main/java/com/example/coupons/CouponChecker.java: |
    package com.example.coupons;

    import java.time.Clock;
    import java.time.LocalDate;
    import java.util.Map;
    import java.util.Optional;

    public class CouponChecker {
        private final Map<String, Coupon> coupons;
        private final Clock clock;

        public CouponChecker(Map<String, Coupon> coupons, Clock clock) {
            this.coupons = coupons;
            this.clock = clock;
        }

        public Optional<Coupon> find(String typed) {
            return Optional.ofNullable(coupons.get(typed));
        }

        public Optional<String> objection(Coupon coupon) {
            if (LocalDate.now(clock).isAfter(coupon.lastDay())) {
                return Optional.of("This code has expired.");
            }
            return Optional.empty();
        }
    }
head:
  src/main/java/com/example/coupons/CouponChecker.java: |
    package com.example.coupons;

    import java.time.Clock;
    import java.time.LocalDate;
    import java.time.format.DateTimeFormatter;
    import java.util.Locale;
    import java.util.Map;
    import java.util.Optional;

    public class CouponChecker {
        private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM YYYY", Locale.UK);

        private final Map<String, Coupon> coupons;
        private final Clock clock;

        public CouponChecker(Map<String, Coupon> coupons, Clock clock) {
            this.coupons = coupons;
            this.clock = clock;
        }

        public Optional<Coupon> find(String typed) {
            String code = typed.replaceAll("[\\s-]", "").toUpperCase(Locale.ROOT);
            return Optional.ofNullable(coupons.get(code));
        }

        public Optional<String> objection(Coupon coupon) {
            if (LocalDate.now(clock).isAfter(coupon.lastDay())) {
                return Optional.of("This code was valid until " + DAY.format(coupon.lastDay()) + ".");
            }
            return Optional.empty();
        }
    }
labels:
  - path: src/main/java/com/example/coupons/CouponChecker.java
    quote: 'private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM YYYY", Locale.UK);'
    severity: low
    text: "YYYY is the week-based year, not the calendar year. Dates around New Year show the wrong year: a code that ended on 31 December 2025 is said to have been valid until 31 December 2026."

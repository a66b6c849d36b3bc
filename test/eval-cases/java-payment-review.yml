language: Java
review: auto
title: Send large foreign payments to manual review
description: |
  Risk wants a second look at payments of 5,000 euros or more whose card was issued outside the billing country. The rules now return their reasons, so that the review queue can show them.
base:
  src/main/java/com/example/risk/Country.java: |
    package com.example.risk;

    import java.util.Arrays;
    import java.util.Locale;
    import java.util.Map;
    import java.util.stream.Collectors;

    public final class Country {
        private static final Map<String, Country> ALL =
                Arrays.stream(Locale.getISOCountries()).collect(Collectors.toUnmodifiableMap(code -> code, Country::new));

        private final String code;

        private Country(String code) {
            this.code = code;
        }

        public static Country of(String code) {
            Country country = ALL.get(code.toUpperCase(Locale.ROOT));
            if (country == null) {
                throw new IllegalArgumentException("Unknown country " + code);
            }
            return country;
        }

        @Override
        public String toString() {
            return code;
        }
    }
  src/main/java/com/example/risk/Payment.java: |
    package com.example.risk;

    import java.util.Objects;

    public record Payment(long euroCents, Country cardCountry, Country billingCountry, int recentDeclines) {
        public Payment {
            Objects.requireNonNull(cardCountry);
            Objects.requireNonNull(billingCountry);
        }
    }
  src/main/java/com/example/risk/ReviewRules.java: |
    package com.example.risk;

    public class ReviewRules {
        private static final int MAX_DECLINES = 3;

        public boolean needsReview(Payment payment) {
            return payment.recentDeclines() > MAX_DECLINES;
        }
    }
head:
  src/main/java/com/example/risk/ReviewRules.java: |
    package com.example.risk;

    import java.util.ArrayList;
    import java.util.List;

    public class ReviewRules {
        private static final int MAX_DECLINES = 3;
        private static final long LARGE_EURO_CENTS = 5_000_00;

        public boolean needsReview(Payment payment) {
            return !reasons(payment).isEmpty();
        }

        public List<String> reasons(Payment payment) {
            List<String> reasons = new ArrayList<>();
            if (payment.recentDeclines() > MAX_DECLINES) {
                reasons.add(payment.recentDeclines() + " recent declines");
            }
            if (payment.euroCents() >= LARGE_EURO_CENTS && payment.cardCountry() != payment.billingCountry()) {
                reasons.add("Card from " + payment.cardCountry() + ", billed in " + payment.billingCountry());
            }
            return reasons;
        }
    }
labels: []
note: Two objects are compared with != and the threshold's digits are grouped oddly. Country has a private constructor and exactly one instance per code, so identity is equality, and 5_000_00 is 5,000 euros in cents.

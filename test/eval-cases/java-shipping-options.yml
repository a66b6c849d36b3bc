language: Java
review: auto
title: Hide carriers that cannot take the parcel's size
description: |
  Checkout offered carriers that then refused long parcels at the depot. Filter on the longest side as well as on the weight, and use a stream while at it.
base:
  src/main/java/com/example/shipping/Carrier.java: |
    package com.example.shipping;

    public record Carrier(String name, int maxGrams, int maxSideMm, int priceCents) {
        public static final Carrier STORE_PICKUP = new Carrier("Store pickup", Integer.MAX_VALUE, Integer.MAX_VALUE, 0);
    }
  src/main/java/com/example/shipping/Parcel.java: |
    package com.example.shipping;

    public record Parcel(int grams, int lengthMm, int widthMm, int heightMm) {}
  src/main/java/com/example/shipping/CarrierCatalog.java: |
    package com.example.shipping;

    import java.util.ArrayList;
    import java.util.Comparator;
    import java.util.List;

    public class CarrierCatalog {
        private final List<Carrier> carriers;

        public CarrierCatalog(List<Carrier> carriers) {
            this.carriers = List.copyOf(carriers);
        }

        public List<Carrier> eligibleFor(Parcel parcel) {
            List<Carrier> eligible = new ArrayList<>();
            for (Carrier carrier : carriers) {
                if (parcel.grams() <= carrier.maxGrams()) {
                    eligible.add(carrier);
                }
            }
            eligible.sort(Comparator.comparingInt(Carrier::priceCents));
            return eligible;
        }
    }
  src/main/java/com/example/checkout/DeliveryStep.java: |
    package com.example.checkout;

    import com.example.shipping.Carrier;
    import com.example.shipping.CarrierCatalog;
    import com.example.shipping.Parcel;
    import java.util.List;

    public class DeliveryStep {
        private final CarrierCatalog catalog;

        public DeliveryStep(CarrierCatalog catalog) {
            this.catalog = catalog;
        }

        public List<Carrier> choices(Parcel parcel, boolean storeNearby) {
            List<Carrier> choices = catalog.eligibleFor(parcel);
            if (storeNearby) {
                choices.add(0, Carrier.STORE_PICKUP);
            }
            return choices;
        }
    }
head:
  src/main/java/com/example/shipping/CarrierCatalog.java: |
    package com.example.shipping;

    import java.util.Comparator;
    import java.util.List;

    public class CarrierCatalog {
        private final List<Carrier> carriers;

        public CarrierCatalog(List<Carrier> carriers) {
            this.carriers = List.copyOf(carriers);
        }

        public List<Carrier> eligibleFor(Parcel parcel) {
            int longestSide = Math.max(parcel.lengthMm(), Math.max(parcel.widthMm(), parcel.heightMm()));
            return carriers.stream()
                    .filter(carrier -> parcel.grams() <= carrier.maxGrams())
                    .filter(carrier -> longestSide <= carrier.maxSideMm())
                    .sorted(Comparator.comparingInt(Carrier::priceCents))
                    .toList();
        }
    }
labels:
  - path: src/main/java/com/example/shipping/CarrierCatalog.java
    quote: ".toList();"
    severity: high
    text: Stream.toList returns an unmodifiable list, but DeliveryStep.choices adds store pickup to it. Checkout throws UnsupportedOperationException for every customer with a store nearby.
    also:
      - path: src/main/java/com/example/checkout/DeliveryStep.java
        quote: "choices.add(0, Carrier.STORE_PICKUP);"

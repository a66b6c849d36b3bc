language: Java
review: auto
title: Extract statement row formatting
description: |
  The PDF export will need the same rows as the CSV download, so the formatting moves into a component of its own. Also adds the value date, which accountants keep asking for.
base:
  src/main/java/com/example/statements/Booking.java: |
    package com.example.statements;

    import java.math.BigDecimal;
    import java.util.Date;
    import java.util.Objects;

    public record Booking(long id, Date bookedAt, Date valueDate, BigDecimal amount) {
        public Booking {
            Objects.requireNonNull(bookedAt);
            Objects.requireNonNull(valueDate);
            Objects.requireNonNull(amount);
        }
    }
  src/main/java/com/example/statements/CsvStatement.java: |
    package com.example.statements;

    import java.text.SimpleDateFormat;
    import java.util.List;
    import java.util.Locale;
    import java.util.TimeZone;
    import org.springframework.stereotype.Service;

    /** Renders the body of GET /accounts/{id}/statement.csv. */
    @Service
    public class CsvStatement {
        public String render(List<Booking> bookings) {
            var day = new SimpleDateFormat("yyyy-MM-dd", Locale.ROOT);
            day.setTimeZone(TimeZone.getTimeZone("UTC"));
            var csv = new StringBuilder("id,booked,amount\r\n");
            for (Booking booking : bookings) {
                csv.append(booking.id()).append(',')
                        .append(day.format(booking.bookedAt())).append(',')
                        .append(booking.amount().toPlainString()).append("\r\n");
            }
            return csv.toString();
        }
    }
head:
  src/main/java/com/example/statements/RowFormatter.java: |
    package com.example.statements;

    import java.text.DateFormat;
    import java.text.SimpleDateFormat;
    import java.util.List;
    import java.util.Locale;
    import java.util.TimeZone;
    import org.springframework.stereotype.Component;

    @Component
    public class RowFormatter {
        private final DateFormat day = new SimpleDateFormat("yyyy-MM-dd", Locale.ROOT);

        public RowFormatter() {
            day.setTimeZone(TimeZone.getTimeZone("UTC"));
        }

        public List<String> header() {
            return List.of("id", "booked", "amount", "value_date");
        }

        public List<String> cells(Booking booking) {
            return List.of(
                    Long.toString(booking.id()),
                    day.format(booking.bookedAt()),
                    booking.amount().toPlainString(),
                    day.format(booking.valueDate()));
        }
    }
  src/main/java/com/example/statements/CsvStatement.java: |
    package com.example.statements;

    import java.util.List;
    import org.springframework.stereotype.Service;

    /** Renders the body of GET /accounts/{id}/statement.csv. */
    @Service
    public class CsvStatement {
        private final RowFormatter rows;

        public CsvStatement(RowFormatter rows) {
            this.rows = rows;
        }

        public String render(List<Booking> bookings) {
            var csv = new StringBuilder(String.join(",", rows.header())).append("\r\n");
            for (Booking booking : bookings) {
                csv.append(String.join(",", rows.cells(booking))).append("\r\n");
            }
            return csv.toString();
        }
    }
  src/test/java/com/example/statements/CsvStatementTest.java: |
    package com.example.statements;

    import static org.junit.jupiter.api.Assertions.assertEquals;

    import java.math.BigDecimal;
    import java.time.Instant;
    import java.util.Date;
    import java.util.List;
    import org.junit.jupiter.api.Test;

    class CsvStatementTest {
        @Test
        void rendersBothDatesInUtc() {
            var booking = new Booking(
                    7,
                    Date.from(Instant.parse("2025-03-31T23:30:00Z")),
                    Date.from(Instant.parse("2025-04-01T00:00:00Z")),
                    new BigDecimal("-12.50"));

            assertEquals(
                    "id,booked,amount,value_date\r\n7,2025-03-31,-12.50,2025-04-01\r\n",
                    new CsvStatement(new RowFormatter()).render(List.of(booking)));
        }
    }
labels:
  - path: src/main/java/com/example/statements/RowFormatter.java
    quote: 'private final DateFormat day = new SimpleDateFormat("yyyy-MM-dd", Locale.ROOT);'
    severity: high
    text: SimpleDateFormat is not thread-safe and is now a field of a singleton that all request threads share. Concurrent downloads get each other's or garbled dates in their statements.
    also:
      - path: src/main/java/com/example/statements/RowFormatter.java
        quote: "day.format(booking.bookedAt()),"

language: Java
review: auto
title: Upload usage reports from disk
description: |
  Monthly reports of large tenants no longer fit comfortably in the heap. Hand the archive a stream instead of a byte array.
base:
  src/main/java/com/example/reports/Archive.java: |
    package com.example.reports;

    import java.io.ByteArrayInputStream;
    import java.io.IOException;
    import java.io.InputStream;

    public final class Archive {
        public interface Backend {
            void write(String key, InputStream content) throws IOException;
        }

        @FunctionalInterface
        public interface Source {
            InputStream open() throws IOException;
        }

        private final Backend backend;

        public Archive(Backend backend) {
            this.backend = backend;
        }

        public void put(String key, byte[] content) throws IOException {
            put(key, () -> new ByteArrayInputStream(content));
        }

        public void put(String key, Source source) throws IOException {
            for (int attempt = 1; ; attempt++) {
                try (InputStream content = source.open()) {
                    backend.write(key, content);
                    return;
                } catch (IOException e) {
                    if (attempt == 3) {
                        throw e;
                    }
                }
            }
        }
    }
  src/main/java/com/example/reports/ReportPublisher.java: |
    package com.example.reports;

    import java.io.IOException;
    import java.nio.file.Files;
    import java.nio.file.Path;
    import java.time.YearMonth;

    public class ReportPublisher {
        private final Archive archive;

        public ReportPublisher(Archive archive) {
            this.archive = archive;
        }

        public void publish(long tenantId, YearMonth month, Path report) throws IOException {
            String key = "usage/" + tenantId + "/" + month + ".csv";
            archive.put(key, Files.readAllBytes(report));
            Files.delete(report);
        }
    }
head:
  src/main/java/com/example/reports/ReportPublisher.java: |
    package com.example.reports;

    import java.io.BufferedInputStream;
    import java.io.FileInputStream;
    import java.io.IOException;
    import java.nio.file.Files;
    import java.nio.file.Path;
    import java.time.YearMonth;

    public class ReportPublisher {
        private final Archive archive;

        public ReportPublisher(Archive archive) {
            this.archive = archive;
        }

        public void publish(long tenantId, YearMonth month, Path report) throws IOException {
            String key = "usage/" + tenantId + "/" + month + ".csv";
            archive.put(key, () -> new BufferedInputStream(new FileInputStream(report.toFile())));
            Files.delete(report);
        }
    }
labels: []
note: The stream seems never to be closed, and the file is deleted right after it is handed over. Archive.put is synchronous, opens a fresh stream for each attempt in try-with-resources, and throws before the delete if the upload fails.

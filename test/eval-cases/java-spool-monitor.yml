language: Java
review: auto
title: Report the backlog of the partner spool
description: |
  Partners' files sometimes sit in the spool for hours before anyone notices. The status endpoint, which monitoring polls every ten seconds, now reports the number of waiting files and whether the disk is at least 90% full.
base:
  src/main/java/com/example/spool/SpoolMonitor.java: |
    package com.example.spool;

    import java.nio.file.Files;
    import java.nio.file.Path;

    public class SpoolMonitor {
        private final Path inbox;

        public SpoolMonitor(Path inbox) {
            this.inbox = inbox;
        }

        public boolean writable() {
            return Files.isWritable(inbox);
        }
    }
  src/main/java/com/example/spool/StatusController.java: |
    package com.example.spool;

    import java.util.Map;
    import org.springframework.web.bind.annotation.GetMapping;
    import org.springframework.web.bind.annotation.RestController;

    @RestController
    public class StatusController {
        private final SpoolMonitor monitor;

        public StatusController(SpoolMonitor monitor) {
            this.monitor = monitor;
        }

        @GetMapping("/internal/spool")
        public Map<String, Boolean> status() {
            return Map.of("writable", monitor.writable());
        }
    }
head:
  src/main/java/com/example/spool/SpoolStatus.java: |
    package com.example.spool;

    public record SpoolStatus(boolean writable, long waitingFiles, boolean diskNearlyFull) {}
  src/main/java/com/example/spool/SpoolMonitor.java: |
    package com.example.spool;

    import java.io.IOException;
    import java.nio.file.FileStore;
    import java.nio.file.Files;
    import java.nio.file.Path;

    public class SpoolMonitor {
        private static final int NEARLY_FULL_PERCENT = 90;

        private final Path inbox;

        public SpoolMonitor(Path inbox) {
            this.inbox = inbox;
        }

        public boolean writable() {
            return Files.isWritable(inbox);
        }

        public SpoolStatus status() throws IOException {
            return new SpoolStatus(writable(), waitingFiles(), usedPercent() >= NEARLY_FULL_PERCENT);
        }

        private long waitingFiles() throws IOException {
            return Files.list(inbox)
                    .filter(Files::isRegularFile)
                    .filter(file -> !file.getFileName().toString().endsWith(".part"))
                    .count();
        }

        private double usedPercent() throws IOException {
            FileStore store = Files.getFileStore(inbox);
            long total = store.getTotalSpace();
            long used = total - store.getUsableSpace();
            return total == 0 ? 0 : used / total * 100.0;
        }
    }
  src/main/java/com/example/spool/StatusController.java: |
    package com.example.spool;

    import java.io.IOException;
    import org.springframework.web.bind.annotation.GetMapping;
    import org.springframework.web.bind.annotation.RestController;

    @RestController
    public class StatusController {
        private final SpoolMonitor monitor;

        public StatusController(SpoolMonitor monitor) {
            this.monitor = monitor;
        }

        @GetMapping("/internal/spool")
        public SpoolStatus status() throws IOException {
            return monitor.status();
        }
    }
labels:
  - path: src/main/java/com/example/spool/SpoolMonitor.java
    quote: "return Files.list(inbox)"
    severity: high
    text: The stream from Files.list holds an open directory handle and is never closed. Every poll leaks file descriptors until the process fails with too many open files.
  - path: src/main/java/com/example/spool/SpoolMonitor.java
    quote: "return total == 0 ? 0 : used / total * 100.0;"
    severity: medium
    text: used / total is a division of longs and yields 0 until the disk is completely full, so the 90% warning never comes in time.

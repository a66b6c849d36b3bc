language: Rust
review: auto
title: Write offset snapshots atomically
description: |
  A crash in the middle of a snapshot left a truncated file, and the consumer started again from zero. Write to a temporary file and rename it into place. The writer is also buffered now, as there can be thousands of partitions.
base:
  src/lib.rs: |
    pub mod checkpoint;
    pub mod snapshot;
  src/checkpoint.rs: |
    use std::{collections::BTreeMap, fs::File, io, path::Path};

    use crate::snapshot;

    /// Saves the offsets, then empties the journal that they were built from.
    pub fn checkpoint(dir: &Path, offsets: &BTreeMap<u32, u64>, journal: &File) -> io::Result<()> {
        snapshot::save(dir, offsets)?;
        journal.set_len(0)
    }
  src/snapshot.rs: |
    use std::collections::BTreeMap;
    use std::fs::File;
    use std::io::{self, Write};
    use std::path::Path;

    const NAME: &str = "offsets";

    pub fn save(dir: &Path, offsets: &BTreeMap<u32, u64>) -> io::Result<()> {
        let mut file = File::create(dir.join(NAME))?;
        for (partition, offset) in offsets {
            writeln!(file, "{partition} {offset}")?;
        }
        file.sync_all()
    }
head:
  src/snapshot.rs: |
    use std::collections::BTreeMap;
    use std::fs::{self, File};
    use std::io::{self, BufWriter, Write};
    use std::path::Path;

    const NAME: &str = "offsets";
    const STAGING: &str = "offsets.tmp";

    fn write_entries(file: &File, offsets: &BTreeMap<u32, u64>) -> io::Result<()> {
        let mut out = BufWriter::with_capacity(256 * 1024, file);
        for (partition, offset) in offsets {
            writeln!(out, "{partition} {offset}")?;
        }
        Ok(())
    }

    pub fn save(dir: &Path, offsets: &BTreeMap<u32, u64>) -> io::Result<()> {
        let staging = dir.join(STAGING);
        let file = File::create(&staging)?;
        write_entries(&file, offsets)?;
        file.sync_all()?;
        fs::rename(&staging, dir.join(NAME))?;
        File::open(dir)?.sync_all()
    }
labels:
  - path: src/snapshot.rs
    quote: "let mut out = BufWriter::with_capacity(256 * 1024, file);"
    severity: high
    text: The BufWriter is never flushed, and its drop ignores write errors. On a full disk save succeeds, an empty or truncated file replaces the good snapshot, and checkpoint then empties the journal.
    also:
      - path: src/snapshot.rs
        quote: "write_entries(&file, offsets)?;"
      - path: src/snapshot.rs
        quote: "Ok(())"

language: Rust
review: performance
title: Cache link previews
description: |
  The same few links are pasted into many channels, and each paste fetches the page again. Keep the most recent 10,000 previews for ten minutes, and count hits and misses.
base:
  Cargo.toml: |
    [package]
    name = "unfurl"
    version = "0.4.0"
    edition = "2021"

    [dependencies]
    lru = "0.12"
    reqwest = { version = "0.12", features = ["json"] }
    serde = { version = "1", features = ["derive"] }
    tokio = { version = "1", features = ["full"] }
  src/lib.rs: |
    pub mod fetch;
    pub mod service;
  src/fetch.rs: |
    use std::time::Duration;

    #[derive(Clone, serde::Deserialize)]
    pub struct Preview {
        pub title: String,
        pub summary: String,
    }

    pub struct Fetcher {
        pub http: reqwest::Client,
        pub renderer_url: String,
    }

    impl Fetcher {
        pub async fn fetch(&self, url: &str) -> reqwest::Result<Preview> {
            let request = self.http.get(&self.renderer_url).query(&[("url", url)]);
            let response = request.timeout(Duration::from_secs(8)).send().await?;
            response.error_for_status()?.json().await
        }
    }
  src/service.rs: |
    use crate::fetch::{Fetcher, Preview};

    /// One instance serves every connection.
    pub struct Unfurler {
        fetcher: Fetcher,
    }

    impl Unfurler {
        pub fn new(fetcher: Fetcher) -> Self {
            Self { fetcher }
        }

        pub async fn preview(&self, url: &str) -> reqwest::Result<Preview> {
            self.fetcher.fetch(url).await
        }
    }
head:
  src/lib.rs: |
    mod cache;
    pub mod fetch;
    pub mod service;
  src/cache.rs: |
    use std::num::NonZeroUsize;
    use std::time::{Duration, Instant};

    use lru::LruCache;

    use crate::fetch::Preview;

    const CAPACITY: NonZeroUsize = NonZeroUsize::new(10_000).unwrap();
    const TTL: Duration = Duration::from_secs(600);

    pub struct Cache {
        entries: LruCache<String, (Instant, Preview)>,
        pub hits: u64,
        pub misses: u64,
    }

    impl Cache {
        pub fn new() -> Self {
            Self { entries: LruCache::new(CAPACITY), hits: 0, misses: 0 }
        }

        pub fn get(&mut self, url: &str) -> Option<Preview> {
            match self.entries.get(url) {
                Some((stored, preview)) if stored.elapsed() < TTL => {
                    self.hits += 1;
                    Some(preview.clone())
                }
                _ => {
                    self.misses += 1;
                    None
                }
            }
        }

        pub fn put(&mut self, url: &str, preview: Preview) {
            self.entries.put(url.to_owned(), (Instant::now(), preview));
        }
    }
  src/service.rs: |
    use tokio::sync::Mutex;

    use crate::cache::Cache;
    use crate::fetch::{Fetcher, Preview};

    /// One instance serves every connection.
    pub struct Unfurler {
        fetcher: Fetcher,
        cache: Mutex<Cache>,
    }

    impl Unfurler {
        pub fn new(fetcher: Fetcher) -> Self {
            Self { fetcher, cache: Mutex::new(Cache::new()) }
        }

        pub async fn preview(&self, url: &str) -> reqwest::Result<Preview> {
            let mut cache = self.cache.lock().await;
            if let Some(preview) = cache.get(url) {
                return Ok(preview);
            }
            let preview = self.fetcher.fetch(url).await?;
            cache.put(url, preview.clone());
            Ok(preview)
        }

        pub async fn hits_and_misses(&self) -> (u64, u64) {
            let counters = self.cache.lock().await;
            (counters.hits, counters.misses)
        }
    }
labels:
  - path: src/service.rs
    quote: "let mut cache = self.cache.lock().await;"
    severity: high
    text: The one cache mutex is held across the network fetch. All previews, hits included, now run one at a time, and a single slow page stalls every connection for up to eight seconds.
    also:
      - path: src/service.rs
        quote: "let preview = self.fetcher.fetch(url).await?;"

language: Rust
review: auto
title: Show tracking numbers in groups, and masked on public pages
description: |
  Support reads tracking numbers out over the phone, so they are now printed in groups of four. The public status page shows only the last four characters.
base:
  src/lib.rs: |
    pub mod tracking;
  src/tracking.rs: |
    #[derive(Debug, Clone, PartialEq, Eq)]
    pub struct TrackingNumber(String);

    impl TrackingNumber {
        pub fn parse(input: &str) -> Option<Self> {
            let text = input.trim().to_ascii_uppercase();
            let valid = (12..=34).contains(&text.len()) && text.bytes().all(|b| b.is_ascii_alphanumeric());
            valid.then_some(Self(text))
        }

        pub fn as_str(&self) -> &str {
            &self.0
        }
    }
head:
  src/lib.rs: |
    pub mod display;
    pub mod tracking;
  src/display.rs: |
    use crate::tracking::TrackingNumber;

    const GROUP: usize = 4;

    pub fn grouped(number: &TrackingNumber) -> String {
        number
            .as_str()
            .as_bytes()
            .chunks(GROUP)
            .map(|chunk| std::str::from_utf8(chunk).unwrap())
            .collect::<Vec<_>>()
            .join(" ")
    }

    pub fn masked(number: &TrackingNumber) -> String {
        let text = number.as_str();
        let hidden = text.len() - GROUP;
        format!("{}{}", "*".repeat(hidden), &text[hidden..])
    }

    #[cfg(test)]
    mod tests {
        use super::*;

        #[test]
        fn formats_a_number_with_a_short_last_group() {
            let number = TrackingNumber::parse("ab123456789cd").unwrap();
            assert_eq!(grouped(&number), "AB12 3456 789C D");
            assert_eq!(masked(&number), "*********89CD");
        }
    }
labels: []
note: Byte slicing, an unwrap on from_utf8 and an unchecked subtraction all look like panics. A TrackingNumber can only come from parse, which admits 12 to 34 ASCII characters.
